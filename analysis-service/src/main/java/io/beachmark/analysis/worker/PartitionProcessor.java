package io.beachmark.analysis.worker;

import com.mongodb.MongoException;
import io.beachmark.events.Messages;
import io.beachmark.events.TestEvent;
import io.beachmark.kit.MonotonicClock;
import io.beachmark.kit.UnavailableException;
import io.beachmark.mechanics.Require;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The tests that this worker is folding, in memory.
 *
 * <p>After a failed write, or when the store's checkpoint is no longer the one that a partition was
 * read from, memory and store may disagree. The partition is then dropped from memory and read
 * again from the stored checkpoint. The fold is pure, so that gives the same results and alerts.
 */
@Singleton
class PartitionProcessor {
    private static final Logger LOG = Logger.getLogger(PartitionProcessor.class);

    /** What became of a record. */
    enum Outcome {
        /**
         * It had been processed before. Kafka delivers records again after a rebalance or a seek.
         */
        REPEATED,
        /**
         * Earlier records are still to come. The consumer goes back, and delivers this one again.
         */
        TOO_EARLY,
        PROCESSED,
        /** It was processed, and an alert waits to be published. */
        ALERT_WAITING
    }

    private final Map<Integer, PartitionState> partitions = new HashMap<>();
    private final WorkerStore store;
    private final Assignment assignment;
    private final StallDetector stalls;
    private final Clock clock;
    private final MonotonicClock monotonic;
    private volatile long foldedAt;

    PartitionProcessor(
            WorkerStore store,
            Assignment assignment,
            StallDetector stalls,
            Clock clock,
            MonotonicClock monotonic) {
        this.store = store;
        this.assignment = assignment;
        this.stalls = stalls;
        this.clock = clock;
        this.monotonic = monotonic;
        this.foldedAt = monotonic.nanos();
    }

    /** Folds a record into its test, if it is the one that its partition expects next. */
    synchronized Outcome process(ConsumerRecord<String, byte[]> record) {
        PartitionState partition = open(record.partition(), record.offset());
        if (record.offset() != partition.next()) {
            return record.offset() < partition.next() ? Outcome.REPEATED : Outcome.TOO_EARLY;
        }
        String id = record.key();
        if (id != null && partition.test(id) == null && !partition.hasSetAside(id)) {
            load(partition, id);
            // Another worker, or a rebuild, may have replaced the checkpoint. The state that was
            // just
            // loaded, or found missing, could then lack earlier records.
            if (forgetIfCheckpointReplaced(partition)) {
                return process(record);
            }
        }
        partition.advance();
        foldedAt = monotonic.nanos();
        boolean testHasAlerts = !partition.hasSetAside(id) && foldOrSetAside(partition, record);
        return testHasAlerts || partition.hasAlerts() ? Outcome.ALERT_WAITING : Outcome.PROCESSED;
    }

    /** Tells whether no record has been folded for some time. */
    boolean isQuietFor(Duration time) {
        return monotonic.nanos() - foldedAt > time.toNanos();
    }

    /** Has every partition queue what the next batches are to write. */
    synchronized void queue(Consumer<PartitionState> what) {
        partitions.values().forEach(what);
    }

    /** Takes what a batch is to write. If writing it fails, call {@link #forgetAll}. */
    synchronized WriteBatch take(BiConsumer<PartitionState, WriteBatch> part) {
        WriteBatch batch = new WriteBatch(clock.instant());
        partitions.values().forEach(partition -> part.accept(partition, batch));
        return batch;
    }

    /** Advances a checkpoint whose states have been written. */
    synchronized void commit(WriteBatch.Advance advance) {
        if (store.advance(advance.from(), advance.to())) {
            advance.partition().saved(advance.to());
        } else {
            partitions.values().remove(advance.partition());
        }
    }

    synchronized void forgetAll() {
        partitions.clear();
    }

    /** Returns a replay that a corrected test is waiting for, to be finished or released. */
    synchronized Optional<Replay> claimReplay() {
        return partitions.values().stream()
                .flatMap(partition -> partition.claimReplay().stream())
                .findFirst();
    }

    /** Tells whether a replay is over: its revision is in place, or its test has been forgotten. */
    synchronized boolean finish(Replay replay) {
        PartitionState partition = partitions.get(replay.partition());
        if (partition == null || !replay.test().equals(partition.test(replay.test().id()))) {
            return true;
        }
        if (replay.handOver()) {
            release(replay);
            return true;
        }
        return false;
    }

