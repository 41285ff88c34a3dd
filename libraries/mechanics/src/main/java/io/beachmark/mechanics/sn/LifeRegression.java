package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Interruption;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.statistics.LineFit;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Fits {@code log N = guess(x) + β·terms(x) + σ·z} by likelihood, with x = log S, and finds how low
 * a quantile of life can be at a given likelihood.
 *
 * <p>A design curve needs hundreds of such fits. So unlike {@link CensoredRegression} this works in
 * β/σ and 1/σ, where the log-likelihood is concave (Olsen, Econometrica 46, 1978) and Newton's
 * method takes a few steps.
 */
final class LifeRegression {
    /** Keeps the maximum finite for lives that lie exactly on their curve. In decades. */
    private static final double LEAST_RESIDUAL = 1e-5;

    private static final int MOST_STEPS = 200;

    /** A curve near the lives, and the terms that correct it. The first term is 1. */
    record Form(DoubleUnaryOperator guess, DoubleFunction<double[]> terms) {
        /** Leaves only the height of a curve free. */
        static Form shifted(DoubleUnaryOperator curve) {
            return new Form(curve, x -> new double[] {1});
        }

        static Form line(LineFit guess) {
            return new Form(guess::valueAt, x -> new double[] {1, x - guess.meanX()});
        }

        static Form twoLines(LineFit guess, double log10Knee) {
            return new Form(
                    guess::valueAt,
                    x -> new double[] {1, Math.max(x - log10Knee, 0), Math.min(x - log10Knee, 0)});
        }
    }

    /** The last parameter is 1/σ. */
    private record Estimate(RealVector parameters, double logLikelihood) {}

    private final List<SnPoint> points;
    private final Form form;
    private final LifeDistribution distribution;
    private final double[] weights;
    private final double[][] terms;
    private final double[] residuals;
    private final int size;
    private final Estimate maximum;

    LifeRegression(List<SnPoint> points, Form form, LifeDistribution distribution) {
        this(points, form, distribution, runOut -> 1);
    }

    /** Weighs each run-out by the probability that it would have failed in the end. */
    LifeRegression(
            List<SnPoint> points,
            Form form,
            LifeDistribution distribution,
            ToDoubleFunction<SnPoint> runOutWeight) {
        this.points = points;
        this.form = form;
        this.distribution = distribution;
        weights =
                points.stream()
                        .mapToDouble(p -> p.runOut() ? runOutWeight.applyAsDouble(p) : 1)
                        .toArray();
        terms =
                points.stream()
                        .map(p -> form.terms().apply(p.log10Stress()))
                        .toArray(double[][]::new);
        residuals =
                points.stream()
                        .mapToDouble(
                                p -> p.log10Cycles() - form.guess().applyAsDouble(p.log10Stress()))
                        .toArray();
        size = terms[0].length;
        Require.that(failures() > size, "points", "must have " + (size + 1) + " failures or more");
        maximum = maximise(0, new double[size], 0, 0);
    }

    /** Returns the log-likelihood, with densities taken in log10 N. */
    double logLikelihood() {
        return maximum.logLikelihood();
    }

    /** Returns the scale of log10 N: for lognormal lives, its standard deviation. */
    double scale() {
        return 1 / maximum.parameters().getEntry(size);
    }

    /** Tells whether the lives scatter enough for a bound to mean anything. */
    boolean showsScatter() {
        return scale() > 10 * LEAST_RESIDUAL;
    }

    /** Returns the location of log10 N. */
    double valueAt(double log10Stress) {
        RealVector at = MatrixUtils.createRealVector(form.terms().apply(log10Stress));
        return form.guess().applyAsDouble(log10Stress)
                + scale() * at.dotProduct(maximum.parameters().getSubVector(0, size));
    }

    /** Tells whether exact tolerance limits exist: the lives are lognormal, and all are known. */
    boolean isExact() {
        return distribution == LifeDistribution.LOGNORMAL && failures() == points.size();
    }

    /**
     * Returns the lower confidence bound of log10 of the life that a share of specimens outlives.
     */
    double lowerBound(double log10Stress, Reliability reliability) {
        if (isExact()) {
            int degrees = failures() - size;
            return valueAt(log10Stress)
                    - reliability.toleranceFactor(leverage(log10Stress), degrees)
                            * scale()
                            * Math.sqrt((double) failures() / degrees);
        }
        return lowestQuantile(
                log10Stress, reliability, logLikelihood() - drop(log10Stress, reliability, 0));
    }

    /**
     * Returns how far the log-likelihood may fall at the bound. The usual χ²/2 is too little for
     * few specimens. This is the fall at the exact tolerance limit of the failures alone, so the
     * bound becomes that limit as the run-outs cease to matter.
     *
     * @param furtherParameters how many were fitted besides the terms, such as a knee
     */
    double drop(double log10Stress, Reliability reliability, int furtherParameters) {
        int n = failures();
        int degrees = n - size - furtherParameters;
        Require.that(
                degrees > 0, "points", "must have more failures than the curve has parameters");
        double h = leverage(log10Stress);
        double z = Normal.quantile(reliability.survival());
        double k = reliability.toleranceFactor(h, degrees);
        // With s = 1 and u = 1/σ, the profile is n·ln u − ν·u²/2 − (k·u − z)²/2h at its best u.
        double a = degrees + k * k / h;
        double b = k * z / h;
        double u = (b + Math.sqrt(b * b + 4 * a * n)) / (2 * a);
        double atLimit = n * Math.log(u) - degrees * u * u / 2 - Math.pow(k * u - z, 2) / (2 * h);
        return Math.max(0, n * (Math.log((double) n / degrees) - 1) / 2 - atLimit);
    }

