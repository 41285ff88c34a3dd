package io.beachmark.analysis.worker;

import io.beachmark.kit.MonotonicClock;
import io.beachmark.kit.health.PartitionProgress;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Tells a worker that is stuck from one that is idle, or that waits for Kafka or the store. */
@Singleton
final class StallDetector {
    private static final Duration STALLED_AFTER = Duration.ofMinutes(2);

    /** Longer than any batch can wait for the store and Kafka together. */
    private static final Duration HUNG_AFTER = Duration.ofMinutes(5);

    private final MonotonicClock clock;
    private final PartitionProgress progress = new PartitionProgress(STALLED_AFTER);
    private long lag;
    private boolean connected;
    private long reviewedAt;

    StallDetector(MonotonicClock clock) {
        this.clock = clock;
        reviewedAt = clock.nanos();
    }

    /** Notes, by partition, the offset that is due and the offset at the end of the log. */
    synchronized void observe(Map<Integer, Long> next, Map<Integer, Long> ends) {
        reviewedAt = clock.nanos();
        lag = 0;
        next.forEach((partition, at) -> lag += Math.max(0, ends.getOrDefault(partition, at) - at));
        progress.observe(next, ends, reviewedAt);
        connected = true;
    }

    /** Notes that Kafka or the store did not answer, which a restart would not cure. */
    synchronized void observeOutage() {
        reviewedAt = clock.nanos();
        progress.reset();
        connected = false;
    }

    /** Returns how many records of this worker's partitions it has yet to fold. */
    synchronized long lag() {
        return lag;
    }

    synchronized boolean isConnected() {
        return connected;
    }

    synchronized List<Integer> stuckPartitions() {
        return progress.stuck();
    }

    synchronized boolean isStalled() {
        return !progress.stuck().isEmpty() || clock.nanos() - reviewedAt > HUNG_AFTER.toNanos();
    }
}
