package io.beachmark.mechanics.forecast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealVector;

/**
 * The course that a crack takes under each {@link Acceleration}, and how probable it is.
 *
 * @param plain the course without an acceleration
 * @param middle the weighted median of all, by the cycles that they leave
 */
record Courses(List<Course> all, Course plain, Course middle) {

    /** One course. Its factors are the cycles in each cell over those of the baseline. */
    record Course(double probability, RealVector factors) {
        double cycles(RealVector baseCycles) {
            return factors.dotProduct(baseCycles);
        }
    }

    /**
     * Weighs the accelerations, of which the first is none.
     *
     * @param level what was subtracted from the log ratios that the model was given
     */
    static Courses of(
            List<Acceleration> accelerations,
            OwnMisses misses,
            MixedModel model,
            Cells cells,
            double level) {
        RealVector logRatios = model.predictedLogRatios().mapAdd(level);
        List<MixedModel.Shift> shifts =
                cells.logShares(accelerations).stream().map(model::shift).toList();
        double[] logWeights = new double[shifts.size()];
        Arrays.setAll(
                logWeights, k -> misses.logWeights().getEntry(k) + shifts.get(k).logLikelihood());
        double highest = Arrays.stream(logWeights).max().orElseThrow();
        double total = Arrays.stream(logWeights).map(each -> Math.exp(each - highest)).sum();
        List<Course> all =
                IntStream.range(0, shifts.size())
                        .mapToObj(
                                k ->
                                        new Course(
                                                Math.exp(logWeights[k] - highest) / total,
                                                logRatios
                                                        .add(shifts.get(k).logRatios())
                                                        .map(Math::exp)))
                        .toList();
        return new Courses(
                all, all.get(0), median(all, cells.baseCyclesAhead(Double.POSITIVE_INFINITY)));
    }

    /**
     * Returns the variance that the courses add to the logarithm of the cycles on one side of the
     * middle one. A side has half the probability, hence the factor 2.
     *
     * @param side −1 for the courses that end sooner, and 1 for those that end later
     */
    double variance(RealVector baseCycles, int side) {
        double median = middle.cycles(baseCycles);
        double sum = 0;
        for (Course course : all) {
            double gap = Math.max(0, side * Math.log(course.cycles(baseCycles) / median));
            sum += 2 * course.probability() * gap * gap;
        }
        return sum;
    }

    private static Course median(List<Course> all, RealVector baseCycles) {
        double passed = 0;
        for (Course course :
                all.stream()
                        .sorted(Comparator.comparingDouble(each -> each.cycles(baseCycles)))
                        .toList()) {
            passed += course.probability();
            if (passed >= 0.5) {
                return course;
            }
        }
        return all.get(0);
    }
}
