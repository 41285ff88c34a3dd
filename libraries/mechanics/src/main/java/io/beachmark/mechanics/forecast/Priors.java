package io.beachmark.mechanics.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * What is assumed before any reading: how specimens scatter, and how far their mean may lie from
 * the baseline. The figures are round orders of magnitude for metals, and the data soon outweigh
 * them.
 */
final class Priors {
    private static final double SPECIMEN = 0.15;
    private static final double ALONG_PATH = 0.1;
    private static final double READING_SHARE_OF_PATH = 0.002;
    private static final double UNKNOWN_LEVEL = 5;
    private static final double GIVEN_LEVEL = 0.5;
    private static final double GIVEN_EXPONENT = 0.5;
    private static final double TRANSFER = 0.1;

    private Priors() {}

    /**
     * One term σ²·Z of the covariance between specimens.
     *
     * @param shape Z, the covariance of the cells' log ratios for σ² = 1
     * @param priorSd the prior median of σ
     */
    record VarianceComponent(RealMatrix shape, double priorSd) {}

    /**
     * Returns the components: a specimen's own C, its own m, a slow drift along the path, quick
     * changes behind the tip and ahead of it, and the error of a reading.
     */
    static List<VarianceComponent> scatter(Cells cells, double accuracyMm) {
        RealVector logDeltaK = cells.logDeltaK();
        RealVector centred =
                logDeltaK.mapSubtract(Arrays.stream(logDeltaK.toArray()).average().orElseThrow());
        RealMatrix quick = drift(cells, cells.logSpan() / 10);
        int tip = cells.countBehind();
        return List.of(
                new VarianceComponent(matrix(cells, (i, j) -> 1), SPECIMEN),
                new VarianceComponent(centred.outerProduct(centred), SPECIMEN),
                new VarianceComponent(drift(cells, cells.logSpan() / 2), ALONG_PATH),
                new VarianceComponent(
                        matrix(cells, (i, j) -> i < tip && j < tip ? quick.getEntry(i, j) : 0),
                        ALONG_PATH),
                new VarianceComponent(
                        matrix(cells, (i, j) -> i >= tip && j >= tip ? quick.getEntry(i, j) : 0),
                        ALONG_PATH),
                reading(cells, accuracyMm));
    }

    static VarianceComponent reading(Cells cells, double accuracyMm) {
        double pathMm = cells.edgeMm(cells.count()) * -Math.expm1(-cells.logSpan());
        return new VarianceComponent(
                readingError(cells), accuracyMm > 0 ? accuracyMm : READING_SHARE_OF_PATH * pathMm);
    }

    /** Returns the covariance of growth that speeds up and slows down, for an unevenness of 1. */
    static RealMatrix unevenGrowth(Cells cells) {
        return drift(cells, cells.logSpan() / 20)
                .add(drift(cells, cells.logSpan() / 2).scalarMultiply(0.05));
    }

    /** Returns the covariance of a power law of which neither C nor m is known. */
    static RealMatrix anyPowerLaw(Cells cells) {
        RealVector fromTip = logDeltaKFromTip(cells);
        return fromTip.outerProduct(fromTip).scalarAdd(1).scalarMultiply(square(UNKNOWN_LEVEL));
    }

    /**
     * Returns the covariance of the mean log ratios: an error in C, one in m, and a smooth bend.
     */
    static RealMatrix mean(Cells cells, GrowthCase crack) {
        RealVector fromTip = logDeltaKFromTip(cells);
        boolean given = crack.given() != null;
        double level = given ? GIVEN_LEVEL : UNKNOWN_LEVEL;
        double exponent = given ? GIVEN_EXPONENT : crack.drive().exponentDeviation;
        return drift(cells, 1)
                .scalarMultiply(square(crack.drive().shapeDeviation))
                .add(fromTip.outerProduct(fromTip).scalarMultiply(square(exponent)))
                .scalarAdd(square(level));
    }

    /**
     * Tells whether a mean log ratio is too far from 0 for the given constants to be this
     * material's.
     */
    static boolean contradictsGiven(double meanLogRatio) {
        return Math.abs(meanLogRatio) > 3 * GIVEN_LEVEL;
    }

    /**
     * Returns the covariance of the error that siblings under other conditions share. It grows with
     * the gap in stress ratio, of which ΔK knows nothing.
     */
    static RealMatrix transfer(Cells cells, double stressRatioGap) {
        double level = TRANSFER + Math.min(1, 1.5 * stressRatioGap);
        return drift(cells, 1).scalarMultiply(square(TRANSFER)).scalarAdd(square(level));
    }

    /**
     * Returns the covariance of the cell means of an Ornstein-Uhlenbeck process in ln a, with
     * variance 1 and the correlation exp(−|Δ ln a| / correlationLength).
     */
    private static RealMatrix drift(Cells cells, double correlationLength) {
        double[] edges =
                IntStream.rangeClosed(0, cells.count())
                        .mapToDouble(i -> Math.log(cells.edgeMm(i)) / correlationLength)
                        .toArray();
        double[] widths =
                IntStream.range(0, cells.count())
                        .mapToDouble(i -> Math.max(1e-5, edges[i + 1] - edges[i]))
                        .toArray();
        double[] means = Arrays.stream(widths).map(width -> -Math.expm1(-width) / width).toArray();
        return matrix(
                cells,
                (i, j) ->
                        i == j
                                ? 2 * (1 - means[i]) / widths[i]
                                : means[i]
                                        * means[j]
                                        * Math.exp(
                                                edges[Math.min(i, j) + 1] - edges[Math.max(i, j)]));
    }

    /**
     * An error in the length at an edge lengthens one cell and shortens the next, so neighbours are
     * negatively correlated.
     */
    private static RealMatrix readingError(Cells cells) {
        double leastAheadMm = cells.edgeMm(cells.count()) / 200;
        double[] widthsMm = new double[cells.count()];
        Arrays.setAll(
                widthsMm,
                i ->
                        Math.max(
                                cells.edgeMm(i + 1) - cells.edgeMm(i),
                                i < cells.countBehind() ? 0 : leastAheadMm));
        return matrix(
                cells,
                (i, j) ->
                        Math.abs(i - j) > 1 ? 0 : (i == j ? 2 : -1) / (widthsMm[i] * widthsMm[j]));
    }

    private static RealVector logDeltaKFromTip(Cells cells) {
        RealVector logDeltaK = cells.logDeltaK();
        return logDeltaK.mapSubtract(logDeltaK.getEntry(cells.countBehind()));
    }

    private interface Entries {
        double at(int row, int column);
    }

    private static RealMatrix matrix(Cells cells, Entries entries) {
        double[][] values = new double[cells.count()][cells.count()];
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values.length; j++) {
                values[i][j] = entries.at(i, j);
            }
        }
        return MatrixUtils.createRealMatrix(values);
    }

    private static double square(double value) {
        return value * value;
    }
}
