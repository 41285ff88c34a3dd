package io.beachmark.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A test's crack readings and the growth rates made from them.
 *
 * @param secant rates between neighbouring readings
 * @param polynomial rates from a parabola through seven readings
 */
public record CrackCharts(List<Reading> readings, List<Rate> secant, List<Rate> polynomial) {

    /** A crack length. One with flags is shown but left out of fits. */
    public record Reading(long cycle, double lengthMm, List<String> flags) {}

    /**
     * A growth rate. One with flags is shown but left out of fits. ΔK is absent if the test gives
     * no geometry and load.
     */
    public record Rate(
            double cycle,
            double lengthMm,
            double metresPerCycle,
            @Nullable Double deltaKMpaSqrtM,
            List<String> flags) {}
}
