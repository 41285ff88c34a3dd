package io.beachmark.results.inspections;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.ndt.flaw.AssessmentBasis;
import org.jspecify.annotations.Nullable;

/** How a specimen's flaws are assessed and when it is to be inspected, from some cycle on. */
public record InspectionPlan(
        @Describe(
                        value = "From cycle",
                        help =
                                "The cycle of a change of load. Without it, the plan replaces all earlier ones.")
                @Nullable Long fromCycle,
        @Describe(
                        value = "Longest interval",
                        unit = "cycles",
                        help = "An inspection falls due after this at the latest.")
                @Nullable Long maxIntervalCycles,
        @Describe(
                        value = "Assumed aspect ratio a/c",
                        help = "Of a flaw below the detection limit. Without it, 0.2.")
                @Nullable Double assumedAspectRatio,
        @Describe("Flaw assessment") @Nullable AssessmentBasis basis) {
    private static final long MAX_CYCLES = 1L << 53;

    public InspectionPlan {
        Require.that(
                fromCycle == null || (fromCycle >= 0 && fromCycle <= MAX_CYCLES),
                "fromCycle",
                "must be from 0 to " + MAX_CYCLES);
        Require.that(
                maxIntervalCycles == null
                        || (maxIntervalCycles > 0 && maxIntervalCycles <= MAX_CYCLES),
                "maxIntervalCycles",
                "must be from 1 to " + MAX_CYCLES);
        Require.betweenIfGiven("assumedAspectRatio", assumedAspectRatio, 0.01, 2);
    }

    public long firstCycle() {
        return fromCycle == null ? 0 : fromCycle;
    }

    public double aspectRatio() {
        return assumedAspectRatio == null ? 0.2 : assumedAspectRatio;
    }
}
