package io.beachmark.mechanics.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * What a crack's own past says about forecasts of it.
 *
 * <p>Each stretch behind the tip is forecast from those before it, under each {@link Acceleration},
 * each unevenness of growth and each error of reading. The misses give the likelihood of that
 * combination, and Bayes' rule the weights.
 *
 * @param logWeights of the accelerations, up to a constant
 * @param unevenness the standard deviation of the log ratio along the path, as a geometric mean
 * @param stretches how many stretches there were to learn from
 */
record OwnMisses(RealVector logWeights, double unevenness, int stretches) {
    private static final double[] UNEVENNESS = {0.01, 0.03, 0.08, 0.15, 0.3, 0.55, 1, 1.8};
    private static final double[] READING_ERROR_FACTORS = {0.1, 0.5, 2, 6};

    /** Up to this unevenness, the scatter that the {@link MixedModel} finds is enough. */
    private static final double USUAL_UNEVENNESS = 0.45;

    /** Learns from the cells behind the tip. */
    static OwnMisses of(Cells cells, List<Acceleration> accelerations, double accuracyMm) {
        int count = cells.countBehind();
        double[][] weights = new double[accelerations.size()][UNEVENNESS.length];
        for (int k = 0; k < weights.length; k++) {
            Arrays.fill(weights[k], count == 0 ? accelerations.get(k).probability() : 0);
        }
        if (count > 0) {
            double[] own = Arrays.copyOf(cells.ownLogRatios(), count);
            List<double[]> departures =
                    cells.logShares(accelerations).stream().map(each -> less(own, each)).toList();
            RealMatrix law = behind(Priors.anyPowerLaw(cells), count);
            RealMatrix uneven = behind(Priors.unevenGrowth(cells), count);
            Priors.VarianceComponent reading = Priors.reading(cells, accuracyMm);
            RealMatrix misread = behind(reading.shape(), count);
            for (int u = 0; u < UNEVENNESS.length; u++) {
                RealMatrix growth = law.add(uneven.scalarMultiply(Math.pow(UNEVENNESS[u], 2)));
                for (double factor : READING_ERROR_FACTORS) {
                    double[][] root =
                            root(
                                    growth.add(
                                            misread.scalarMultiply(
                                                    Math.pow(factor * reading.priorSd(), 2))));
                    for (int k = 0; k < weights.length; k++) {
                        weights[k][u] +=
                                accelerations.get(k).probability()
                                        * likelihood(root, departures.get(k));
                    }
                }
            }
        }
        double total = 0;
        double logUnevenness = 0;
        for (double[] row : weights) {
            for (int u = 0; u < row.length; u++) {
                total += row[u];
                logUnevenness += row[u] * Math.log(UNEVENNESS[u]);
            }
        }
        return new OwnMisses(
                new ArrayRealVector(
                        Arrays.stream(weights)
                                .mapToDouble(row -> Math.log(Arrays.stream(row).sum()))
                                .toArray()),
                Math.exp(logUnevenness / total),
                count);
    }

    /** Returns by how much the square of the unevenness exceeds that of ordinary growth. */
    double excessVariance() {
        return Math.max(0, unevenness * unevenness - USUAL_UNEVENNESS * USUAL_UNEVENNESS);
    }

    /**
     * Solving with the Cholesky factor of the covariance gives each stretch's miss, in standard
     * deviations of its forecast from the earlier ones. The likelihood never reaches 0.
     */
    private static double likelihood(double[][] root, double[] departures) {
        double[] misses = new double[departures.length];
        double density = 1;
        double sumOfSquares = 0;
        for (int i = 0; i < misses.length; i++) {
            double forecast = 0;
            for (int j = 0; j < i; j++) {
                forecast += root[i][j] * misses[j];
            }
            misses[i] = (departures[i] - forecast) / root[i][i];
            sumOfSquares += misses[i] * misses[i];
            density /= root[i][i];
        }
        return density * Math.exp(-Math.min(sumOfSquares / 2, 400));
    }

    /** Returns the departures from an acceleration, about their mean. */
    private static double[] less(double[] own, RealVector logShares) {
        double[] departures =
                IntStream.range(0, own.length)
                        .mapToDouble(i -> own[i] - logShares.getEntry(i))
                        .toArray();
        double mean = Arrays.stream(departures).average().orElseThrow();
        return Arrays.stream(departures).map(each -> each - mean).toArray();
    }

    private static RealMatrix behind(RealMatrix matrix, int count) {
        return matrix.getSubMatrix(0, count - 1, 0, count - 1);
    }

    private static double[][] root(RealMatrix covariance) {
        return new CholeskyDecomposition(covariance, 1e-9, 0).getL().getData();
    }
}
