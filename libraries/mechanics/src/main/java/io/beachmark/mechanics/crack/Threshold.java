package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.statistics.Interval;
import io.beachmark.mechanics.statistics.LineFit;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * ΔKth of ASTM E647: ΔK at 1e-10 m/cycle, read off a line of log ΔK on log da/dN through the rates
 * from 1e-10 to 1e-9 m/cycle.
 *
 * @param interval the 95 % interval of the line at that rate
 */
public record Threshold(
        @Describe(value = "Threshold ΔKth", unit = "MPa·√m") double deltaKMpaSqrtM,
        @Describe(value = "Its 95 % interval", unit = "MPa·√m") Interval interval,
        @Describe("Rates used") int pointCount) {
    private static final double SLOWEST = 1e-10;
    private static final double FASTEST = 1e-9;
    private static final int LEAST_POINTS = 5;
    private static final double LEAST_DECADES = 0.5;

    /** Finds the threshold, if five rates or more lie in that decade and span half of it. */
    public static Optional<Threshold> of(List<ParisFit.Point> points) {
        List<ParisFit.Point> slow =
                points.stream()
                        .filter(p -> p.metresPerCycle() >= SLOWEST && p.metresPerCycle() <= FASTEST)
                        .toList();
        double[] x = slow.stream().mapToDouble(p -> Math.log10(p.metresPerCycle())).toArray();
        double[] y = slow.stream().mapToDouble(p -> Math.log10(p.deltaKMpaSqrtM())).toArray();
        DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
        if (x.length < LEAST_POINTS || range.getMax() - range.getMin() < LEAST_DECADES) {
            return Optional.empty();
        }
        LineFit line = LineFit.of(x, y);
        Interval logs = line.meanInterval(Math.log10(SLOWEST), 0.95);
        return Optional.of(
                new Threshold(
                        Math.pow(10, line.valueAt(Math.log10(SLOWEST))),
                        new Interval(
                                Math.pow(10, logs.low()),
                                Math.pow(10, logs.high()),
                                logs.confidence()),
                        x.length));
    }
}
