package io.beachmark.mechanics.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The specimens with one pattern of missing data: they were observed in the same cells, and either
 * all or none under the running test's conditions. So they share one precision matrix.
 */
final class PatternGroup {
    private final int[] observed;
    private final boolean transferred;
    private final List<RealVector> members = new ArrayList<>();

    private PatternGroup(int[] observed, boolean transferred) {
        this.observed = observed;
        this.transferred = transferred;
    }

    /** One specimen's log ratios, with NaN in the cells where it was not observed. */
    record Row(RealVector logRatios, boolean transferred) {
        int[] observedCells() {
            return IntStream.range(0, logRatios.getDimension())
                    .filter(i -> !Double.isNaN(logRatios.getEntry(i)))
                    .toArray();
        }

        boolean isObservedFrom(int cell) {
            return !logRatios.getSubVector(cell, logRatios.getDimension() - cell).isNaN();
        }
    }

    /**
     * Sorts rows into groups, with the first row first, and subtracts a common level from every log
     * ratio.
     */
    static List<PatternGroup> of(List<Row> rows, double level) {
        List<PatternGroup> groups = new ArrayList<>();
        for (Row row : rows) {
            int[] observed = row.observedCells();
            PatternGroup group =
                    groups.stream()
                            .filter(
                                    each ->
                                            each.transferred == row.transferred()
                                                    && Arrays.equals(each.observed, observed))
                            .findFirst()
                            .orElseGet(() -> new PatternGroup(observed, row.transferred()));
            if (group.members.isEmpty()) {
                groups.add(group);
            }
            group.members.add(
                    row.logRatios().map(logRatio -> Double.isNaN(logRatio) ? 0 : logRatio - level));
        }
        return groups;
    }

    List<RealVector> members() {
        return members;
    }

    boolean isTransferred() {
        return transferred;
    }

    boolean isComplete() {
        return observed.length == members.get(0).getDimension();
    }

    RealVector sum() {
        return members.stream().reduce(RealVector::add).orElseThrow();
    }

    /** Inverts the covariance of the cells that were observed, and leaves 0 for the others. */
    RealMatrix precision(RealMatrix covariance) {
        int size = covariance.getRowDimension();
        RealMatrix precision = MatrixUtils.createRealMatrix(size, size);
        if (observed.length > 0) {
            RealMatrix inverse = MixedModel.inverse(covariance.getSubMatrix(observed, observed));
            for (int i = 0; i < observed.length; i++) {
                for (int j = 0; j < observed.length; j++) {
                    precision.setEntry(observed[i], observed[j], inverse.getEntry(i, j));
                }
            }
        }
        return precision;
    }
}
