package io.beachmark.mechanics.sn;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;

/**
 * The likelihood of a lognormal fatigue limit, given the line of finite lives. A failure's limit
 * was below its stress. A run-out's was above, or else its life was longer than its test.
 */
final class StrengthLikelihood {
    /** The narrowest and widest standard deviation of log10 of the limit that is searched. */
    private static final double LEAST_DEVIATION = 0.002;

    private static final double MOST_DEVIATION = 0.3;

    /** How far below the lowest level a limit is searched, in decades. */
    private static final double REACH = 0.3;

    /** The median and standard deviation of log10 of the limit. */
    record Strength(double log10Median, double deviation) {
        /** Returns the share of specimens whose limit is above a stress. */
        double shareAbove(double log10Stress) {
            return Normal.survival((log10Stress - log10Median) / deviation);
        }

        double logShareBelow(double log10Stress) {
            return Normal.logSurvival((log10Median - log10Stress) / deviation);
        }
    }

    /** Holds, for each run-out, the share of finite lives that outlast its test. */
    private record Level(double log10Stress, int failures, double[] outlasting) {}

    private final List<Level> levels;
    private final double lowest;
    private final double highest;

    StrengthLikelihood(List<SnPoint> points, ToDoubleFunction<SnPoint> outlasting) {
        levels =
                Points.levels(points).stream()
                        .map(
                                level ->
                                        new Level(
                                                Math.log10(level.get(0).level()),
                                                Points.failures(level).size(),
                                                level.stream()
                                                        .filter(SnPoint::runOut)
                                                        .mapToDouble(outlasting)
                                                        .toArray()))
                        .toList();
        // Run-outs far below every failure must not stretch the search.
        lowest = Math.log10(Points.stresses(Points.failures(points)).getMin()) - REACH;
        highest = levels.get(levels.size() - 1).log10Stress();
    }

    double of(Strength strength) {
        double sum = 0;
        for (Level level : levels) {
            if (level.failures() > 0) {
                sum += level.failures() * strength.logShareBelow(level.log10Stress());
            }
            if (level.outlasting().length > 0) {
                double above = strength.shareAbove(level.log10Stress());
                for (double outlasting : level.outlasting()) {
                    sum += Math.log(above + (1 - above) * outlasting + Double.MIN_NORMAL);
                }
            }
        }
        return sum;
    }

    /** Returns the most likely strength, with its scatter free. */
    Strength best() {
        double deviation = overDeviations(d -> of(best(d, highest))).getPoint();
        return best(Math.exp(deviation), highest);
    }

    /** Returns the most likely strength of a given scatter, with a median up to the one given. */
    Strength best(double deviation, double highestLog10Median) {
        double width = Math.max(deviation, LEAST_DEVIATION);
        return new Strength(
                GridSearch.maximum(
                                median -> of(new Strength(median, width)),
                                Math.min(lowest, highestLog10Median - REACH),
                                highestLog10Median,
                                24)
                        .getPoint(),
                width);
    }

    /**
     * Returns the lower bound of log10 of the stress at which a share of specimens never fails, by
     * profile likelihood; or nothing if the specimens are also likely without a limit. Student's t
     * on the number of run-outs takes the place of the normal quantile, as they are few.
     */
    OptionalDouble lowerBound(Reliability reliability) {
        Strength best = best();
        int runOuts = levels.stream().mapToInt(level -> level.outlasting().length).sum();
        double t =
                new TDistribution(runOuts).inverseCumulativeProbability(reliability.confidence());
        double least = of(best) - t * t / 2;
        double z = Normal.quantile(reliability.survival());
        DoubleUnaryOperator excess =
                bound -> overDeviations(d -> of(new Strength(bound + z * d, d))).getValue() - least;
        double high = best.log10Median() - z * best.deviation();
        double low = Math.min(lowest, high) - REACH;
        if (excess.applyAsDouble(low) >= 0) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                excess.applyAsDouble(high) <= 0
                        ? high
                        : new BrentSolver(1e-8).solve(200, excess::applyAsDouble, low, high));
    }

    /** Searches in the logarithm of the deviation. */
    private static UnivariatePointValuePair overDeviations(DoubleUnaryOperator logLikelihood) {
        return GridSearch.maximum(
                log -> logLikelihood.applyAsDouble(Math.exp(log)),
                Math.log(LEAST_DEVIATION),
                Math.log(MOST_DEVIATION),
                12);
    }
}
