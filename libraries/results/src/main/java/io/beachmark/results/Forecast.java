package io.beachmark.results;

import io.beachmark.mechanics.forecast.Basis;
import io.beachmark.mechanics.forecast.CycleRange;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When a running test's specimen will fail, if the load stays as it is. Each range is a 90 %
 * interval. Times are absent until the test's pace is known, and presume that it does not pause.
 *
 * @param crack the name of the crack that is forecast, if it has one
 * @param remainingCycles counted from the last cycle that the test has reached
 */
public record Forecast(
        @Nullable String crack,
        CycleRange remainingCycles,
        CycleRange failureCycle,
        @Nullable TimeRange failureAt,
        long nextReadingCycle,
        @Nullable Instant nextReadingAt,
        Basis basis) {

    /** A time that is not known yet: its median, and the ends of its interval. */
    public record TimeRange(Instant median, Instant low, Instant high) {}
}
