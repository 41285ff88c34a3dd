package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.statistics.LineFit;
import java.util.List;
import org.hipparchus.distribution.continuous.FDistribution;
import org.jspecify.annotations.Nullable;

/**
 * ASTM E739's test of whether the levels' mean lives stray from the line more than replicates do.
 */
public record LackOfFit(
        @Describe("F") double f,
        @Describe("Critical F at 5 %") double criticalF,
        @Describe("Levels") int levels,
        @Describe("Straight line rejected") boolean rejected) {

    static final Warning REJECTED =
            new Warning(
                    "lack-of-fit",
                    "The levels' mean lives do not lie on one straight line (F test at 5 %).");

    /** Tests the levels that have no run-out, as only their mean lives are known. */
    static List<Warning> warnings(List<SnPoint> points) {
        List<SnPoint> failures = Points.levelsWithoutRunOuts(points);
        double[] x = failures.stream().mapToDouble(SnPoint::log10Stress).toArray();
        double[] y = failures.stream().mapToDouble(SnPoint::log10Cycles).toArray();
        LackOfFit test = LineFit.isPossible(x) ? of(failures, LineFit.of(x, y)) : null;
        return test != null && test.rejected() ? List.of(REJECTED) : List.of();
    }

    /** Returns null without three levels and replicates that differ. */
    static @Nullable LackOfFit of(List<SnPoint> failures, LineFit line) {
        List<List<SnPoint>> levels = Points.levels(failures);
        double between = 0;
        double within = 0;
        for (List<SnPoint> level : levels) {
            double mean = Points.mean(level, SnPoint::log10Cycles);
            between +=
                    level.size()
                            * Math.pow(
                                    line.valueAt(Points.mean(level, SnPoint::log10Stress)) - mean,
                                    2);
            within += level.size() * Points.mean(level, p -> Math.pow(p.log10Cycles() - mean, 2));
        }
        if (levels.size() < 3 || within < 1e-20) {
            return null;
        }
        int replicates = failures.size() - levels.size();
        double f = (between / (levels.size() - 2)) / (within / replicates);
        double critical =
                new FDistribution(levels.size() - 2, replicates).inverseCumulativeProbability(0.95);
        return new LackOfFit(f, critical, levels.size(), f > critical);
    }
}
