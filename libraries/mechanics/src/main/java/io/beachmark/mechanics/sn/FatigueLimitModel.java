package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.sn.StrengthLikelihood.Strength;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A line of lognormal lives that ends at a lognormal fatigue limit: a specimen fails on the line if
 * its stress is above its own limit, and else never.
 *
 * <p>Line and limit are fitted in turn until the likelihood stops rising (the EM algorithm). Early
 * run-outs are added once the limit is settled, so they can move only the line.
 */
final class FatigueLimitModel {
    private static final int MOST_ROUNDS = 30;

    private final List<SnPoint> points;
    private final LifeRegression.Form form;
    private final double topRunOut;
    private final double lowestFailure;
    private final StrengthLikelihood outcomes;
    private LifeRegression line;
    private Strength strength;

    FatigueLimitModel(List<SnPoint> points) {
        this.points = points;
        List<SnPoint> counted = new EarlyRunOuts(points).others();
        List<SnPoint> failures = Points.failures(points);
        Require.that(
                failures.size() < counted.size(),
                "points",
                "must have a run-out that was not stopped early");
        form = LifeRegression.Form.line(Points.line(failures));
        topRunOut =
                counted.stream()
                        .filter(SnPoint::runOut)
                        .mapToDouble(SnPoint::level)
                        .max()
                        .orElse(0);
        lowestFailure = failures.stream().mapToDouble(SnPoint::level).min().orElseThrow();
        line = new LifeRegression(failures, form, LifeDistribution.LOGNORMAL);
        strength = fitStrength(counted);
        settle(counted, true);
        outcomes = new StrengthLikelihood(counted, this::outlasting);
        Require.that(
                logLikelihood(counted)
                                > new LifeRegression(counted, form, LifeDistribution.LOGNORMAL)
                                                .logLikelihood()
                                        + 0.01
                        && limitMpa() > 0.55 * Math.min(lowestFailure, topRunOut),
                "points",
                "show no fatigue limit: a straight line describes them as well");
        Require.that(
                limitMpa() < 0.999 * Points.stresses(failures).getMax(),
                "points",
                "must mostly fail at the highest stress");
        if (counted.size() < points.size()) {
            settle(points, false);
        }
    }

    int parameters() {
        return showsStrengthScatter() ? 5 : 4;
    }

    double logLikelihood() {
        return logLikelihood(points);
    }

    LifeRegression line() {
        return line;
    }

    double log10LimitScatter() {
        return strength.deviation();
    }

    SnCurve curve(SnCurve.Measure measure) {
        double cycles = Math.pow(10, line.valueAt(strength.log10Median()));
        return new SnCurve(
                measure, limitMpa(), cycles, slope(), cycles, SnCurve.BelowKnee.ORIGINAL, null);
    }

    /** Returns the lower bound of the limit in MPa, or nothing if the specimens give none. */
    OptionalDouble designLimitMpa(Reliability reliability) {
        OptionalDouble bound = outcomes.lowerBound(reliability);
        return bound.isEmpty()
                ? bound
                : OptionalDouble.of(Math.min(limitMpa(), Math.pow(10, bound.getAsDouble())));
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (lowestFailure > topRunOut) {
            warnings.add(
                    new Warning(
                            "limit-between-levels",
                            "No level has both failures and run-outs, so the fatigue limit may lie anywhere from about %s to %s MPa."
                                    .formatted(
                                            Points.text(topRunOut), Points.text(lowestFailure))));
        } else if (!showsStrengthScatter()) {
            warnings.add(
                    new Warning(
                            "scatter-from-lives",
                            "Only one level has both failures and run-outs, so the scatter of the limit is taken from that of the lives."));
        }
        return warnings;
    }

    private void settle(List<SnPoint> specimens, boolean strengthToo) {
        double before = Double.NEGATIVE_INFINITY;
        for (int i = 0;
                i < MOST_ROUNDS && Math.abs(logLikelihood(specimens) - before) > 1e-7;
                i++) {
            before = logLikelihood(specimens);
            line =
                    new LifeRegression(
                            specimens,
                            form,
                            LifeDistribution.LOGNORMAL,
                            runOut -> 1 - shareAbove(runOut) / survival(runOut));
            if (strengthToo) {
                strength = fitStrength(specimens);
            }
        }
    }

    /** Without overlap the scatter is the line's, and the limit at most halfway up any gap. */
    private Strength fitStrength(List<SnPoint> counted) {
        Points.requireFalling(slope());
        StrengthLikelihood likelihood = new StrengthLikelihood(counted, this::outlasting);
        if (showsStrengthScatter()) {
            return likelihood.best();
        }
        double nextLevel =
                counted.stream()
                        .mapToDouble(SnPoint::level)
                        .filter(level -> level > topRunOut)
                        .min()
                        .orElse(topRunOut);
        return likelihood.best(line.scale() / slope(), Math.log10((topRunOut + nextLevel) / 2));
    }

    private double logLikelihood(List<SnPoint> specimens) {
        double sum = new StrengthLikelihood(specimens, this::outlasting).of(strength);
        for (SnPoint failure : Points.failures(specimens)) {
            sum += Normal.logDensity(standardised(failure)) - Math.log(line.scale());
        }
        return sum;
    }

    private double survival(SnPoint runOut) {
        double above = shareAbove(runOut);
        return above + (1 - above) * outlasting(runOut) + Double.MIN_NORMAL;
    }

    private double shareAbove(SnPoint runOut) {
        return strength.shareAbove(Math.log10(runOut.level()));
    }

    private double outlasting(SnPoint runOut) {
        return Normal.survival(standardised(runOut));
    }

    private double standardised(SnPoint point) {
        return (point.log10Cycles() - line.valueAt(point.log10Stress())) / line.scale();
    }

    private boolean showsStrengthScatter() {
        return lowestFailure < topRunOut;
    }

    private double slope() {
        return line.valueAt(0) - line.valueAt(1);
    }

    private double limitMpa() {
        return Math.pow(10, strength.log10Median());
    }
}
