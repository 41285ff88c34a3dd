package io.beachmark.analysis.worker;

import io.beachmark.analysis.worker.Checkpoints.Checkpoint;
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
    private final Queue<LiveTest> line = new ArrayDeque<>();
    private boolean withStates;
    private @Nullable Checkpoint planned;
    private Checkpoint checkpoint;
    private long next;
    private long nextAtLastLook = -1;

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
    void skipDeleted(long firstOffset) {
        if (firstOffset > next) {
            raise(FaultAlerts.recordsDeleted(checkpoint.partition(), next, firstOffset - 1));
            next = firstOffset;
        }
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

    /**
     * Notes a checkpoint whose states are in the store, so that finished tests can leave memory.
     */
    void saved(Checkpoint stored) {
        checkpoint = stored;
        tests.values().removeIf(test -> test.isAtRest() && test.hasEnded());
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

    /** Adds the alerts that are waiting to a round, with the results that they speak of. */
    void contributeAlerts(WriteBatch round) {
        handOverAlerts(round);
        tests.values().stream()
                .filter(LiveTest::hasAlerts)
                .forEach(test -> contribute(test, round, false));
    }

    /** Lines up the results that have changed. */
    void lineUpResults() {
        lineUp(false);
    }

    /**
     * Lines up the states that have changed, and the checkpoint that follows them. A state may move
     * on while it waits, which is harmless, as each is stored with its own position.
     */
    void lineUpStates() {
        tests.values().removeIf(LiveTest::isAtRest);
        lineUp(true);
        if (next > checkpoint.next()) {
            List<String> waiting =
                    tests.values().stream().filter(LiveTest::isWaiting).map(LiveTest::id).toList();
            planned = new Checkpoint(checkpoint.partition(), checkpoint.epoch(), next, waiting);
        }
    }

    /** Adds what is lined up to a round, until that is full. */
    void contribute(WriteBatch round) {
        handOverAlerts(round);
        while (!line.isEmpty() && !round.isFull()) {
            contribute(line.remove(), round, withStates);
        }
        if (line.isEmpty() && planned != null) {
            round.advances.add(new WriteBatch.Advance(this, checkpoint, planned));
            planned = null;
        }
    }

    /** Adds a tick for each test that has waited long enough for a missing batch. */
    void contributeTicks(WriteBatch round, Instant now) {
        for (LiveTest test : tests.values()) {
            if (test.claimTick(now)) {
                ClockTick tick = ClockTick.getDefaultInstance();
                round.addEvent(test.id(), Events.testEvent(now, "").setTick(tick).build());
            }
        }
    }

    private void lineUp(boolean states) {
        withStates = states;
        line.clear();
        planned = null;
        tests.values().stream().filter(test -> test.isDue(states)).forEach(line::add);
    }

    private void handOverAlerts(WriteBatch round) {
        alerts.forEach(round::addAlert);
        alerts.clear();
    }

    /** A test whose result cannot be made must not hold up the others. */
    private static void contribute(LiveTest test, WriteBatch round, boolean withState) {
        try {
            test.contribute(round, withState);
        } catch (RuntimeException e) {
            round.addAlert(FaultAlerts.resultFailed(test.id(), e));
        }
    }
}