    /** Returns the lowest log10 life at the given survival whose profile likelihood is as given. */
    double lowestQuantile(double log10Stress, Reliability reliability, double logLikelihood) {
        double z = distribution.quantile(1 - reliability.survival());
        double guess = form.guess().applyAsDouble(log10Stress);
        double[] at = form.terms().apply(log10Stress);
        DoubleUnaryOperator excess =
                quantile -> maximise(1, at, quantile - guess, z).logLikelihood() - logLikelihood;
        double high = valueAt(log10Stress) + z * scale();
        if (excess.applyAsDouble(high) <= 1e-9) {
            return high;
        }
        double step = scale();
        while (excess.applyAsDouble(high - step) > 0) {
            high -= step;
            step *= 2;
            if (high < -Points.LARGEST_LOG10_LIFE) {
                return high;
            }
        }
        return new BrentSolver(1e-8).solve(200, excess::applyAsDouble, high - step, high);
    }

    private int failures() {
        return Points.failures(points).size();
    }

    private double leverage(double log10Stress) {
        RealMatrix design =
                MatrixUtils.createRealMatrix(
                        IntStream.range(0, terms.length)
                                .filter(i -> !points.get(i).runOut())
                                .mapToObj(i -> terms[i])
                                .toArray(double[][]::new));
        RealVector at = MatrixUtils.createRealVector(form.terms().apply(log10Stress));
        return at.dotProduct(solve(design.transposeMultiply(design), at));
    }

    /**
     * Maximises over {@code z = shift + (residual − quantile)/σ − Σ (β/σ)·(term − origin)}, with
     * the terms from the first on. Leaving out term 0 makes the curve pass through the quantile.
     */
    private Estimate maximise(int first, double[] origin, double quantile, double shift) {
        int last = size - first;
        double[][] rows = new double[terms.length][last + 1];
        double widest = LEAST_RESIDUAL;
        for (int i = 0; i < rows.length; i++) {
            for (int j = first; j < size; j++) {
                rows[i][j - first] = origin[j] - terms[i][j];
            }
            rows[i][last] = residuals[i] - quantile;
            widest = Math.max(widest, weights[i] * Math.abs(rows[i][last]));
        }
        double[] start = new double[last + 1];
        start[last] = 1 / widest;
        Estimate best = evaluate(rows, shift, MatrixUtils.createRealVector(start));
        for (int i = 0; i < MOST_STEPS; i++) {
            Interruption.check();
            RealVector step = newtonStep(rows, shift, best.parameters().toArray());
            Estimate next = evaluate(rows, shift, best.parameters().add(step));
            for (int halved = 0; !(next.logLikelihood() > best.logLikelihood() - 1e-10); halved++) {
                if (halved == 60) {
                    return best;
                }
                step = step.mapDivide(2);
                next = evaluate(rows, shift, best.parameters().add(step));
            }
            if (next.logLikelihood() - best.logLikelihood() < 1e-10) {
                return next;
            }
            best = next;
        }
        throw LikelihoodMaximum.notConverged();
    }

    private Estimate evaluate(double[][] rows, double shift, RealVector parameters) {
        double[] p = parameters.toArray();
        double precision = p[p.length - 1];
        double logPrecision = Math.log(precision);
        double sum = -Math.pow(LEAST_RESIDUAL * precision, 2) / 2;
        for (int i = 0; i < rows.length; i++) {
            double z = shift + dot(rows[i], p);
            sum +=
                    points.get(i).runOut()
                            ? weights[i] * distribution.logSurvival(z)
                            : distribution.logDensity(z) + logPrecision;
        }
        return new Estimate(parameters, sum);
    }

    private RealVector newtonStep(double[][] rows, double shift, double[] p) {
        int last = p.length - 1;
        double[] gradient = new double[p.length];
        double[][] information = new double[p.length][p.length];
        gradient[last] = -LEAST_RESIDUAL * LEAST_RESIDUAL * p[last];
        information[last][last] = LEAST_RESIDUAL * LEAST_RESIDUAL;
        for (int i = 0; i < rows.length; i++) {
            boolean runOut = points.get(i).runOut();
            LifeDistribution.Derivatives at =
                    distribution.derivatives(shift + dot(rows[i], p), runOut);
            for (int j = 0; j <= last; j++) {
                gradient[j] += weights[i] * at.first() * rows[i][j];
                for (int k = 0; k <= last; k++) {
                    information[j][k] -= weights[i] * at.second() * rows[i][j] * rows[i][k];
                }
            }
            if (!runOut) {
                gradient[last] += 1 / p[last];
                information[last][last] += 1 / (p[last] * p[last]);
            }
        }
        return solve(
                MatrixUtils.createRealMatrix(information), MatrixUtils.createRealVector(gradient));
    }

    private static RealVector solve(RealMatrix matrix, RealVector vector) {
        try {
            return new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver().solve(vector);
        } catch (MathRuntimeException e) {
            throw LikelihoodMaximum.notConverged();
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
