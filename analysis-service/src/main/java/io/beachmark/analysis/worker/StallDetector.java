package io.beachmark.analysis.worker;

import java.time.Duration;
import java.util.Map;
import java.util.function.LongSupplier;

/** Tells a worker that is stuck from one that is idle, or that waits for Kafka or the store. */
final class StallDetector {
    private static final Duration STALLED_AFTER = Duration.ofMinutes(2);

    /** Longer than any round can wait for the store and Kafka together. */
    private static final Duration WEDGED_AFTER = Duration.ofMinutes(5);

    private final LongSupplier nanoTime;
    private Map<Integer, Long> offsets = Map.of();
    private long lag;
    private boolean connected;
    private long movedAt;
    private long lookedAt;

    StallDetector(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        movedAt = nanoTime.getAsLong();
        lookedAt = movedAt;
    }

    /** Notes, by partition, the offset that is due and the offset at the end of the log. */
    synchronized void observe(Map<Integer, Long> next, Map<Integer, Long> ends) {
        lookedAt = nanoTime.getAsLong();
        lag = 0;
        next.forEach((partition, at) -> lag += Math.max(0, ends.getOrDefault(partition, at) - at));
        if (lag == 0 || !connected || !next.equals(offsets)) {
            movedAt = lookedAt;
        }
        offsets = next;
        connected = true;
    }

    /** Notes that Kafka or the store did not answer, which a restart would not cure. */
    synchronized void observeOutage() {
        lookedAt = nanoTime.getAsLong();
        movedAt = lookedAt;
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
        return lookedAt - movedAt > STALLED_AFTER.toNanos()
                || nanoTime.getAsLong() - lookedAt > WEDGED_AFTER.toNanos();
    }
}
