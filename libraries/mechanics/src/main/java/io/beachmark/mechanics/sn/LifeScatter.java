package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Require;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of the lives of like specimens under one load. Those that were stopped count as
 * living longer than their tests.
 *
 * @param medianCycles of the lognormal distribution
 * @param log10Scatter its standard deviation: the sample's if all failed, and else by likelihood
 * @param meanCycles of the sample; absent if any specimen was stopped
 * @param standardDeviationCycles likewise
 */
public record LifeScatter(
        int failures,
        int stopped,
        double medianCycles,
        double log10Scatter,
        double weibullShape,
        double weibullScaleCycles,
        @Nullable Double meanCycles,
        @Nullable Double standardDeviationCycles) {

    /** One specimen's life, or with {@code stopped} the cycles that it is known to outlive. */
    public record Observation(String specimen, double cycles, boolean stopped) {}

    /** The share of specimens that have failed by a life. */
    public record Share(double cycles, double failed) {}

    /** Refuses fewer than two failures, and lives that are all alike. */
    public static LifeScatter of(List<Observation> lives) {
        LifeRegression lognormal = fit(lives, LifeDistribution.LOGNORMAL);
        LifeRegression weibull = fit(lives, LifeDistribution.WEIBULL);
        DescriptiveStatistics failed =
                new DescriptiveStatistics(
                        lives.stream()
                                .filter(life -> !life.stopped())
                                .mapToDouble(Observation::cycles)
                                .toArray());
        int n = (int) failed.getN();
        boolean complete = n == lives.size();
        return new LifeScatter(
                n,
                lives.size() - n,
                Math.pow(10, lognormal.valueAt(0)),
                lognormal.scale() * (complete ? Math.sqrt(n / (n - 1.0)) : 1),
                1 / (weibull.scale() * Math.log(10)),
                Math.pow(10, weibull.valueAt(0)),
                complete ? failed.getMean() : null,
                complete ? failed.getStandardDeviation() : null);
    }

    /** Returns the lower bound of the lognormal life that a share of specimens outlives. */
    public static double designCycles(List<Observation> lives, Reliability reliability) {
        double life = fit(lives, LifeDistribution.LOGNORMAL).lowerBound(0, reliability);
        Require.that(life >= 0, "points", "are too few for this survival and confidence");
        return Math.pow(10, life);
    }

    /** Returns each failure's median rank, adjusted for stopped specimens by Johnson's method. */
    public static List<Share> ranks(List<Observation> lives) {
        List<Observation> sorted =
                lives.stream()
                        .sorted(
                                Comparator.comparingDouble(Observation::cycles)
                                        .thenComparing(Observation::stopped))
                        .toList();
        int n = sorted.size();
        List<Share> shares = new ArrayList<>();
        double rank = 0;
        for (int i = 0; i < n; i++) {
            if (!sorted.get(i).stopped()) {
                rank += (n + 1 - rank) / (n + 1 - i);
                shares.add(new Share(sorted.get(i).cycles(), (rank - 0.3) / (n + 0.4)));
            }
        }
        return shares;
    }

    /** Returns the lognormal life by which a share of specimens has failed. */
    public double cyclesAt(double failedShare) {
        return medianCycles * Math.pow(10, log10Scatter * Normal.quantile(failedShare));
    }

    private static LifeRegression fit(List<Observation> lives, LifeDistribution distribution) {
        List<SnPoint> points =
                lives.stream()
                        .map(life -> new SnPoint(1, life.cycles(), life.stopped(), null))
                        .toList();
        Require.that(Points.failures(points).size() >= 2, "points", "must have 2 failures or more");
        double mean = Points.mean(points, SnPoint::log10Cycles);
        LifeRegression fit =
                new LifeRegression(points, LifeRegression.Form.shifted(x -> mean), distribution);
        DesignCurve.requireScatter(fit);
        return fit;
    }
}
