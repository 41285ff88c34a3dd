package io.beachmark.mechanics.ndt.flaw;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import org.jspecify.annotations.Nullable;

/** The stresses in the uncracked section. Tension is positive. */
public record Stresses(
        @Describe(value = "Peak membrane stress Pm", unit = "MPa") double membraneMpa,
        @Describe(value = "Peak bending stress Pb", unit = "MPa") @Nullable Double bendingMpa,
        @Describe(
                        value = "Residual membrane stress Qm",
                        unit = "MPa",
                        help = "Without it the yield strength, as welded.")
                @Nullable Double residualMembraneMpa,
        @Describe(value = "Residual bending stress Qb", unit = "MPa")
                @Nullable Double residualBendingMpa,
        @Describe(
                        value = "Membrane stress range",
                        unit = "MPa",
                        help = "Without any range the flaw is assessed but not grown.")
                @Nullable Double membraneRangeMpa,
        @Describe(value = "Bending stress range", unit = "MPa") @Nullable Double bendingRangeMpa,
        @Describe(
                        value = "Misalignment factor km",
                        help = "Adds (km − 1) times the membrane stress to the bending stress.")
                @Nullable Double misalignmentFactor) {
    private static final double MAX_MPA = 1e5;

    public Stresses {
        Require.between("membraneMpa", membraneMpa, 0, MAX_MPA);
        Require.between("bendingMpa", orZero(bendingMpa), 0, MAX_MPA);
        Require.that(
                membraneMpa + orZero(bendingMpa) > 0,
                "membraneMpa",
                "must be above 0 unless there is bending");
        Require.between("residualMembraneMpa", orZero(residualMembraneMpa), -MAX_MPA, MAX_MPA);
        Require.between("residualBendingMpa", orZero(residualBendingMpa), -MAX_MPA, MAX_MPA);
        Require.between("membraneRangeMpa", orZero(membraneRangeMpa), 0, MAX_MPA);
        Require.between("bendingRangeMpa", orZero(bendingRangeMpa), 0, MAX_MPA);
        Require.betweenIfGiven("misalignmentFactor", misalignmentFactor, 1, 100);
    }

    /** A stress that varies linearly through the thickness, in MPa. */
    record Linear(double membrane, double bending) {}

    Linear peak() {
        return misaligned(membraneMpa, orZero(bendingMpa));
    }

    Linear range() {
        return misaligned(orZero(membraneRangeMpa), orZero(bendingRangeMpa));
    }

    Linear residual(Steel steel) {
        return new Linear(
                residualMembraneMpa == null ? steel.yieldStrengthMpa() : residualMembraneMpa,
                orZero(residualBendingMpa));
    }

    boolean isCyclic() {
        return membraneRangeMpa != null || bendingRangeMpa != null;
    }

    private Linear misaligned(double membrane, double bending) {
        double added = misalignmentFactor == null ? 0 : (misalignmentFactor - 1) * membrane;
        return new Linear(membrane, bending + added);
    }

    private static double orZero(@Nullable Double value) {
        return value == null ? 0 : value;
    }
}
