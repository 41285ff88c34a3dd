package io.beachmark.mechanics.statistics;

import io.beachmark.mechanics.Require;
import java.util.Arrays;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * The line {@code y = intercept + slope · x} by ordinary least squares, with Student intervals.
 *
 * <p>The intervals assume exact x and independent, normal errors of one size in y.
 *
 * @param r the correlation coefficient; 0 if y does not vary
 * @param residualStandardDeviation the scatter of y about the line, on {@code count - 2} degrees of
 *     freedom
 * @param sumOfSquaresX the sum of {@code (x - meanX)²}
 */
public record LineFit(
        double slope,
        double intercept,
        int count,
        double r,
        double residualStandardDeviation,
        double meanX,
        double sumOfSquaresX) {

    /** The fewest points that leave a degree of freedom for the scatter. */
    public static final int MIN_POINTS = 3;

    /** Tells whether {@link #of} can fit points at these x: enough of them, and not all alike. */
    public static boolean isPossible(double[] x) {
        return x.length >= MIN_POINTS && Arrays.stream(x).anyMatch(value -> value != x[0]);
    }

    public static LineFit of(double[] x, double[] y) {
        Require.that(x.length == y.length, "y", "must have as many values as x");
        Require.that(isPossible(x), "x", "must have 3 values or more, and not all the same");
        SimpleRegression regression = new SimpleRegression();
        for (int i = 0; i < x.length; i++) {
            regression.addData(Require.finite("x", x[i]), Require.finite("y", y[i]));
        }
        return new LineFit(
                regression.getSlope(),
                regression.getIntercept(),
                x.length,
                regression.getTotalSumSquares() > 0 ? regression.getR() : 0,
                Math.sqrt(regression.getMeanSquareError()),
                Arrays.stream(x).sum() / x.length,
                regression.getXSumSquares());
    }

    public double valueAt(double x) {
        return intercept + slope * x;
    }

    public Interval slopeInterval(double confidence) {
        return around(slope, 1 / sumOfSquaresX, confidence);
    }

    /** Bounds the line itself at x. At 0 this is the interval of the intercept. */
    public Interval meanInterval(double x, double confidence) {
        return around(valueAt(x), leverage(x), confidence);
    }

    /** Bounds one new observation at x. */
    public Interval predictionInterval(double x, double confidence) {
        return around(valueAt(x), 1 + leverage(x), confidence);
    }

    private double leverage(double x) {
        return 1.0 / count + (x - meanX) * (x - meanX) / sumOfSquaresX;
    }

    private Interval around(double centre, double varianceFactor, double confidence) {
        Require.that(confidence > 0 && confidence < 1, "confidence", "must lie between 0 and 1");
        double t = new TDistribution(count - 2).inverseCumulativeProbability((1 + confidence) / 2);
        double half = t * residualStandardDeviation * Math.sqrt(varianceFactor);
        return new Interval(centre - half, centre + half, confidence);
    }
}
