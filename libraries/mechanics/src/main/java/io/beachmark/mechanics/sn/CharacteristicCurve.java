package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The fatigue class of a welded detail from tests: the stress range that 95 % survive for two
 * million cycles, at 75 % confidence, after the IIW recommendations.
 */
public record CharacteristicCurve(
        @Describe(
                        value = "Fatigue class FAT",
                        unit = "MPa",
                        help = "The next standard class down; absent below the lowest.")
                @Nullable Integer fatClass,
        @Describe(value = "Characteristic strength at 2e6 cycles", unit = "MPa")
                double characteristicRangeMpa,
        @Describe(value = "Mean strength at 2e6 cycles", unit = "MPa") double meanRangeMpa,
        @Describe("Slope m") double slope,
        @Describe("Mean of log10 C") double meanLog10C,
        @Describe("Standard deviation of log10 C") double sdLog10C,
        @Describe("Factor applied") ToleranceFactor factor,
        @Describe("k") double k,
        @Describe("Failures used") int failures,
        List<Warning> warnings) {

    /** The life at which a class is stated. */
    public static final double CLASS_CYCLES = 2e6;

    private static final double KNEE_CYCLES = 1e7;
    private static final int ENOUGH = 10;
    private static final List<Integer> CLASSES =
            List.of(
                    160, 140, 125, 112, 100, 90, 80, 71, 63, 56, 50, 45, 40, 36, 32, 28, 25, 22, 20,
                    18, 16, 14, 12);

    /** The specimens, with their stresses as ranges. */
    public record Input(
            @Describe(value = "Specimens", help = "Stresses are ranges Δσ.") List<SnPoint> points,
            @Describe(value = "Factor k", help = "Without it, that of IIW 2008, the most cautious.")
                    @Nullable ToleranceFactor factor,
            @Describe(value = "Slope m", help = "Without it, 3.") @Nullable Double slope,
            @Describe(
                            value = "Fit the slope",
                            help = "Needs 10 failures or more over a wide range of stress.")
                    boolean fitSlope,
            @Describe(
                            value = "Small specimens at R = 0",
                            help =
                                    "They hold little residual stress, so the strength is lowered by 20 %.")
                    boolean lowResidualStress) {
        public Input {
            points = Points.checked(points, Points.MOST);
            if (slope != null) {
                Require.between("slope", slope, 1, 100);
                Require.that(!fitSlope, "slope", "must be left out when the slope is fitted");
            }
        }
    }

    public static CharacteristicCurve of(Input input) {
        List<SnPoint> used =
                Points.failures(input.points()).stream()
                        .filter(p -> p.cycles() <= KNEE_CYCLES)
                        .toList();
        int n = used.size();
        Require.that(n >= 3, "points", "must have 3 failures or more within 1e7 cycles");
        ToleranceFactor factor = input.factor() == null ? ToleranceFactor.IIW_2008 : input.factor();
        Require.that(
                factor != ToleranceFactor.IIW_2016 || n >= ENOUGH,
                "factor",
                "of IIW 2016 needs 10 failures or more");
        Require.that(!input.fitSlope() || n >= ENOUGH, "fitSlope", "needs 10 failures or more");
        double slope =
                input.fitSlope()
                        ? -Points.line(used).slope()
                        : Objects.requireNonNullElse(input.slope(), 3.0);
        Require.that(slope >= 1, "fitSlope", "gives a slope below 1, which no welded detail has");
        ToDoubleFunction<SnPoint> log10C = p -> p.log10Cycles() + slope * p.log10Stress();
        double mean = Points.mean(used, log10C);
        double deviation =
                Math.sqrt(
                        Points.mean(used, p -> Math.pow(log10C.applyAsDouble(p) - mean, 2))
                                * n
                                / (n - 1));
        double k = factor.of(n);
        double characteristic =
                strength(mean - k * deviation, slope) * (input.lowResidualStress() ? 0.8 : 1);
        Integer fatClass =
                CLASSES.stream().filter(c -> c <= characteristic).findFirst().orElse(null);

        List<Warning> warnings = new ArrayList<>();
        warnings.add(
                new Warning(
                        "unconfirmed",
                        "The procedure has not been checked against the text of the IIW recommendations."));
        if (n < input.points().size()) {
            warnings.add(
                    new Warning(
                            "specimens-left-out",
                            "Left out as run-outs or as lives beyond the knee at 1e7 cycles: "
                                    + Points.count(input.points().size() - n, "specimen")
                                    + "."));
        }
        if (input.fitSlope()
                && Points.stresses(used).getMax() < 1.5 * Points.stresses(used).getMin()) {
            warnings.add(
                    new Warning(
                            "narrow-range",
                            "The stresses span less than a factor of 1.5, which is little to fit a slope to."));
        }
        warnings.addAll(
                MissedPoints.of(
                        "The mean curve of slope " + Points.text(slope),
                        s -> mean - slope * Math.log10(s),
                        used));
        if (input.fitSlope() && !outlivesClass(used, characteristic)) {
            warnings.add(
                    new Warning(
                            "above-tolerance-limit",
                            "The factor k takes the fitted slope as known. Allowing for its uncertainty, the strength is lower: see design-curves at 95 % survival and 75 % confidence."));
        }
        if (characteristic > CLASSES.get(0)) {
            warnings.add(
                    new Warning(
                            "above-parent-metal",
                            "The strength is above FAT 160, the class of unwelded steel, which no welded detail may exceed."));
        }
        if (fatClass == null) {
            warnings.add(
                    new Warning(
                            "below-lowest-class",
                            "The strength is below the lowest class, FAT 12."));
        }
        return new CharacteristicCurve(
                fatClass,
                characteristic,
                strength(mean, slope),
                slope,
                mean,
                deviation,
                factor,
                k,
                n,
                List.copyOf(warnings));
    }

    /** Holds a strength against the exact tolerance limit of a line with a fitted slope. */
    private static boolean outlivesClass(List<SnPoint> failures, double rangeMpa) {
        return DesignCurve.line(failures, LifeDistribution.LOGNORMAL)
                        .lowerBound(Math.log10(rangeMpa), new Reliability(95, 75))
                > Math.log10(0.99 * CLASS_CYCLES);
    }

    private static double strength(double log10C, double slope) {
        return Math.pow(10, (log10C - Math.log10(CLASS_CYCLES)) / slope);
    }
}
