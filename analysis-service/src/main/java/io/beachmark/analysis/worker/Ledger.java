package io.beachmark.analysis.worker;

import io.beachmark.analysis.worker.Checkpoints.Checkpoint;
import io.beachmark.events.Messages;
import io.beachmark.events.TestEvent;
import io.beachmark.kit.UnavailableException;
import io.beachmark.mechanics.Require;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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
class Ledger {
    private static final Logger LOG = Logger.getLogger(Ledger.class);

    private final Map<Integer, Partition> partitions = new HashMap<>();
    private final Checkpoints checkpoints;
    private final Archive archive;
    private final Assignment assignment;

    Ledger(Checkpoints checkpoints, Archive archive, Assignment assignment) {
        this.checkpoints = checkpoints;
        this.archive = archive;
        this.assignment = assignment;
    }

    /** Folds in a record if it is the one that is due, and tells whether there is an alert. */
    synchronized boolean apply(ConsumerRecord<String, byte[]> record) {
        Partition partition = open(record.partition(), record.offset());
        if (record.offset() != partition.next()) {
            return false;
        }
        LiveTest test = record.key() == null ? null : find(partition, record.key());
        if (test == null && forgetIfLost(partition)) {
            return apply(record);
        }
        partition.advance();
        try {
            byte[] bytes = Require.present("Its value", record.value());
            TestEvent event = Messages.decode(bytes, TestEvent.class);
            if (test == null) {
                String id = Require.present("Its key", record.key());
                test = partition.keep(LiveTest.start(id, event, record.offset()));
            }
            test.apply(event, record.offset());
            return test.hasAlerts();
        } catch (RuntimeException e) {
            partition.setAside(record, e);
            return true;
        }
    }

    /** Takes what a round is to write. If writing it fails, call {@link #forgetAll}. */
    synchronized Round take(Round.Scope scope) {
        Round round = new Round(scope);
        Instant now = Instant.now();
        partitions.values().forEach(partition -> partition.contribute(round, now));
        return round;
    }

    /** Advances a checkpoint whose states have been written. */
    synchronized void commit(Round.Advance advance) {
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
        Partition partition = partitions.get(replay.partition());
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
                    Partition partition = open(number, position);
                    if (forgetIfLost(partition)) {
                        open(number, position);
                    } else if (partition.isLeftBehind(position)) {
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

    private Partition open(int number, long consumerPosition) {
        Partition partition = partitions.get(number);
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
        long next = Math.max(checkpoint.next(), assignment.firstOffset(number));
        partition = new Partition(checkpoint, next);
        for (String waiting : checkpoint.waiting()) {
            find(partition, waiting);
        }
        if (consumerPosition != next) {
            assignment.seek(number, next);
        }
        partitions.put(number, partition);
        return partition;
    }

    private @Nullable LiveTest find(Partition partition, String testId) {
        LiveTest test = partition.test(testId);
        if (test != null) {
            return test;
        }
        return archive.state(testId)
                .map(saved -> partition.keep(LiveTest.restore(saved, partition.next())))
                .orElse(null);
    }

    private boolean forgetIfLost(Partition partition) {
        if (checkpoints.holds(partition.checkpoint())) {
            return false;
        }
        int number = partition.checkpoint().partition();
        LOG.infof("The store has another checkpoint for partition %d; resuming from it", number);
        partitions.remove(number);
        return true;
    }
}
