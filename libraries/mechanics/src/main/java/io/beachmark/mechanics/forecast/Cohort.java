package io.beachmark.mechanics.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The specimens that were seen in the same cells, and are either all under other conditions or all
 * under the same. They share their matrices.
 */
final class Cohort {
    private final int[] seen;
    private final boolean transferred;
    private final List<RealVector> members = new ArrayList<>();

    private Cohort(int[] seen, boolean transferred) {
        this.seen = seen;
        this.transferred = transferred;
    }

    /** One specimen's delays, with NaN in the cells where it was not seen. */
    record Row(RealVector delays, boolean transferred) {
        int[] seen() {
            return IntStream.range(0, delays.getDimension())
                    .filter(i -> !Double.isNaN(delays.getEntry(i)))
                    .toArray();
        }
    }

    /** Sorts rows into cohorts, with the first row first, and takes a level off every delay. */
    static List<Cohort> of(List<Row> rows, double level) {
        List<Cohort> cohorts = new ArrayList<>();
        for (Row row : rows) {
            int[] seen = row.seen();
            Cohort cohort =
                    cohorts.stream()
                            .filter(
                                    each ->
                                            each.transferred == row.transferred()
                                                    && Arrays.equals(each.seen, seen))
                            .findFirst()
                            .orElseGet(() -> new Cohort(seen, row.transferred()));
            if (cohort.members.isEmpty()) {
                cohorts.add(cohort);
            }
            cohort.members.add(row.delays().map(delay -> Double.isNaN(delay) ? 0 : delay - level));
        }
        return cohorts;
    }

    List<RealVector> members() {
        return members;
    }

    boolean isTransferred() {
        return transferred;
    }

    boolean isComplete() {
        return seen.length == members.get(0).getDimension();
    }

    RealVector sum() {
        return members.stream().reduce(RealVector::add).orElseThrow();
    }

    /** Inverts the covariance of the cells that were seen, and leaves 0 for the others. */
    RealMatrix precision(RealMatrix covariance) {
        int size = covariance.getRowDimension();
        RealMatrix precision = MatrixUtils.createRealMatrix(size, size);
        if (seen.length > 0) {
            RealMatrix inverse = MixedModel.inverse(covariance.getSubMatrix(seen, seen));
            for (int i = 0; i < seen.length; i++) {
                for (int j = 0; j < seen.length; j++) {
                    precision.setEntry(seen[i], seen[j], inverse.getEntry(i, j));
                }
            }
        }
        return precision;
    }
}
