package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.statistics.LineFit;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Two lines that meet at a knee, with one lognormal scatter, all by likelihood with run-outs. */
final class BilinearModel {
    static final int PARAMETERS = 5;

    private static final int FEWEST_FAILURES = 10;
    private static final int FEWEST_A_BRANCH = 3;
    private static final int KNEE_STEPS = 16;

    private final List<SnPoint> points;
    private final LineFit guess;
    private final double lowestKnee;
    private final double highestKnee;
    private final double knee;
    private final LifeRegression best;

    /** The knee leaves each line two levels and three failures, those at the knee included. */
    BilinearModel(List<SnPoint> points) {
        this.points = points;
        List<SnPoint> failures = Points.failures(points);
        List<List<SnPoint>> levels = Points.levels(failures);
        Require.that(
                failures.size() >= FEWEST_FAILURES && levels.size() >= 4,
                "points",
                "must have 10 failures or more on 4 stress levels or more");
        guess = Points.line(failures);
        double[] x = failures.stream().mapToDouble(SnPoint::log10Stress).sorted().toArray();
        // A branch must also span enough stress for its slope to mean something.
        double margin = (x[x.length - 1] - x[0]) / 8;
        lowestKnee =
                Math.max(
                        Math.max(x[FEWEST_A_BRANCH - 1], x[0] + margin),
                        Points.mean(levels.get(1), SnPoint::log10Stress));
        highestKnee =
                Math.min(
                        Math.min(x[x.length - FEWEST_A_BRANCH], x[x.length - 1] - margin),
                        Points.mean(levels.get(levels.size() - 2), SnPoint::log10Stress));
        Require.that(
                lowestKnee <= highestKnee, "points", "must have failures between the outer levels");
        knee =
                GridSearch.maximum(
                                at -> withKnee(at).logLikelihood(),
                                lowestKnee,
                                highestKnee,
                                KNEE_STEPS)
                        .getPoint();
        best = withKnee(knee);
    }

    LifeRegression regression() {
        return best;
    }

    SnCurve curve(SnCurve.Measure measure) {
        double life = best.valueAt(knee);
        double upperSlope = life - best.valueAt(knee + 1);
        double lowerSlope = best.valueAt(knee - 1) - life;
        Points.requireFalling(Math.min(upperSlope, lowerSlope));
        double cycles = Math.pow(10, life);
        return new SnCurve(
                measure,
                Math.pow(10, knee),
                cycles,
                upperSlope,
                cycles,
                SnCurve.BelowKnee.SECOND_SLOPE,
                lowerSlope);
    }

    /** Returns the bound of log10 N against log10 S: the lowest that any likely knee gives. */
    DoubleUnaryOperator lowerBound(Reliability reliability) {
        List<LifeRegression> others =
                IntStream.rangeClosed(0, KNEE_STEPS)
                        .mapToObj(
                                i ->
                                        withKnee(
                                                lowestKnee
                                                        + i
                                                                * (highestKnee - lowestKnee)
                                                                / KNEE_STEPS))
                        .toList();
        return x -> {
            double least = best.logLikelihood() - best.drop(x, reliability, 1);
            return others.stream()
                    .filter(other -> other.logLikelihood() > least)
                    .mapToDouble(other -> other.lowestQuantile(x, reliability, least))
                    .reduce(best.lowestQuantile(x, reliability, least), Math::min);
        };
    }

    private LifeRegression withKnee(double log10Knee) {
        return new LifeRegression(
                points, LifeRegression.Form.twoLines(guess, log10Knee), LifeDistribution.LOGNORMAL);
    }
}
