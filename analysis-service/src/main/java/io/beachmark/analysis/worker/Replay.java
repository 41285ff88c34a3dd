package io.beachmark.analysis.worker;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.Messages;
import io.beachmark.events.TestEvent;
import io.beachmark.fold.Reanalysis;
import io.beachmark.fold.TestAnalysis;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One corrected test's second pass over its partition, made outside the processor's lock. */
final class Replay {
    private static final Logger LOG = Logger.getLogger(Replay.class);

    private final LiveTest test;
    private final int partition;
    private final long correctionOffset;
    private final TestAnalysis superseded;
    private final Reanalysis reanalysis;
    private final List<AlertEvent> alerts = new ArrayList<>();
    private Reanalysis.@Nullable Outcome revised;
    private long next;
    private long lastApplied;

    Replay(
            LiveTest test,
            int partition,
            long firstOffset,
            long correctionOffset,
            TestAnalysis superseded) {
        this.test = test;
        this.partition = partition;
        this.next = firstOffset;
        this.correctionOffset = correctionOffset;
        this.superseded = superseded;
        this.reanalysis = superseded.reanalyse();
    }

    /**
     * Goes on with the old revision instead, as the log now begins after the test's start. A result
     * from a part of the readings would be wrong, and none at all would hide a failure.
     */
    void keepOldRevision(long oldestOffset, Instant now) {
        alerts.add(FaultAlerts.reanalysisImpossible(test.id(), correctionOffset, now));
        revised = new Reanalysis.Outcome(superseded.withoutCorrection(), List.of());
        lastApplied = correctionOffset;
        next = Math.max(correctionOffset + 1, oldestOffset);
    }

    /** Takes in the partition's next record, whichever test it belongs to. */
    void accept(ConsumerRecord<String, byte[]> record) {
        if (test.id().equals(record.key()) && !isOvertaken()) {
            lastApplied = record.offset();
            try {
                apply(Messages.decode(record.value(), TestEvent.class));
            } catch (RuntimeException e) {
                LOG.warnf("Record %d is set aside once more: %s", record.offset(), e);
            }
            if (record.offset() == correctionOffset) {
                revised = reanalysis.finish();
                alerts.addAll(revised.alerts());
            }
        }
        next = record.offset() + 1;
    }

    /** Puts the new revision in place if it has come far enough, and tells whether it has. */
    boolean handOver() {
        if (revised == null || (next <= test.replayTarget() && !isOvertaken())) {
            return false;
        }
        test.takeOver(new Reanalysis.Outcome(revised.analysis(), alerts), lastApplied);
        return true;
    }

    LiveTest test() {
        return test;
    }

    int partition() {
        return partition;
    }

    long next() {
        return next;
    }

    private void apply(TestEvent event) {
        if (revised == null) {
            reanalysis.replay(event);
        } else {
            alerts.addAll(revised.analysis().apply(event));
        }
    }

    /** Tells whether a further correction has come, which needs a replay of its own. */
    private boolean isOvertaken() {
        return revised != null && revised.analysis().isSuperseded();
    }
}
