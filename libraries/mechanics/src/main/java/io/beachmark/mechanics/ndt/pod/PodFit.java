package io.beachmark.mechanics.ndt.pod;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.jspecify.annotations.Nullable;

/** A probability-of-detection curve, fitted by maximum likelihood as in MIL-HDBK-1823A. */
public record PodFit(
        @Describe(value = "a90/95", unit = "mm", help = "The upper 95 % confidence bound of a90.")
                double a9095Mm,
        @Describe(value = "a90", unit = "mm", help = "The size found 90 % of the time.")
                double a90Mm,
        @Describe(value = "a50", unit = "mm") double a50Mm,
        @Describe("Method") PodStudy.Method method,
        @Describe("Confidence bound by") String boundMethod,
        @Describe("Size is") PodStudy.@Nullable SizeMeasure sizeMeasure,
        @Describe("Decision threshold") @Nullable Double decisionThreshold,
        @Describe("Intercept β0") double intercept,
        @Describe("Slope β1") double slope,
        @Describe("Scatter τ") @Nullable Double scatter,
        @Describe("Flaws") int pointCount,
        @Describe("False call rate") Proportion.@Nullable Bounds falseCalls,
        List<Warning> warnings,
        @Describe(
                        value = "One-sided bound of a90",
                        unit = "mm",
                        help = "Of hits and misses. It is smaller than the handbook's a90/95.")
                @Nullable Double oneSidedA9095Mm) {
    private static final int CURVE_POINTS = 80;

    /** Makes a fit without the one-sided bound. */
    public PodFit(
            double a9095Mm,
            double a90Mm,
            double a50Mm,
            PodStudy.Method method,
            String boundMethod,
            PodStudy.@Nullable SizeMeasure sizeMeasure,
            @Nullable Double decisionThreshold,
            double intercept,
            double slope,
            @Nullable Double scatter,
            int pointCount,
            Proportion.@Nullable Bounds falseCalls,
            List<Warning> warnings) {
        this(
                a9095Mm,
                a90Mm,
                a50Mm,
                method,
                boundMethod,
                sizeMeasure,
                decisionThreshold,
                intercept,
                slope,
                scatter,
                pointCount,
                falseCalls,
                warnings,
                null);
    }

    /**
     * Fits a study.
     *
     * @throws InvalidInputException with the reason, if its points cannot support a curve
     */
    public static PodFit of(PodStudy study) {
        boolean hitMiss = study.method() == PodStudy.Method.HIT_MISS;
        Estimate estimate = hitMiss ? new HitMiss(study).fit() : SignalResponse.fit(study);
        double a9095Mm = Math.exp(estimate.x9095());
        Require.that(
                Math.exp(estimate.x50()) > 0,
                "points",
                "rise too weakly with size to place the curve");
        return new PodFit(
                a9095Mm,
                Math.exp(estimate.x90()),
                Math.exp(estimate.x50()),
                study.method(),
                hitMiss
                        ? "likelihood ratio with χ² = 3.841, logit in ln a"
                        : "delta method, ln â against ln a",
                study.sizeMeasure(),
                study.decisionThreshold(),
                estimate.intercept(),
                estimate.slope(),
                estimate.scatter(),
                study.points().size(),
                study.falseCalls() == null ? null : study.falseCalls().bounds(),
                warnings(study, a9095Mm, hitMiss ? 60 : 40),
                estimate.oneSidedX9095() == null
                        ? null
                        : (Double) Math.exp(estimate.oneSidedX9095()));
    }

    public double probabilityAt(double sizeMm) {
        double rise = slope * Math.log(sizeMm / a50Mm);
        return scatter == null
                ? 1 / (1 + Math.exp(-rise))
                : new NormalDistribution().cumulativeProbability(rise / scatter);
    }

    /** Draws the detection curve with a90 and a90/95. */
    public Plot curve() {
        double[] sizes =
                IntStream.rangeClosed(1, CURVE_POINTS)
                        .mapToDouble(i -> 1.4 * a9095Mm * i / CURVE_POINTS)
                        .toArray();
        double[] ninety = {0.9};
        return new Plot(
                "Probability of detection",
                new Plot.Axis("Flaw size (mm)", false),
                new Plot.Axis("Probability of detection", false),
                List.of(
                        new Plot.Trace(
                                "Fitted curve",
                                Plot.Style.LINE,
                                sizes,
                                Arrays.stream(sizes).map(this::probabilityAt).toArray()),
                        new Plot.Trace("a90", Plot.Style.OPEN_POINTS, new double[] {a90Mm}, ninety),
                        new Plot.Trace(
                                "a90/95", Plot.Style.POINTS, new double[] {a9095Mm}, ninety)));
    }

    private static List<Warning> warnings(PodStudy study, double a9095Mm, int advised) {
        List<Warning> warnings = new ArrayList<>();
        if (study.points().stream().allMatch(point -> point.sizeMm() < a9095Mm)) {
            warnings.add(
                    new Warning(
                            "extrapolated", "a90/95 lies beyond the largest flaw of the study."));
        }
        Double threshold = study.decisionThreshold();
        if (threshold != null && study.noiseFloor() != null && threshold < study.noiseFloor()) {
            warnings.add(
                    new Warning(
                            "threshold-in-noise",
                            "The decision threshold lies below the noise floor, so noise counts as a detection and a90/95 is too small."));
        }
        if (threshold != null && study.saturation() != null && threshold > study.saturation()) {
            warnings.add(
                    new Warning(
                            "threshold-above-saturation",
                            "No signal can reach a decision threshold above saturation, so no flaw would be found."));
        }
        if (study.points().size() < advised) {
            warnings.add(
                    new Warning(
                            "few-flaws",
                            "The study has %s flaws, and %s are advised (an unconfirmed figure)."
                                    .formatted(study.points().size(), advised)));
        }
        if (study.falseCalls() == null) {
            warnings.add(
                    new Warning(
                            "false-calls-unknown",
                            "No false calls are stated. A technique that calls everything finds every flaw."));
        }
        return warnings;
    }
}
