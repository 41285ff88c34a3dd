package io.beachmark.mechanics.ndt.flaw;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;

/** The Paris law with a sharp threshold: {@code da/dN = C · ΔK^m}, and 0 below it. */
public record GrowthLaw(
        @Describe(value = "Coefficient C", unit = "m/cycle", help = "The growth at ΔK = 1 MPa·√m.")
                double c,
        @Describe("Exponent m") double m,
        @Describe(value = "Threshold ΔK0", unit = "MPa·√m") double thresholdMpaSqrtM) {
    /** BS 7910's simple law for steel in air: 5.21e-13, 3 and 63 in mm/cycle and N/mm^1.5. */
    public static final GrowthLaw STEEL_IN_AIR =
            new GrowthLaw(5.21e-13 * Math.sqrt(1000), 3, 63 / Math.sqrt(1000));

    public GrowthLaw {
        Require.between("c", c, 1e-30, 1e-3);
        Require.between("m", m, 1, 10);
        Require.nonNegative("thresholdMpaSqrtM", thresholdMpaSqrtM);
    }

    double mmPerCycle(double deltaKMpaSqrtM) {
        return deltaKMpaSqrtM < thresholdMpaSqrtM ? 0 : 1000 * c * Math.pow(deltaKMpaSqrtM, m);
    }
}
