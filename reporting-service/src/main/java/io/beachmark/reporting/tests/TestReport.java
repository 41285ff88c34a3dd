package io.beachmark.reporting.tests;

import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.reports.Excerpt;
import io.beachmark.reporting.reports.Fields;
import io.beachmark.reporting.tests.panels.TestPanels;
import io.beachmark.reporting.ui.Fact;
import io.beachmark.reporting.ui.FactGroup;
import io.beachmark.reporting.ui.Moment;
import io.beachmark.results.TestResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the report of a test holds: all that its page shows, and the tables behind the charts.
 *
 * @param superseded a later revision has replaced this one
 */
public record TestReport(TestView view, boolean superseded) {
    /** A longer table is left to the workbook. */
    private static final int MOST_PRINTED_ROWS = 200;

    public List<Banner> banners() {
        return superseded ? view.bannersOnceReplaced() : view.banners();
    }

    /** Returns the calibration that a test states, and those of its panels, or null for none. */
    public static @Nullable String calibration(TestResult result) {
        List<String> parts = new ArrayList<>();
        if (result.definition().hasCalibration()) {
            parts.add(result.definition().getCalibration());
        }
        parts.addAll(TestPanels.collect(panel -> panel.calibrations(result)));
        return parts.isEmpty() ? null : String.join("; ", parts);
    }

    public TestResult result() {
        return view.result();
    }

    public String fileName() {
        TestResult result = result();
        return result.id() + "-r" + result.revision() + (result.simulated() ? "-simulated" : "");
    }

    public List<FactGroup> identity() {
        TestResult result = result();
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Specimen", view.row().test().specimen()));
        if (result.definition().getSpecimen().hasMaterial()) {
            facts.add(new Fact("Material", result.definition().getSpecimen().getMaterial()));
        }
        facts.add(new Fact("Machine", result.definition().getMachine()));
        facts.add(
                new Fact(
                        "Calibration",
                        Objects.requireNonNullElse(calibration(result), "not stated")));
        if (result.definition().hasCampaign()) {
            facts.add(new Fact("Campaign", result.definition().getCampaign()));
        }
        facts.add(new Fact("Defined", new Moment(result.definedAt()).utc()));
        if (result.ending() != null) {
            facts.add(new Fact("Ended", new Moment(result.ending().at()).utc()));
        }
        facts.add(new Fact("Revision", String.valueOf(result.revision())));
        return List.of(new FactGroup("", facts));
    }

    /** Returns the tables that are printed. */
    public List<Table> appendices() {
        List<Table> tables = new ArrayList<>();
        tables.add(TestTables.alerts(view.alerts()));
        if (view.inspected() != null) {
            tables.add(view.inspected().table());
        }
        tables.add(TestTables.timeline(view.history()));
        tables.addAll(TestPanels.collect(panel -> panel.printedTables(result(), view.history())));
        return tables.stream()
                .filter(Table::hasRows)
                .map(table -> Excerpt.of(table, MOST_PRINTED_ROWS))
                .toList();
    }

    /** Returns the tables of the workbook, the summary first. */
    List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        tables.add(Fields.table("Summary", result()));
        tables.addAll(TestPanels.collect(panel -> panel.tables(result(), view.history())));
        tables.add(TestTables.timeline(view.history()));
        tables.add(TestTables.alerts(view.alerts()));
        if (view.inspected() != null) {
            tables.add(view.inspected().table());
        }
        return tables.stream().filter(Table::hasRows).toList();
    }
}
