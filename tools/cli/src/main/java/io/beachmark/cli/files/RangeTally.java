package io.beachmark.cli.files;

import io.beachmark.cli.terminal.Terminal;
import io.beachmark.mechanics.counting.CycleConsumer;
import io.beachmark.mechanics.counting.CycleSink;
import io.beachmark.mechanics.counting.RainflowMatrix;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.table.Column;
import io.beachmark.presentation.table.Table;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Keeps the largest range of a count and, if wanted, its cycles by class of range. */
final class RangeTally implements CycleSink, CycleConsumer {
    private static final int MOST_CLASSES_PRINTED = 16;

    private final @Nullable RainflowMatrix matrix;
    private double largest;

    RangeTally(boolean classified) {
        matrix = classified ? new RainflowMatrix(null, null) : null;
    }

    @Override
    public void closed(double[] ranges, double[] means, int count) {
        for (int i = 0; i < count; i++) {
            add(ranges[i], means[i], 1);
        }
    }

    @Override
    public void retired(double range, double mean) {
        add(range, mean, 0.5);
    }

    @Override
    public void add(double range, double mean, double count) {
        largest = Math.max(largest, range);
        if (matrix != null) {
            matrix.add(range, 0, count);
        }
    }

    /** Returns the largest range, or null if there was no cycle. */
    @Nullable Double largest() {
        return largest > 0 ? largest : null;
    }

    void print(PrintWriter out, @Nullable String unit) {
        String range = "Range up to" + (unit == null ? "" : " (" + unit + ")");
        Table table =
                Table.of("Ranges", List.copyOf(classes(MOST_CLASSES_PRINTED).entrySet()))
                        .column(Column.number(range), row -> Terminal.number(row.getKey()))
                        .column(Column.number("Cycles"), row -> Terminal.number(row.getValue()))
                        .build();
        if (table.hasRows()) {
            out.println();
            Terminal.print(out, table);
        }
    }

    Chart chart(@Nullable String unit) {
        NavigableMap<Double, Double> classes = classes(Integer.MAX_VALUE);
        double[] cumulative = classes.values().stream().mapToDouble(Double::doubleValue).toArray();
        Arrays.parallelPrefix(cumulative, Double::sum);
        return FileCharts.spectrum(
                classes.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                cumulative,
                unit == null ? "" : unit);
    }

    /** Returns the counts by the upper edge of their class, from the largest down. */
    private NavigableMap<Double, Double> classes(int most) {
        NavigableMap<Double, Double> classes = new TreeMap<>(Comparator.reverseOrder());
        if (matrix != null) {
            RainflowMatrix.Cells cells = matrix.cells();
            int highest = Arrays.stream(cells.rangeClasses()).max().orElse(0);
            int merged = Math.max(1, 2 * Integer.highestOneBit(highest / most));
            for (int i = 0; i < cells.counts().length; i++) {
                int edge = (cells.rangeClasses()[i] / merged + 1) * merged;
                classes.merge(edge * cells.classWidth(), cells.counts()[i], Double::sum);
            }
        }
        return classes;
    }
}
