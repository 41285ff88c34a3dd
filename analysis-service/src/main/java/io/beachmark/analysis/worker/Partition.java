package io.beachmark.analysis.worker;

import io.beachmark.analysis.worker.Checkpoints.Checkpoint;
import io.beachmark.events.AlertEvent;
import io.beachmark.events.AlertRaised;
import io.beachmark.events.ClockTick;
import io.beachmark.events.Digests;
import io.beachmark.events.Events;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One partition of the log as a worker holds it: its position, and its tests that are active. */
final class Partition {
    private static final Logger LOG = Logger.getLogger(Partition.class);

    private final Map<String, LiveTest> tests = new HashMap<>();
    private final List<AlertEvent> alerts = new ArrayList<>();
    private Checkpoint checkpoint;
    private long next;
    private long nextAtLastLook = -1;

    Partition(Checkpoint checkpoint, long next) {
        this.checkpoint = checkpoint;
        this.next = next;
    }

    /** Returns the offset of the record that is due. */
    long next() {
        return next;
    }

    void advance() {
        next++;
    }

    /** Tells whether the consumer is ahead and nothing has come since the last call. */
    boolean isLeftBehind(long consumerPosition) {
        boolean stuck = consumerPosition > next && next == nextAtLastLook;
        nextAtLastLook = next;
        return stuck;
    }

    Checkpoint checkpoint() {
        return checkpoint;
    }

    void saved(Checkpoint stored) {
        checkpoint = stored;
    }

    @Nullable LiveTest test(String id) {
        return tests.get(id);
    }

    LiveTest keep(LiveTest test) {
        tests.put(test.id(), test);
        return test;
    }

    Optional<Replay> claimReplay() {
        return tests.values().stream()
                .flatMap(test -> test.claimReplay(checkpoint.partition()).stream())
                .findFirst();
    }

    /** Leaves a record in the log and goes on, with an alert that says where it is and why. */
    void setAside(ConsumerRecord<String, byte[]> record, RuntimeException cause) {
        String place = "Record %s of partition %s".formatted(record.offset(), record.partition());
        AlertRaised.Builder alert =
                fault("record-set-aside", place + " could not be analysed.", cause)
                        .putEvidence("partition", record.partition())
                        .putEvidence("offset", (double) record.offset());
        if (record.key() != null && tests.containsKey(record.key())) {
            alert.setTest(record.key());
        }
        Instant at = Instant.ofEpochMilli(record.timestamp());
        alerts.add(Events.alertEvent(Digests.id(place), at).setRaised(alert).build());
    }

    void contribute(Round round, Instant now) {
        alerts.forEach(round::addAlert);
        alerts.clear();
        boolean saving = round.scope() == Round.Scope.EVERYTHING;
        if (saving) {
            tests.values().removeIf(LiveTest::isAtRest);
        }
        for (LiveTest test : tests.values()) {
            contribute(test, round, now);
            if (saving && test.claimTick(now)) {
                ClockTick tick = ClockTick.getDefaultInstance();
                round.addEvent(test.id(), Events.testEvent(now, "").setTick(tick).build());
            }
        }
        if (saving && next > checkpoint.next()) {
            List<String> waiting =
                    tests.values().stream().filter(LiveTest::isWaiting).map(LiveTest::id).toList();
            Checkpoint to =
                    new Checkpoint(checkpoint.partition(), checkpoint.epoch(), next, waiting);
            round.advances.add(new Round.Advance(this, checkpoint, to));
        }
    }

    /** A test whose result cannot be made must not hold up the others. */
    private static void contribute(LiveTest test, Round round, Instant now) {
        try {
            test.contribute(round);
        } catch (RuntimeException e) {
            String type = "analysis-failed";
            AlertRaised.Builder alert =
                    fault(type, "The result of " + test.id() + " is out of date.", e);
            round.addAlert(
                    Events.alertEvent(Digests.id(test.id(), type), now)
                            .setRaised(alert.setTest(test.id()))
                            .build());
        }
    }

    private static AlertRaised.Builder fault(String type, String what, RuntimeException cause) {
        LOG.error(what, cause);
        return AlertRaised.newBuilder()
                .setType(type)
                .setSeverity(AlertRaised.Severity.WARNING)
                .setMessage(what + " " + cause.getMessage());
    }
}
