package io.beachmark.reporting.tests.panels;

import io.beachmark.presentation.Formats;
import io.beachmark.results.LoadCharts;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/**
 * A rainflow matrix with its classes merged until it fits a card: ranges down, means across.
 *
 * @param means the upper edge of each column
 * @param rows from the largest range down
 */
record RainflowTable(String unit, List<String> means, List<Row> rows) {
    private static final int MOST_ROWS = 11;
    private static final int MOST_COLUMNS = 9;
    private static final int SHADES = 5;

    /** A class of ranges, named by its upper edge. */
    record Row(String range, List<Cell> cells) {}

    /** A count, and its shade on a log scale from 0 (no cycles) to 5 (the most). */
    record Cell(String brief, String exact, int shade) {}

    /** Merges the matrix, which must hold a cycle. */
    static RainflowTable of(LoadCharts load) {
        LoadCharts.Matrix matrix = load.matrix();
        Classes ranges = Classes.of(matrix.ranges(), load.classWidth(), MOST_ROWS);
        Classes means = Classes.of(matrix.means(), load.classWidth(), MOST_COLUMNS);
        double[][] counts = new double[ranges.count()][means.count()];
        for (int i = 0; i < matrix.counts().length; i++) {
            counts[ranges.placeOf(matrix.ranges()[i])][means.placeOf(matrix.means()[i])] +=
                    matrix.counts()[i];
        }
        double most = Arrays.stream(counts).flatMapToDouble(Arrays::stream).max().orElseThrow();
        return new RainflowTable(
                load.unit(),
                IntStream.range(0, means.count()).mapToObj(means::upperEdge).toList(),
                IntStream.iterate(ranges.count() - 1, row -> row >= 0, row -> row - 1)
                        .mapToObj(row -> new Row(ranges.upperEdge(row), cells(counts[row], most)))
                        .toList());
    }

    private static List<Cell> cells(double[] counts, double most) {
        return Arrays.stream(counts).mapToObj(count -> cell(count, most)).toList();
    }

    private static Cell cell(double count, double most) {
        int shade = (int) Math.ceil(Math.log1p(count) / Math.log1p(most) * SHADES);
        return new Cell(count == 0 ? "" : Formats.brief(count), Formats.count(count), shade);
    }

    /** Classes of {@code merged} stored ones each. Class n ends at n times its width. */
    private record Classes(double storedWidth, long merged, long first, int count) {
        static Classes of(double[] upperEdges, double storedWidth, int most) {
            LongSummaryStatistics stored =
                    Arrays.stream(upperEdges)
                            .mapToLong(edge -> Math.round(edge / storedWidth))
                            .summaryStatistics();
            long merged = 1;
            while (holder(stored.getMax(), merged) - holder(stored.getMin(), merged) >= most) {
                merged *= 2;
            }
            long first = holder(stored.getMin(), merged);
            int count = (int) (holder(stored.getMax(), merged) - first + 1);
            return new Classes(storedWidth, merged, first, count);
        }

        int placeOf(double upperEdge) {
            return (int) (holder(Math.round(upperEdge / storedWidth), merged) - first);
        }

        String upperEdge(int place) {
            return Formats.number(storedWidth * (double) ((first + place) * merged), 6);
        }

        private static long holder(long storedClass, long merged) {
            return -Math.floorDiv(-storedClass, merged);
        }
    }
}
