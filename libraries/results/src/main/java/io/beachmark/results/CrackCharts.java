package io.beachmark.results;

import io.beachmark.mechanics.forecast.BandPoint;
import io.beachmark.mechanics.forecast.CycleRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A test's crack readings, the growth rates of its longest crack, and its forecasts.
 *
 * @param secant rates between neighbouring readings
 * @param polynomial rates from a parabola through seven readings
 * @param band the expected path to the critical length; empty without a forecast
 * @param forecasts what was forecast as the crack grew
 */
public record CrackCharts(
        List<Reading> readings,
        List<Rate> secant,
        List<Rate> polynomial,
        List<BandPoint> band,
        List<PastForecast> forecasts) {

    /** A crack length. One with flags is shown but left out of fits. */
    public record Reading(
            long cycle,
            double lengthMm,
            @Nullable String crack,
            @Nullable String face,
            @Nullable String method,
            List<String> flags) {}

    /**
     * A growth rate. One with flags is shown but left out of fits. ΔK and ΔJ are absent unless the
     * definition gives what they need.
     */
    public record Rate(
            double cycle,
            double lengthMm,
            double metresPerCycle,
            @Nullable Double deltaKMpaSqrtM,
            @Nullable Double deltaJMpaM,
            List<String> flags) {}

    /** The cycle of failure as it was forecast at one reading, and from how many finished tests. */
    public record PastForecast(
            long cycle, double lengthMm, CycleRange failureCycle, int siblingCount) {}
}
