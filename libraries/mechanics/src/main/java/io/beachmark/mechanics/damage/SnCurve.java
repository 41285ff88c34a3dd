package io.beachmark.mechanics.damage;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * An S-N curve, {@code N = cycles · (stressMpa / S)^slope}, with an optional knee.
 *
 * <p>Basquin's constant is never formed: with the slopes near 100 of very high cycle fatigue it
 * would be close to the largest double.
 *
 * @param measure whether the curve's stresses are ranges or amplitudes
 * @param stressMpa with {@code cycles}, a point on the upper line
 * @param kneeCycles where the upper line ends; without it the curve is one straight line
 * @param belowKnee what holds below the knee; a second slope implies its rule
 */
public record SnCurve(
        @Describe("Stresses are") Measure measure,
        @Describe(value = "Stress of a point on the line", unit = "MPa") double stressMpa,
        @Describe("Cycles of that point") double cycles,
        @Describe("Slope m") double slope,
        @Describe(value = "Cycles at the knee", help = "Without it, one straight line.")
                @Nullable Double kneeCycles,
        @Describe("Rule below the knee") @Nullable BelowKnee belowKnee,
        @Describe("Slope below the knee") @Nullable Double secondSlope) {

    /** A stress equal to the knee's does damage, also when rounding puts it just below. */
    private static final double KNEE_TOLERANCE = 1e-12;

    public SnCurve {
        Require.positive("stressMpa", stressMpa);
        Require.positive("cycles", cycles);
        Require.positive("slope", slope);
        if (secondSlope != null) {
            Require.positive("secondSlope", secondSlope);
            belowKnee = belowKnee == null ? BelowKnee.SECOND_SLOPE : belowKnee;
            Require.that(
                    belowKnee == BelowKnee.SECOND_SLOPE,
                    "secondSlope",
                    "is used only when belowKnee is second-slope");
        }
        if (kneeCycles == null) {
            Require.that(belowKnee == null, "kneeCycles", "is required for a rule below the knee");
        } else {
            Require.positive("kneeCycles", kneeCycles);
            Require.that(
                    belowKnee != null,
                    "belowKnee",
                    "is required with a knee: original, extended-line, haibach or second-slope");
            double kneeMpa = stressMpa * Math.pow(cycles / kneeCycles, 1 / slope);
            Require.that(
                    Double.isFinite(kneeMpa) && kneeMpa > 0,
                    "kneeCycles",
                    "is too far from cycles for this slope");
        }
        Require.that(
                belowKnee != BelowKnee.SECOND_SLOPE || secondSlope != null,
                "secondSlope",
                "is required when belowKnee is second-slope");
        Require.that(
                belowKnee != BelowKnee.HAIBACH || slope > 0.5,
                "slope",
                "must be above 0.5 for Haibach's slope 2m - 1");
    }

    /** Returns one straight line through a point. */
    public static SnCurve line(Measure measure, double stressMpa, double cycles, double slope) {
        return new SnCurve(measure, stressMpa, cycles, slope, null, null, null);
    }

    /** Returns the stress at the knee in the curve's measure, or nothing without a knee. */
    public OptionalDouble kneeStressMpa() {
        return kneeCycles == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(stressMpa * Math.pow(cycles / kneeCycles, 1 / slope));
    }

    /** Returns log10 of the life at a stress in the curve's measure; nothing if it is infinite. */
    public OptionalDouble log10Life(double atStressMpa) {
        Require.nonNegative("stressMpa", atStressMpa);
        Branch branch = atStressMpa >= upperBranchFromMpa() ? upperBranch() : lowerBranch();
        return branch == null || atStressMpa == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(branch.log10Life(atStressMpa));
    }

    double upperBranchFromMpa() {
        return kneeStressMpa().orElse(0) * (1 - KNEE_TOLERANCE);
    }

    Branch upperBranch() {
        return new Branch(stressMpa, cycles, slope);
    }

    /** Returns the line below the knee, or null if nothing there does damage. */
    @Nullable Branch lowerBranch() {
        if (kneeCycles == null || belowKnee == null) {
            return null;
        }
        double kneeMpa = kneeStressMpa().orElseThrow();
        return switch (belowKnee) {
            case ORIGINAL -> null;
            case EXTENDED_LINE -> upperBranch();
            case HAIBACH -> new Branch(kneeMpa, kneeCycles, 2 * slope - 1);
            case SECOND_SLOPE ->
                    new Branch(kneeMpa, kneeCycles, Require.present("secondSlope", secondSlope));
        };
    }

    /** What a curve's stress axis shows. */
    public enum Measure {
        /** Peak to valley. */
        RANGE,
        /** Half the range. */
        AMPLITUDE
    }

    /** What cycles below the knee do. "Modified Miner" is avoided: it names two of these. */
    public enum BelowKnee {
        /** No damage, as Palmgren and Miner had it. */
        ORIGINAL,
        /** The upper line goes on; also called elementary Miner. */
        EXTENDED_LINE,
        /** The slope becomes {@code 2m - 1}. */
        HAIBACH,
        /** The slope becomes a stated one. */
        SECOND_SLOPE
    }
}
