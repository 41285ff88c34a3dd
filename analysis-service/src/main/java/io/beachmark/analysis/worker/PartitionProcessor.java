package io.beachmark.analysis.worker;

import com.mongodb.MongoException;
import io.beachmark.analysis.worker.Checkpoints.Checkpoint;
import io.beachmark.events.Messages;
import io.beachmark.events.TestEvent;
import io.beachmark.kit.UnavailableException;
import io.beachmark.mechanics.Require;
import jakarta.inject.Singleton;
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
 * <p>There is one cure for every doubt, be it a failed write, a store that has lost something or a
 * partition that another worker had for a while: forget the partition, and read it again from the
 * checkpoint that the store holds. The fold is pure, so that gives the same results and alerts.
 */
@Singleton
class PartitionProcessor {
    private static final Logger LOG = Logger.getLogger(PartitionProcessor.class);

    private final Map<Integer, PartitionState> partitions = new HashMap<>();
    private final Checkpoints checkpoints;
    private final ResultWriter archive;
    private final Assignment assignment;
    private volatile long foldedAt = System.nanoTime();

    PartitionProcessor(Checkpoints checkpoints, ResultWriter archive, Assignment assignment) {
        this.checkpoints = checkpoints;
        this.archive = archive;
        this.assignment = assignment;
    }

    /** Folds in a record if it is the one that is due, and tells whether there is an alert. */
    synchronized boolean apply(ConsumerRecord<String, byte[]> record) {
        PartitionState partition = open(record.partition(), record.offset());
        if (record.offset() != partition.next()) {
            return false;
        }
        String id = record.key();
        if (id != null && partition.hasSetAside(id)) {
            partition.advance();
            return false;
        }
        LiveTest test = id == null ? null : partition.test(id);
        if (id != null && test == null) {
            // What the store has, or lacks, fits this position only if the checkpoint is still its.
            test = load(partition, id);
            if (forgetIfLost(partition)) {
                return apply(record);
            }
            if (partition.hasSetAside(id)) {
                partition.advance();
                return true;
            }
        }
        partition.advance();
        foldedAt = System.nanoTime();
        try {
            byte[] bytes = Require.present("Its value", record.value());
            TestEvent event = Messages.decode(bytes, TestEvent.class);
            Require.present("Its key", id);
            return fold(partition, test, record, event) || partition.hasAlerts();
        } catch (RuntimeException e) {
            partition.raise(FaultAlerts.recordSetAside(record, test != null, e));
            return true;
        }
    }

    /** Tells whether no record has been folded for some time. */
    boolean isQuietFor(Duration time) {
        return System.nanoTime() - foldedAt > time.toNanos();
    }

    /** Has every partition line up what the next rounds are to write. */
    synchronized void lineUp(Consumer<PartitionState> what) {
        partitions.values().forEach(what);
    }

    /** Takes what a round is to write. If writing it fails, call {@link #forgetAll}. */
    synchronized WriteBatch take(BiConsumer<PartitionState, WriteBatch> part) {
        WriteBatch round = new WriteBatch();
        partitions.values().forEach(partition -> part.accept(partition, round));
        return round;
    }

    /** Advances a checkpoint whose states have been written. */
    synchronized void commit(WriteBatch.Advance advance) {
        if (checkpoints.advance(advance.from(), advance.to())) {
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

    /** Squares memory with Kafka and the store, which matters most when no records are coming. */
    synchronized void review(Map<Integer, Long> consumerPositions) {
        partitions.keySet().retainAll(consumerPositions.keySet());
        consumerPositions.forEach(
                (number, position) -> {
                    PartitionState partition = open(number, position);
                    if (forgetIfLost(partition)) {
                        open(number, position);
                    } else if (partition.isLeftBehind(position)) {
                        partition.skipDeleted(assignment.firstOffset(number));
                        assignment.seek(number, partition.next());
                    }
                });
    }

    /** Returns, by partition, the offset of the record that is due. */
    synchronized Map<Integer, Long> dueOffsets() {
        Map<Integer, Long> due = new HashMap<>();
        partitions.forEach((number, partition) -> due.put(number, partition.next()));
        return due;
    }

    private PartitionState open(int number, long consumerPosition) {
        PartitionState partition = partitions.get(number);
        if (partition != null) {
            return partition;
        }
        Checkpoint checkpoint = checkpoints.open(number);
        if (checkpoint.next() > assignment.endOffset(number)) {
            throw new UnavailableException(
                    "The store is ahead of the Kafka log, so they are not of the same lab or time."
                            + " Drop the database to have it rebuilt from this log.",
                    null);
        }
        partition = new PartitionState(checkpoint);
        partition.skipDeleted(assignment.firstOffset(number));
        for (String waiting : checkpoint.waiting()) {
            load(partition, waiting);
        }
        if (consumerPosition != partition.next()) {
            assignment.seek(number, partition.next());
        }
        partitions.put(number, partition);
        return partition;
    }

    private static boolean fold(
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
            partition.raiseOnce(FaultAlerts.startMissing(id));
            return false;
        }
        // A state that is met at its test's first record may have been written just after the
        // database was dropped. Going on from it would not bring back the earlier revisions.
        return partition.keep(LiveTest.start(id, event, record.offset())).hasAlerts();
    }

    private @Nullable LiveTest load(PartitionState partition, String testId) {
        try {
            return archive.state(testId)
                    .map(saved -> partition.keep(LiveTest.restore(saved, partition.next())))
                    .orElse(null);
        } catch (MongoException outage) {
            throw outage;
        } catch (RuntimeException e) {
            partition.setAside(testId, FaultAlerts.stateUnreadable(testId, e));
            return null;
        }
    }

    private boolean forgetIfLost(PartitionState partition) {
        int number = partition.checkpoint().partition();
        boolean held = false;
        try {
            held = checkpoints.holds(partition.checkpoint());
        } finally {
            if (!held) {
                partitions.remove(number); // also in an outage, which leaves the doubt
            }
        }
        if (!held) {
            LOG.infof(
                    "The store has another checkpoint for partition %d; resuming from it", number);
        }
        return !held;
    }
}
