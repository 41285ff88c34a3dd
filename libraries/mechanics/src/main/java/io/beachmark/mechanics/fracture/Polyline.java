package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import java.util.Arrays;

/** Straight lines between points whose x rises. Beyond its ends it keeps their values. */
record Polyline(double[] x, double[] y) {
    double first() {
        return x[0];
    }

    double last() {
        return x[x.length - 1];
    }

    double at(double position) {
        if (position <= first() || position >= last()) {
            return position <= first() ? y[0] : y[y.length - 1];
        }
        int found = Arrays.binarySearch(x, position);
        if (found >= 0) {
            return y[found];
        }
        int next = -found - 1;
        double share = (position - x[next - 1]) / (x[next] - x[next - 1]);
        return y[next - 1] + share * (y[next] - y[next - 1]);
    }

    /** Returns the area under the line from its first point up to a position. */
    double areaUpTo(double position) {
        double area = 0;
        for (int i = 1; i < x.length && x[i - 1] < position; i++) {
            double end = Math.min(x[i], position);
            area += (end - x[i - 1]) * (y[i - 1] + at(end)) / 2;
        }
        return area;
    }

    /** Refuses a table that has under two rows, or a column that does not rise from row to row. */
    static void requireRising(String table, String column, double[] values) {
        Require.that(values.length >= 2, table, "must hold at least two rows");
        for (int i = 1; i < values.length; i++) {
            if (!(values[i] > values[i - 1])) {
                throw new InvalidInputException(
                        table + "[" + i + "]." + column, "must be above that of the row before");
            }
        }
    }
}