    synchronized void release(Replay replay) {
        replay.test().releaseReplay();
    }

    /**
     * Checks the partitions in memory against the consumer's assignment and the stored checkpoints.
     * Without this, a worker that gets no records would never notice a rebalance or a rebuild.
     */
    void review() {
        try {
            reconcile(assignment.positions());
            stalls.observe(dueOffsets(), assignment.endOffsets());
        } catch (RuntimeException e) {
            stalls.observeOutage();
            LOG.warnf("Cannot compare positions with Kafka and the store: %s", e.getMessage());
        }
    }

    private synchronized void reconcile(Map<Integer, Long> consumerPositions) {
        partitions.keySet().retainAll(consumerPositions.keySet());
        consumerPositions.forEach(
                (number, position) -> {
                    PartitionState partition = open(number, position);
                    if (forgetIfCheckpointReplaced(partition)) {
                        open(number, position);
                    } else if (partition.isLeftBehind(position)) {
                        partition.skipDeleted(assignment.firstOffset(number), clock.instant());
                        assignment.seek(number, partition.next());
                    }
                });
    }

    /** Returns, by partition, the offset of the record that is due. */
    private synchronized Map<Integer, Long> dueOffsets() {
        Map<Integer, Long> due = new HashMap<>();
        partitions.forEach((number, partition) -> due.put(number, partition.next()));
        return due;
    }

    private PartitionState open(int number, long consumerPosition) {
        PartitionState partition = partitions.get(number);
        if (partition != null) {
            return partition;
        }
        Checkpoint checkpoint = store.openCheckpoint(number);
        if (checkpoint.next() > assignment.endOffsets().getOrDefault(number, 0L)) {
            throw new UnavailableException(
                    "The store is ahead of the Kafka log, so they are not of the same lab or time."
                            + " Drop the database to have it rebuilt from this log.",
                    null);
        }
        partition = new PartitionState(checkpoint);
        partition.skipDeleted(assignment.firstOffset(number), clock.instant());
        for (String waiting : checkpoint.waiting()) {
            load(partition, waiting);
        }
        if (consumerPosition != partition.next()) {
            assignment.seek(number, partition.next());
        }
        partitions.put(number, partition);
        return partition;
    }

    /** Folds a record, or raises an alert if it cannot, and tells whether its test has alerts. */
    private boolean foldOrSetAside(
            PartitionState partition, ConsumerRecord<String, byte[]> record) {
        LiveTest known = partition.test(record.key());
        try {
            TestEvent event =
                    Messages.decode(Require.present("Its value", record.value()), TestEvent.class);
            Require.present("Its key", record.key());
            return fold(partition, known, record, event);
        } catch (RuntimeException e) {
            partition.raise(FaultAlerts.recordSetAside(record, known != null, e));
            return false;
        }
    }

    private boolean fold(
            PartitionState partition,
            @Nullable LiveTest known,
            ConsumerRecord<String, byte[]> record,
            TestEvent event) {
        String id = record.key();
        if (known != null && !known.startsAt(record.offset())) {
            known.apply(event, record.offset());
            return known.hasAlerts();
        }
        if (!event.hasDefined() && event.getBodyCase() != TestEvent.BodyCase.BODY_NOT_SET) {
            partition.raiseOnce(FaultAlerts.startMissing(id, clock.instant()));
            return false;
        }
        // A test's first record starts it anew even if the store has a state. That state may have
        // been written just after the database was dropped, and the earlier revisions be gone.
        return partition.keep(LiveTest.start(id, event, record.offset())).hasAlerts();
    }

    private void load(PartitionState partition, String testId) {
        try {
            store.state(testId)
                    .ifPresent(saved -> partition.keep(LiveTest.restore(saved, partition.next())));
        } catch (MongoException outage) {
            throw outage;
        } catch (RuntimeException e) {
            partition.setAside(testId, FaultAlerts.stateUnreadable(testId, e, clock.instant()));
        }
    }

    private boolean forgetIfCheckpointReplaced(PartitionState partition) {
        int number = partition.checkpoint().partition();
        boolean held = false;
        try {
            held = store.holds(partition.checkpoint());
        } finally {
            if (!held) {
                partitions.remove(number); // also if the store did not answer
            }
        }
        if (!held) {
            LOG.infof(
                    "The store has another checkpoint for partition %d; resuming from it", number);
        }
        return !held;
    }
}
