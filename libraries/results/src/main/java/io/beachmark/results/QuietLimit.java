package io.beachmark.results;

import io.beachmark.events.Limits;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Decides how long a test may go without a reading before its machine counts as quiet. */
final class QuietLimit {
    private static final long SHORTEST_DEFAULT_SECONDS = 300;

    /** So many batches show a rhythm, and so many of them must fail to come. */
    private static final long BATCHES = 10;

    private QuietLimit() {}

    /** Returns the limit, or null for a test from which no further reading is expected. */
    static @Nullable Long seconds(TestResult result) {
        Instant last = result.lastReadingAt();
        if (last == null || result.state() != TestState.RUNNING || result.historical()) {
            return null;
        }
        Limits limits = result.definition().getLimits();
        if (limits.hasMaxQuietSeconds()) {
            return limits.getMaxQuietSeconds() == 0 ? null : limits.getMaxQuietSeconds();
        }
        long batches = result.delivery().batches();
        if (result.counting() == null || batches < BATCHES) {
            return null;
        }
        long running = Duration.between(result.definedAt(), last).toSeconds();
        return Math.max(SHORTEST_DEFAULT_SECONDS, BATCHES * running / batches);
    }
}
