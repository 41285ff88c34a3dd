package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.statistics.Interval;
import io.beachmark.mechanics.statistics.LineFit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * Fits {@code log N = μ(log S) + σ·z} by maximum likelihood, with μ a polynomial. A failure adds
 * {@code ln f(z) − ln σ} to the log-likelihood. A run-out is right-censored, and adds {@code ln(1 −
 * F(z))}.
 *
 * <p>It is fitted as the least-squares line plus a correction, in a centred and scaled log S and in
 * units of the residuals, so that the search sees the same shape at a slope of 3 and of 100.
 * Source: Meeker and Escobar, Statistical Methods for Reliability Data (1998), chapter 17.
 */
final class CensoredRegression {
    /** Lives that scatter by less than this many decades lie exactly on their curve. */
    private static final double LEAST_SCATTER = 1e-6;

    private final LifeDistribution distribution;
    private final int terms;
    private final LineFit start;
    private final double stressUnit;
    private final double lifeUnit;
    private final LikelihoodMaximum maximum;
    private final RealMatrix covariance;

    CensoredRegression(List<SnPoint> points, LifeDistribution distribution, int degree) {
        this.distribution = distribution;
        terms = degree + 1;
        start = Points.line(Points.failures(points));
        stressUnit = Math.sqrt(start.sumOfSquaresX() / start.count());
        double[] x = points.stream().mapToDouble(p -> scaled(p.log10Stress())).toArray();
        double[] residuals =
                points.stream()
                        .mapToDouble(p -> p.log10Cycles() - start.valueAt(p.log10Stress()))
                        .toArray();
        // A run-out that outlived the line shows scatter, even if the failures lie on it.
        lifeUnit =
                Math.max(
                        start.residualStandardDeviation(),
                        Arrays.stream(residuals).max().orElseThrow() / 3);
        requireScatter(lifeUnit);
        maximum =
                LikelihoodMaximum.of(
                        p -> logLikelihood(p, points, x, residuals), new double[terms + 1]);
        requireScatter(scale());
        covariance =
                maximum.covariance()
                        .getSubMatrix(0, degree, 0, degree)
                        .scalarMultiply(lifeUnit * lifeUnit);
    }

    /** Returns the scale of log10 N: for lognormal lives, its standard deviation. */
    double scale() {
        return lifeUnit * Math.exp(maximum.parameter(terms));
    }

    /** Returns the log-likelihood, with densities taken in log10 N. */
    double logLikelihood() {
        return maximum.value();
    }

    /** Returns the location of log10 N. */
    double valueAt(double log10Stress) {
        double correction = 0;
        for (int i = terms - 1; i >= 0; i--) {
            correction = correction * scaled(log10Stress) + maximum.parameter(i);
        }
        return start.valueAt(log10Stress) + lifeUnit * correction;
    }

    double log10Median(double stressMpa) {
        return valueAt(Math.log10(stressMpa)) + scale() * distribution.quantile(0.5);
    }

    /** Returns the coefficient of a power of log10 S, from 0 to 2. */
    double coefficient(int power) {
        double square = terms > 2 ? lifeUnit * maximum.parameter(2) / (stressUnit * stressUnit) : 0;
        return switch (power) {
            case 0 -> valueAt(0);
            case 1 ->
                    start.slope()
                            + lifeUnit * maximum.parameter(1) / stressUnit
                            - 2 * square * start.meanX();
            default -> square;
        };
    }

    /** Returns Wald's interval of the positive slope m of a straight line. */
    Interval slopeInterval(double confidence) {
        return wald(-coefficient(1), Math.sqrt(covariance.getEntry(1, 1)) / stressUnit, confidence);
    }

    /** Returns Wald's interval of the location of log10 N. */
    Interval meanInterval(double log10Stress, double confidence) {
        RealVector powers =
                MatrixUtils.createRealVector(
                        IntStream.range(0, terms)
                                .mapToDouble(i -> Math.pow(scaled(log10Stress), i))
                                .toArray());
        return wald(
                valueAt(log10Stress),
                Math.sqrt(powers.dotProduct(covariance.operate(powers))),
                confidence);
    }

    /** Returns the central part of the fitted distribution of log10 N. */
    Interval scatterInterval(double log10Stress, double share) {
        double location = valueAt(log10Stress);
        return new Interval(
                location + scale() * distribution.quantile((1 - share) / 2),
                location + scale() * distribution.quantile((1 + share) / 2),
                share);
    }

    Optional<Life> life(double stressMpa, double confidence) {
        double x = Math.log10(stressMpa);
        return Life.of(
                stressMpa,
                valueAt(x),
                meanInterval(x, confidence),
                null,
                scatterInterval(x, confidence));
    }

    /** Returns Weibull's shape β, or null for lognormal lives. */
    @Nullable Double weibullShape() {
        return distribution == LifeDistribution.WEIBULL ? 1 / (scale() * Math.log(10)) : null;
    }

    private double logLikelihood(
            double[] parameters, List<SnPoint> points, double[] x, double[] residuals) {
        double scale = lifeUnit * Math.exp(parameters[terms]);
        double logScale = Math.log(scale);
        double square = terms > 2 ? parameters[2] : 0;
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            double correction = parameters[0] + x[i] * (parameters[1] + x[i] * square);
            double z = (residuals[i] - lifeUnit * correction) / scale;
            sum +=
                    points.get(i).runOut()
                            ? distribution.logSurvival(z)
                            : distribution.logDensity(z) - logScale;
        }
        return sum;
    }

    private double scaled(double log10Stress) {
        return (log10Stress - start.meanX()) / stressUnit;
    }

    private static void requireScatter(double decades) {
        Require.that(
                decades > LEAST_SCATTER,
                "points",
                "lie exactly on a curve, so their likelihood has no maximum: use least squares");
    }

    private static Interval wald(double estimate, double standardError, double confidence) {
        double halfWidth = Normal.quantile((1 + confidence) / 2) * standardError;
        return new Interval(estimate - halfWidth, estimate + halfWidth, confidence);
    }
}
