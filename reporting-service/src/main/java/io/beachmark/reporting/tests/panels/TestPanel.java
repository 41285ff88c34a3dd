package io.beachmark.reporting.tests.panels;

import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.ui.Figure;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import java.util.List;

/**
 * One aspect of a test on its page, in its PDF report and in its workbook. Every panel is asked
 * about every test, and gives nothing for one that lacks its aspect.
 */
public interface TestPanel {
    /** Returns key figures for the top of the page and of the report. */
    default List<Figure> figures(TestResult result) {
        return List.of();
    }

    /** Returns charts for the page and the report. One without data is left out. */
    default List<Chart.Builder> charts(TestResult result, TestCharts history) {
        return List.of();
    }

    /** Returns charts that follow the {@link #charts} of all panels. */
    default List<Chart.Builder> lastCharts(TestResult result, TestCharts history) {
        return List.of();
    }

    /** Returns what needs markup of its own. */
    default List<PanelSection> sections(TestResult result, TestCharts history) {
        return List.of();
    }

    /** Returns the sheets of the workbook, each also a CSV file. One without rows is left out. */
    default List<Table> tables(TestResult result, TestCharts history) {
        return List.of();
    }

    /** Returns the tables that end the report. */
    default List<Table> printedTables(TestResult result, TestCharts history) {
        return List.of();
    }

    /** Returns the calibrations that a report must cite beside the machine's. */
    default List<String> calibrations(TestResult result) {
        return List.of();
    }
}
