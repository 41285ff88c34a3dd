package io.beachmark.reporting.tests;

import io.beachmark.presentation.Formats;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.alerts.AlertRow;
import io.beachmark.results.TestCharts;
import java.util.List;
import java.util.stream.Collectors;

/** The tables that every kind of test has. */
final class TestTables {
    private TestTables() {}

    static Table timeline(TestCharts history) {
        return Table.of("Timeline", history.timeline())
                .column("Time (UTC)", TestCharts.Entry::at)
                .column("Cycle", TestCharts.Entry::cycle)
                .column("Event", entry -> Formats.words(entry.type()))
                .column("Details", TestCharts.Entry::message)
                .column("By", TestCharts.Entry::actor)
                .build();
    }

    static Table alerts(List<Alert> alerts) {
        return Table.of("Alerts", alerts)
                .column("Raised (UTC)", Alert::raisedAt)
                .column("Cycle", Alert::cycle)
                .column("Severity", alert -> Formats.words(alert.severity().name()))
                .column("Message", Alert::message)
                .column("Answer", TestTables::answers)
                .build();
    }

    private static String answers(Alert alert) {
        return new AlertRow(alert)
                .answers().stream()
                        .map(
                                answer ->
                                        answer.text()
                                                + (answer.note() == null
                                                        ? ""
                                                        : ": " + answer.note()))
                        .collect(Collectors.joining("; "));
    }
}
