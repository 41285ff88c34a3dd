package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;

/**
 * A constant-amplitude load on a cracked specimen.
 *
 * @param stressRatio R, the lowest force over the highest; below 1
 */
public record ForceCycle(
        @Describe(value = "Highest force", unit = "kN") double maxForceKn,
        @Describe("Stress ratio R") double stressRatio) {
    public ForceCycle {
        Require.positive("maxForceKn", maxForceKn);
        requireStressRatio(stressRatio);
    }

    /** Refuses a ratio that no cycle with a tensile peak can have. */
    public static double requireStressRatio(double stressRatio) {
        Require.that(
                Require.finite("stressRatio", stressRatio) < 1,
                "stressRatio",
                "must be below 1, but was " + stressRatio);
        return stressRatio;
    }

    /** Returns ΔP of ASTM E647: only the tensile part counts, since compression closes a crack. */
    public double openingRangeKn() {
        return maxForceKn * (1 - Math.max(stressRatio, 0));
    }
}
