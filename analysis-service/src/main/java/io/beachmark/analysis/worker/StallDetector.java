package io.beachmark.analysis.worker;

import io.beachmark.kit.MonotonicClock;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;

/** Tells a worker that is stuck from one that is idle, or that waits for Kafka or the store. */
@Singleton
final class StallDetector {
    private static final Duration STALLED_AFTER = Duration.ofMinutes(2);

    /** Longer than any batch can wait for the store and Kafka together. */
    private static final Duration HUNG_AFTER = Duration.ofMinutes(5);

    private final MonotonicClock clock;
    private Map<Integer, Long> offsets = Map.of();
    private long lag;
    private boolean connected;
    private long movedAt;
    private long reviewedAt;

    StallDetector(MonotonicClock clock) {
        this.clock = clock;
        movedAt = clock.nanos();
        reviewedAt = movedAt;
    }

    /** Notes, by partition, the offset that is due and the offset at the end of the log. */
    synchronized void observe(Map<Integer, Long> next, Map<Integer, Long> ends) {
        reviewedAt = clock.nanos();
        lag = 0;
        next.forEach((partition, at) -> lag += Math.max(0, ends.getOrDefault(partition, at) - at));
        if (lag == 0 || !connected || !next.equals(offsets)) {
            movedAt = reviewedAt;
        }
        offsets = next;
        connected = true;
    }

    /** Notes that Kafka or the store did not answer, which a restart would not cure. */
    synchronized void observeOutage() {
        reviewedAt = clock.nanos();
        movedAt = reviewedAt;
        connected = false;
    }

    /** Returns how many records of this worker's partitions it has yet to fold. */
    synchronized long lag() {
        return lag;
    }

    synchronized boolean isConnected() {
        return connected;
    }

    synchronized boolean isStalled() {
        return reviewedAt - movedAt > STALLED_AFTER.toNanos()
                || clock.nanos() - reviewedAt > HUNG_AFTER.toNanos();
    }
}
