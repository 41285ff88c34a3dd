package io.beachmark.kit.limits;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A token bucket for each caller, which holds one second's worth of requests. */
final class RateLimit {
    private static final double NANOS_PER_SECOND = 1e9;

    private final int perSecond;
    private final Map<String, Bucket> buckets = new ConcurrentHashMap<>();

    RateLimit(int perSecond) {
        this.perSecond = perSecond;
    }

    /** Counts a request at a reading of {@link System#nanoTime}, and tells whether it may pass. */
    boolean admits(String caller, long nanos) {
        return buckets.computeIfAbsent(caller, key -> new Bucket(nanos)).take(nanos);
    }

    private final class Bucket {
        private double level = perSecond;
        private long filledAt;

        Bucket(long nanos) {
            this.filledAt = nanos;
        }

        synchronized boolean take(long nanos) {
            if (nanos - filledAt > 0) {
                double refill = (nanos - filledAt) / NANOS_PER_SECOND * perSecond;
                level = Math.min(perSecond, level + refill);
                filledAt = nanos;
            }
            if (level < 1) {
                return false;
            }
            level--;
            return true;
        }
    }
}
