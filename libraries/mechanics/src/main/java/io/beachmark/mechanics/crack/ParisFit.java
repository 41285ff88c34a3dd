package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.statistics.Interval;
import io.beachmark.mechanics.statistics.LineFit;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * Paris constants by least squares of log10(da/dN) on log10(ΔK). They hold within the fitted range.
 *
 * @param mInterval the 95 % Student interval of m
 * @param r the correlation coefficient of the logarithms
 * @param log10RateScatter the standard deviation of log10(da/dN) about the line
 * @param units the units in which C holds
 */
public record ParisFit(
        double m,
        double log10C,
        Interval mInterval,
        double r,
        double log10RateScatter,
        int pointCount,
        double minDeltaKMpaSqrtM,
        double maxDeltaKMpaSqrtM,
        String units) {

    private static final String UNITS = "da/dN in m/cycle, ΔK in MPa·√m";
    private static final double CONFIDENCE = 0.95;

    /** A growth rate and the stress intensity range that drove it. */
    public record Point(
            @Describe(value = "ΔK", unit = "MPa·√m") double deltaKMpaSqrtM,
            @Describe(value = "da/dN", unit = "m/cycle") double metresPerCycle) {
        public Point {
            Require.positive("deltaKMpaSqrtM", deltaKMpaSqrtM);
            Require.positive("metresPerCycle", metresPerCycle);
        }
    }

    /** Fits the points, unless there are fewer than three or all have the same ΔK. */
    public static Optional<ParisFit> of(List<Point> points) {
        LineFit line = line(points).orElse(null);
        if (line == null) {
            return Optional.empty();
        }
        DoubleSummaryStatistics range =
                points.stream().mapToDouble(Point::deltaKMpaSqrtM).summaryStatistics();
        return Optional.of(
                new ParisFit(
                        line.slope(),
                        line.intercept(),
                        line.slopeInterval(CONFIDENCE),
                        line.r(),
                        line.residualStandardDeviation(),
                        line.count(),
                        range.getMin(),
                        range.getMax(),
                        UNITS));
    }

    static Optional<LineFit> line(List<Point> points) {
        double[] x = points.stream().mapToDouble(p -> Math.log10(p.deltaKMpaSqrtM())).toArray();
        double[] y = points.stream().mapToDouble(p -> Math.log10(p.metresPerCycle())).toArray();
        return LineFit.isPossible(x) ? Optional.of(LineFit.of(x, y)) : Optional.empty();
    }
}
