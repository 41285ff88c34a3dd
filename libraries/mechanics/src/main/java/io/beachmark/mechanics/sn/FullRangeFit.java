package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.damage.SnCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Three least-squares descriptions of lives that reach from high into very high cycle fatigue.
 *
 * <p>Source: P. Swacha, doctoral dissertation, Politechnika Bydgoska, where they are called K, 2R
 * and 1R. A curve that the specimens cannot give is absent, and a warning says why.
 */
public record FullRangeFit(
        @Describe("Classical curve (K)") @Nullable Classical classical,
        @Describe("Two-slope curve (2R)") @Nullable TwoSlope twoSlope,
        @Describe("Single line (1R)") SnFit singleLine,
        List<Warning> warnings) {

    private static final double USUAL_BOUNDARY_CYCLES = 1e7;

    /** The specimens, and where high cycle fatigue ends. */
    public record Input(
            @Describe("Specimens") List<SnPoint> points,
            @Describe(
                            value = "End of high cycle fatigue",
                            unit = "cycles",
                            help = "Without it, 1e7.")
                    @Nullable Double boundaryCycles,
            @Describe(value = "Confidence", help = "Without it, 0.95.")
                    @Nullable Double confidence) {
        public Input {
            points = Points.checked(points, Points.MOST);
            Require.positiveIfGiven("boundaryCycles", boundaryCycles);
            SnFit.confidenceOrDefault(confidence);
        }
    }

    /** The line through the failures within the boundary, ending at the lowest of them. */
    public record Classical(
            @Describe("Line") SnFit line,
            @Describe(value = "Fatigue limit", unit = "MPa") double fatigueLimitMpa,
            @Describe(value = "Life at the limit", unit = "cycles") double kneeCycles) {

        /** Returns the curve, with no damage below its limit. */
        public SnCurve curve(SnCurve.Measure measure) {
            return new SnCurve(
                    measure,
                    fatigueLimitMpa,
                    kneeCycles,
                    line.slope(),
                    kneeCycles,
                    SnCurve.BelowKnee.ORIGINAL,
                    null);
        }
    }

    /**
     * Two lines. A level belongs to the upper one if any of its specimens failed within the
     * boundary.
     */
    public record TwoSlope(
            @Describe("High cycle branch") SnFit upper,
            @Describe("Very high cycle branch") SnFit lower,
            @Describe(value = "Knee", unit = "MPa") double kneeStressMpa,
            @Describe(value = "Life at the knee", unit = "cycles") double kneeCycles,
            @Describe(value = "Fit measures of both", help = "AIC and BIC count four parameters.")
                    FitMeasures measures) {

        public SnCurve curve(SnCurve.Measure measure) {
            return new SnCurve(
                    measure,
                    kneeStressMpa,
                    kneeCycles,
                    upper.slope(),
                    kneeCycles,
                    SnCurve.BelowKnee.SECOND_SLOPE,
                    lower.slope());
        }
    }

    public static FullRangeFit of(Input input) {
        SnFit single = line(input.points(), input);
        double boundary =
                input.boundaryCycles() == null ? USUAL_BOUNDARY_CYCLES : input.boundaryCycles();
        List<SnPoint> failures = Points.failures(input.points());
        List<Warning> warnings = new ArrayList<>(single.warnings());
        Classical classical = null;
        TwoSlope twoSlope = null;
        try {
            classical = classical(failures, boundary, input);
            warnings.addAll(
                    MissedPoints.of(
                            "The classical curve",
                            classical.curve(SnCurve.Measure.AMPLITUDE),
                            input.points()));
            if (input.points().stream().noneMatch(p -> p.cycles() >= boundary)) {
                warnings.add(
                        new Warning(
                                "limit-not-shown",
                                "No specimen reached the end of high cycle fatigue, so the classical curve's limit is only the lowest level tested."));
            }
        } catch (InvalidInputException e) {
            warnings.add(
                    new Warning(
                            "no-classical-curve",
                            "There is no classical curve: the specimens of high cycle fatigue "
                                    + e.reason()
                                    + "."));
        }
        try {
            twoSlope = twoSlope(failures, boundary, input);
            warnings.addAll(
                    MissedPoints.of(
                            "The two-slope curve",
                            twoSlope.curve(SnCurve.Measure.AMPLITUDE),
                            input.points()));
        } catch (InvalidInputException e) {
            warnings.add(
                    new Warning(
                            "no-two-slope-curve",
                            "There is no two-slope curve: the specimens of each branch "
                                    + e.reason()
                                    + "."));
        }
        return new FullRangeFit(classical, twoSlope, single, List.copyOf(warnings));
    }

    private static Classical classical(List<SnPoint> failures, double boundary, Input input) {
        SnFit line = line(failures.stream().filter(p -> p.cycles() <= boundary).toList(), input);
        return new Classical(
                line, line.minStressMpa(), Math.pow(10, line.log10Life(line.minStressMpa())));
    }

    private static TwoSlope twoSlope(List<SnPoint> failures, double boundary, Input input) {
        Set<Double> upperLevels =
                failures.stream()
                        .filter(p -> p.cycles() <= boundary)
                        .map(SnPoint::level)
                        .collect(Collectors.toSet());
        Predicate<SnPoint> isUpper = p -> upperLevels.contains(p.level());
        SnFit upper = line(failures.stream().filter(isUpper).toList(), input);
        SnFit lower = line(failures.stream().filter(isUpper.negate()).toList(), input);
        double slopeGap = lower.slope() - upper.slope();
        double knee = Math.pow(10, (lower.log10C() - upper.log10C()) / slopeGap);
        Require.that(
                Math.abs(slopeGap) > 1e-6
                        && knee >= lower.minStressMpa()
                        && knee <= upper.maxStressMpa(),
                "points",
                "must give lines that cross within the tested stresses");
        return new TwoSlope(
                upper,
                lower,
                knee,
                Math.pow(10, upper.log10Life(knee)),
                FitMeasures.of(
                        failures,
                        p -> (isUpper.test(p) ? upper : lower).log10Life(p.stressMpa()),
                        4));
    }

    private static SnFit line(List<SnPoint> points, Input input) {
        return SnFit.of(
                new SnFit.Input(SnFit.Method.LEAST_SQUARES, points, input.confidence(), null));
    }
}
