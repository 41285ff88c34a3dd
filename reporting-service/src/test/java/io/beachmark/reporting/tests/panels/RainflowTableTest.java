package io.beachmark.reporting.tests.panels;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.results.LoadCharts;
import io.beachmark.results.Series;
import java.util.List;
import org.junit.jupiter.api.Test;

class RainflowTableTest {
    private static final double[] NONE = {};

    @Test
    void mergedClassesKeepEveryCycleBelowTheirUpperEdge() {
        // Ranges up to 1, 2 and 20 span 20 classes of 1 MPa, so they merge in pairs; means fit.
        LoadCharts.Matrix matrix =
                new LoadCharts.Matrix(
                        new double[] {1, 2, 20},
                        new double[] {-1, -1, 1},
                        new double[] {3, 4, 0.5});
        LoadCharts.Spectrum spectrum = new LoadCharts.Spectrum(NONE, NONE, NONE);

        RainflowTable table =
                RainflowTable.of(
                        new LoadCharts(
                                new Series(NONE, NONE), "MPa", 1, matrix, spectrum, List.of()));

        assertThat(table.means()).containsExactly("−1", "0", "1");
        assertThat(table.rows())
                .extracting(RainflowTable.Row::range)
                .containsExactly("20", "18", "16", "14", "12", "10", "8", "6", "4", "2");
        assertThat(counts(table.rows().get(0))).containsExactly("", "", "0.5");
        assertThat(counts(table.rows().get(9))).containsExactly("7", "", "");
    }

    private static List<String> counts(RainflowTable.Row row) {
        return row.cells().stream().map(RainflowTable.Cell::brief).toList();
    }
}
