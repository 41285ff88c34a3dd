package io.beachmark.mechanics.ndt.pod;

import io.beachmark.mechanics.Require;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Logistic regression, {@code logit POD = β0 + β1·ln a}, with a90/95 from the profile likelihood.
 */
final class HitMiss {
    private static final double LOGIT_90 = Math.log(9);

    /** χ²(1) at 0.95, which gives the a90/95 of examples 3 and 6 in MIL-HDBK-1823A. */
    private static final double HANDBOOK_CHI_SQUARED = 3.841458820694124;

    private final double[] x;

    /** 1 for a hit and -1 for a miss. */
    private final double[] sign;

    HitMiss(PodStudy study) {
        int count = study.points().size();
        x = new double[count];
        sign = new double[count];
        for (int i = 0; i < count; i++) {
            PodStudy.Point point = study.points().get(i);
            x[i] = Math.log(point.sizeMm());
            sign[i] = Require.present("points[" + i + "].hit", point.hit()) ? 1 : -1;
        }
    }

    Estimate fit() {
        requireOverlap();
        Likelihood.Maximum best = maximum();
        double intercept = best.parameters()[0];
        double slope = best.parameters()[1];
        Estimate.requireRising(slope);
        double x90 = (LOGIT_90 - intercept) / slope;
        return new Estimate(
                intercept,
                slope,
                null,
                -intercept / slope,
                x90,
                upperBound(x90, best.value(), HANDBOOK_CHI_SQUARED),
                upperBound(x90, best.value(), Estimate.Z_95 * Estimate.Z_95));
    }

    Likelihood.Maximum maximum() {
        Likelihood likelihood = new Likelihood();
        for (int i = 0; i < x.length; i++) {
            likelihood.add(Likelihood.Shape.LOGISTIC, 0, sign[i], sign[i] * x[i]);
        }
        return likelihood.maximise(0, 0);
    }

    /** Under complete separation of hits and misses the likelihood has no maximum. */
    private void requireOverlap() {
        double[] hits = sizes(1);
        double[] misses = sizes(-1);
        Require.that(
                hits.length > 0 && misses.length > 0, "points", "must hold both hits and misses");
        Require.that(
                Arrays.stream(x).anyMatch(size -> size != x[0]),
                "points",
                "must hold more than one size");
        Estimate.requireRising(hits[hits.length - 1] - misses[0]);
        Require.that(
                misses[misses.length - 1] > hits[0],
                "points",
                "are fully separated by size, with no miss larger than a hit, so the curve's slope is unknown; add flaws near the change");
    }

    private double[] sizes(int outcome) {
        return IntStream.range(0, x.length)
                .filter(i -> sign[i] == outcome)
                .mapToDouble(i -> x[i])
                .sorted()
                .toArray();
    }

    /** Finds the size above x90 at which the likelihood ratio statistic reaches a value. */
    private double upperBound(double x90, double maxLogLikelihood, double chiSquared) {
        UnivariateFunction excess =
                size -> 2 * (maxLogLikelihood - profileLogLikelihood(size)) - chiSquared;
        double farthest = Arrays.stream(x).max().orElseThrow() + Estimate.MOST_EXTRAPOLATION;
        for (double low = x90; low < farthest; low += 0.5) {
            if (excess.value(low + 0.5) > 0) {
                return new BrentSolver(1e-9).solve(200, excess, low, low + 0.5);
            }
        }
        throw Estimate.unbounded();
    }

    /** Returns the log-likelihood, maximised over β1, with ln a90 held at a size. */
    private double profileLogLikelihood(double size) {
        Likelihood likelihood = new Likelihood();
        for (int i = 0; i < x.length; i++) {
            likelihood.add(Likelihood.Shape.LOGISTIC, sign[i] * LOGIT_90, sign[i] * (x[i] - size));
        }
        return likelihood.maximise(0).value();
    }
}
