package io.beachmark.reporting.tests;

import io.beachmark.presentation.Formats;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.alerts.AlertRow;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.CrackCharts.PastForecast;
import io.beachmark.results.CrackCharts.Rate;
import io.beachmark.results.CrackCharts.Reading;
import io.beachmark.results.HypothesisHistory;
import io.beachmark.results.LoadCharts;
import io.beachmark.results.Series;
import io.beachmark.results.TestCharts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The histories of a test, as tables. */
final class TestTables {
    private TestTables() {}

    static List<Table> of(TestCharts history) {
        List<Table> tables = new ArrayList<>();
        CrackCharts crack = history.crack();
        if (crack != null) {
            tables.add(crackReadings(crack));
            tables.add(rates("Secant rates", crack.secant()));
            tables.add(rates("Polynomial rates", crack.polynomial()));
            tables.add(forecasts(crack));
        }
        LoadCharts load = history.load();
        if (load != null) {
            tables.add(series("Damage", "Damage sum", load.damage()));
            tables.add(spectrum(load));
            tables.add(matrix(load));
        }
        tables.add(lifeUsed(history.hypotheses()));
        tables.add(series("Pulse stress", "Stress amplitude (MPa)", history.pulseStressMpa()));
        tables.add(series("Temperature", "Temperature (°C)", history.temperatureC()));
        tables.add(series("Frequency", "Frequency (Hz)", history.frequencyHz()));
        tables.add(series("Stiffness", "Stiffness (kN/mm)", history.stiffnessKnPerMm()));
        tables.add(timeline(history));
        return tables;
    }

    static Table crackReadings(CrackCharts crack) {
        return Table.of("Crack readings", crack.readings())
                .column("Cycle", Reading::cycle)
                .column("Length (mm)", Reading::lengthMm)
                .column("Crack", Reading::crack)
                .column("Face", Reading::face)
                .column("Method", Reading::method)
                .column("Flags", reading -> String.join(", ", reading.flags()))
                .build();
    }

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

    private static Table rates(String title, List<Rate> rates) {
        return Table.of(title, rates)
                .column("Cycle", Rate::cycle)
                .column("Length (mm)", Rate::lengthMm)
                .column("ΔK (MPa·√m)", Rate::deltaKMpaSqrtM)
                .column("ΔJ (MPa·m)", Rate::deltaJMpaM)
                .column("da/dN (m/cycle)", Rate::metresPerCycle)
                .column("Flags", rate -> String.join(", ", rate.flags()))
                .build();
    }

    private static Table forecasts(CrackCharts crack) {
        return Table.of("Forecasts", crack.forecasts())
                .column("Made at cycle", PastForecast::cycle)
                .column("Length (mm)", PastForecast::lengthMm)
                .column("Failure cycle, median", made -> made.failureCycle().median())
                .column("90 % interval from", made -> made.failureCycle().low())
                .column("90 % interval to", made -> made.failureCycle().high())
                .column("Finished tests used", PastForecast::siblingCount)
                .build();
    }

    private static Table lifeUsed(List<HypothesisHistory> histories) {
        record Point(String code, double cycle, double share) {}
        List<Point> points = new ArrayList<>();
        for (HypothesisHistory history : histories) {
            Series used = history.lifeUsed();
            for (int i = 0; i < used.cycles().length; i++) {
                points.add(
                        new Point(history.hypothesis().code(), used.cycles()[i], used.values()[i]));
            }
        }
        return Table.of("Damage by hypothesis", points)
                .column("Hypothesis", Point::code)
                .column("Cycle", Point::cycle)
                .column("Share of life used", Point::share)
                .build();
    }

    private static Table spectrum(LoadCharts load) {
        LoadCharts.Spectrum spectrum = load.spectrum();
        return Table.of("Spectrum", places(spectrum.ranges()))
                .column("Range up to (" + load.unit() + ")", i -> spectrum.ranges()[i])
                .column("Cycles", i -> spectrum.counts()[i])
                .column("Cumulative cycles", i -> spectrum.cumulativeCounts()[i])
                .build();
    }

    private static Table matrix(LoadCharts load) {
        LoadCharts.Matrix matrix = load.matrix();
        return Table.of("Rainflow matrix", places(matrix.ranges()))
                .column("Range up to (" + load.unit() + ")", i -> matrix.ranges()[i])
                .column("Mean up to (" + load.unit() + ")", i -> matrix.means()[i])
                .column("Cycles", i -> matrix.counts()[i])
                .build();
    }

    private static Table series(String title, String heading, Series series) {
        return Table.of(title, places(series.cycles()))
                .column("Cycle", i -> series.cycles()[i])
                .column(heading, i -> series.values()[i])
                .build();
    }

    private static List<Integer> places(double[] values) {
        return IntStream.range(0, values.length).boxed().toList();
    }
}
