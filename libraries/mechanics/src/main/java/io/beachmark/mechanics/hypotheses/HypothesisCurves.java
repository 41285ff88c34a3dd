package io.beachmark.mechanics.hypotheses;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.damage.SnCurve.BelowKnee;
import io.beachmark.mechanics.damage.SnCurve.Measure;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The curves that the hypotheses rest on, each as {@code log N = log C - m · log σa} in stress
 * amplitude. At least one is needed. Do not round them: four decimals already shift a life by 0.02
 * %.
 */
public record HypothesisCurves(
        @Describe("Classical curve with a fatigue limit") @Nullable Classical classical,
        @Describe("Two-slope curve") @Nullable TwoSlope twoSlope,
        @Describe("Single line") @Nullable Line singleLine) {

    public HypothesisCurves {
        Require.that(
                classical != null || twoSlope != null || singleLine != null,
                "classical",
                "is required unless twoSlope or singleLine is given");
    }

    /** Reads an ordinary curve as two-slope, classical or a single line, whichever it is. */
    public static HypothesisCurves of(SnCurve curve) {
        double toAmplitude = curve.measure() == Measure.RANGE ? 0.5 : 1;
        double slope = curve.slope();
        double log10C = log10C(curve.stressMpa() * toAmplitude, curve.cycles(), slope);
        Double kneeCycles = curve.kneeCycles();
        if (kneeCycles == null) {
            return new HypothesisCurves(null, null, new Line(slope, log10C));
        }
        double kneeMpa = curve.kneeStressMpa().orElseThrow() * toAmplitude;
        Double second = curve.secondSlope();
        if (second == null || Math.abs(second - slope) <= TwoSlope.PARALLEL) {
            return new HypothesisCurves(new Classical(slope, log10C, kneeMpa), null, null);
        }
        return new HypothesisCurves(
                null,
                new TwoSlope(slope, log10C, second, log10C(kneeMpa, kneeCycles, second)),
                null);
    }

    /** Returns the variants whose curve is given, in their usual order. */
    public List<Hypothesis> hypotheses() {
        return Arrays.stream(Hypothesis.values()).filter(this::supports).toList();
    }

    /** Returns the curve, in amplitude, on which a variant sums its damage. */
    public SnCurve curveOf(Hypothesis hypothesis) {
        BelowKnee rule = hypothesis.belowLimit();
        return switch (hypothesis.basis()) {
            case CLASSICAL -> Require.present("classical", classical).curve(rule);
            case TWO_SLOPE -> Require.present("twoSlope", twoSlope).curve(rule);
            case SINGLE_LINE -> Require.present("singleLine", singleLine).curve();
        };
    }

    private boolean supports(Hypothesis hypothesis) {
        return switch (hypothesis.basis()) {
            case CLASSICAL -> classical != null;
            case TWO_SLOPE -> twoSlope != null;
            case SINGLE_LINE -> singleLine != null;
        };
    }

    private static double log10C(double stressMpa, double cycles, double slope) {
        return Math.log10(cycles) + slope * Math.log10(stressMpa);
    }

    private static void requireHaibachSlope(double slope) {
        Require.that(
                Require.positive("slope", slope) > 0.5,
                "slope",
                "must be above 0.5 for Haibach's slope 2m - 1");
    }

    private static double power(String field, double log10, String reason) {
        Require.that(Math.abs(log10) < 100, field, reason);
        return Math.pow(10, log10);
    }

    private static double cyclesAt(double slope, double log10C, double stressMpa) {
        return power(
                "log10C",
                log10C - slope * Math.log10(stressMpa),
                "gives no usable life at the limit");
    }

    /** One straight line over the whole range. */
    public record Line(@Describe("Slope m") double slope, @Describe("log₁₀ C") double log10C) {
        private static final double ANCHOR_LOG10_CYCLES = 6;

        public Line {
            Require.positive("slope", slope);
            anchorMpa(slope, Require.finite("log10C", log10C));
        }

        SnCurve curve() {
            return SnCurve.line(
                    Measure.AMPLITUDE,
                    anchorMpa(slope, log10C),
                    Math.pow(10, ANCHOR_LOG10_CYCLES),
                    slope);
        }

        private static double anchorMpa(double slope, double log10C) {
            return power(
                    "log10C",
                    (log10C - ANCHOR_LOG10_CYCLES) / slope,
                    "gives no usable stress with this slope");
        }
    }

    /** A line that ends at a fatigue limit. */
    public record Classical(
            @Describe("Slope m") double slope,
            @Describe("log₁₀ C") double log10C,
            @Describe(value = "Fatigue limit Z", unit = "MPa") double fatigueLimitMpa) {
        public Classical {
            requireHaibachSlope(slope);
            Require.finite("log10C", log10C);
            cyclesAt(slope, log10C, Require.positive("fatigueLimitMpa", fatigueLimitMpa));
        }

        SnCurve curve(BelowKnee rule) {
            double cycles = cyclesAt(slope, log10C, fatigueLimitMpa);
            return new SnCurve(
                    Measure.AMPLITUDE, fatigueLimitMpa, cycles, slope, cycles, rule, null);
        }
    }

    /** A high cycle line and a very high cycle line, which meet at the knee. */
    public record TwoSlope(
            @Describe("Slope m above the knee") double slope,
            @Describe("log₁₀ C above the knee") double log10C,
            @Describe("Slope m below the knee") double secondSlope,
            @Describe("log₁₀ C below the knee") double secondLog10C) {
        private static final double PARALLEL = 1e-6;

        public TwoSlope {
            requireHaibachSlope(slope);
            Require.finite("log10C", log10C);
            Require.positive("secondSlope", secondSlope);
            Require.finite("secondLog10C", secondLog10C);
            Require.that(
                    Math.abs(secondSlope - slope) > PARALLEL,
                    "secondSlope",
                    "must differ from slope, since parallel lines have no knee");
            cyclesAt(slope, log10C, kneeMpa(secondLog10C - log10C, secondSlope - slope));
        }

        /** Returns the measured curve, with both slopes. */
        public SnCurve curve() {
            return curve(BelowKnee.SECOND_SLOPE);
        }

        SnCurve curve(BelowKnee rule) {
            double kneeMpa = kneeMpa(secondLog10C - log10C, secondSlope - slope);
            double cycles = cyclesAt(slope, log10C, kneeMpa);
            Double second = rule == BelowKnee.SECOND_SLOPE ? Double.valueOf(secondSlope) : null;
            return new SnCurve(Measure.AMPLITUDE, kneeMpa, cycles, slope, cycles, rule, second);
        }

        private static double kneeMpa(double log10CStep, double slopeStep) {
            return power(
                    "secondLog10C", log10CStep / slopeStep, "puts the knee at no usable stress");
        }
    }
}
