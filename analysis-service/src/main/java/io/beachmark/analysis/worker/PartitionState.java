package io.beachmark.analysis.worker;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.ClockTick;
import io.beachmark.events.Events;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One partition of the log as a worker holds it: its position, and its tests that are active. */
final class PartitionState {
    private final Map<String, LiveTest> tests = new HashMap<>();
    private final List<AlertEvent> alerts = new ArrayList<>();
    private final Set<String> setAside = new HashSet<>();
    private final Set<String> raised = new HashSet<>();
    private final Queue<LiveTest> queued = new ArrayDeque<>();
    private boolean withStates;
    private @Nullable Checkpoint planned;
    private Checkpoint checkpoint;
    private long next;
    private long nextAtLastReview = -1;

    PartitionState(Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
        this.next = checkpoint.next();
    }

    /** Returns the offset of the record that is due. */
    long next() {
        return next;
    }

    void advance() {
        next++;
    }

    /** Goes on from the log's oldest record, with an alert, if the one that is due is gone. */
    void skipDeleted(long firstOffset, Instant now) {
        if (firstOffset > next) {
            raise(FaultAlerts.recordsDeleted(checkpoint.partition(), next, firstOffset - 1, now));
            next = firstOffset;
        }
    }

    /** Tells whether the consumer is ahead and nothing has come since the last call. */
    boolean isLeftBehind(long consumerPosition) {
        boolean stuck = consumerPosition > next && next == nextAtLastReview;
        nextAtLastReview = next;
        return stuck;
    }

    Checkpoint checkpoint() {
        return checkpoint;
    }

    /**
     * Notes a checkpoint whose states are in the store, so that finished tests can leave memory.
     */
    void saved(Checkpoint stored) {
        checkpoint = stored;
        tests.values().removeIf(test -> test.canLeaveMemory() && test.hasEnded());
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

    void raise(AlertEvent alert) {
        alerts.add(alert);
    }

    /** Raises an alert for which each of a test's records may give cause. */
    void raiseOnce(AlertEvent alert) {
        if (raised.add(alert.getAlertId())) {
            raise(alert);
        }
    }

    /** Passes over a test's records from now on, with an alert that says why. */
    void setAside(String testId, AlertEvent alert) {
        setAside.add(testId);
        raise(alert);
    }

    boolean hasSetAside(String testId) {
        return setAside.contains(testId);
    }

    boolean hasAlerts() {
        return !alerts.isEmpty();
    }

    /** Adds the alerts that are waiting to a batch, with the results that they speak of. */
    void contributeAlerts(WriteBatch batch) {
        handOverAlerts(batch);
        tests.values().stream()
                .filter(LiveTest::hasAlerts)
                .forEach(test -> contribute(test, batch, false));
    }

    /** Queues the results that have changed. */
    void queueResults() {
        queue(false);
    }

    /**
     * Queues the states that have changed, and the checkpoint that follows them. A state may move
     * on while it waits, which is harmless, as each is stored with its own position.
     */
    void queueStates() {
        tests.values().removeIf(LiveTest::canLeaveMemory);
        queue(true);
        if (next > checkpoint.next()) {
            List<String> waiting =
                    tests.values().stream().filter(LiveTest::isWaiting).map(LiveTest::id).toList();
            planned = new Checkpoint(checkpoint.partition(), checkpoint.epoch(), next, waiting);
        }
    }

    /** Adds what is queued to a batch, until that is full. */
    void contribute(WriteBatch batch) {
        handOverAlerts(batch);
        while (!queued.isEmpty() && !batch.isFull()) {
            contribute(queued.remove(), batch, withStates);
        }
        if (queued.isEmpty() && planned != null) {
            batch.advances.add(new WriteBatch.Advance(this, checkpoint, planned));
            planned = null;
        }
    }

    /** Adds a tick for each test that has waited long enough for a missing batch. */
    void contributeTicks(WriteBatch batch) {
        for (LiveTest test : tests.values()) {
            if (test.claimTick(batch.takenAt)) {
                ClockTick tick = ClockTick.getDefaultInstance();
                batch.addEvent(
                        test.id(), Events.testEvent(batch.takenAt, "").setTick(tick).build());
            }
        }
    }

    private void queue(boolean states) {
        withStates = states;
        queued.clear();
        planned = null;
        tests.values().stream().filter(test -> test.isDue(states)).forEach(queued::add);
    }

    private void handOverAlerts(WriteBatch batch) {
        alerts.forEach(batch::addAlert);
        alerts.clear();
    }

    /** A test whose result cannot be made must not hold up the others. */
    private static void contribute(LiveTest test, WriteBatch batch, boolean withState) {
        try {
            test.contribute(batch, withState);
        } catch (RuntimeException e) {
            batch.addAlert(FaultAlerts.resultFailed(test.id(), e, batch.takenAt));
        }
    }
}
