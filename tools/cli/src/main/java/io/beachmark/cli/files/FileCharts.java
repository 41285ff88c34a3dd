package io.beachmark.cli.files;

import io.beachmark.fold.condition.FailureEvidence;
import io.beachmark.mechanics.Require;
import io.beachmark.presentation.chart.Axis;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Svg;
import io.beachmark.presentation.chart.Trace;
import io.beachmark.presentation.chart.Trace.Mark;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.LoadCharts;
import io.beachmark.results.Series;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The charts that the option {@code --chart} writes. */
final class FileCharts {
    private static final Axis CYCLES = Axis.linearFromZero("Cycles", "");

    private FileCharts() {}

    static void write(List<Chart> charts, Path file) throws IOException {
        Require.that(
                file.toString().toLowerCase(Locale.ROOT).endsWith(".svg"),
                "--chart",
                "must name a file that ends in .svg");
        Files.writeString(file, Svg.of(charts));
    }

    static List<Chart> of(TestResult result, TestCharts history) {
        List<Chart> charts = new ArrayList<>();
        FailureEvidence.charts(result, history).forEach(chart -> charts.add(chart.build()));
        LoadCharts load = history.load();
        if (load != null) {
            charts.add(
                    history(
                            "Damage",
                            Axis.linearFromZero("Damage sum of closed cycles", ""),
                            load.damage()));
            charts.add(
                    spectrum(
                            load.spectrum().ranges(),
                            load.spectrum().cumulativeCounts(),
                            load.unit()));
        }
        CrackCharts crack = history.crack();
        if (crack != null) {
            Trace lengths =
                    Trace.of(
                            "Readings",
                            Mark.POINTS,
                            crack.readings(),
                            reading -> (double) reading.cycle(),
                            CrackCharts.Reading::lengthMm);
            charts.add(
                    Chart.of("lengths", "Crack length", CYCLES, Axis.linear("Length", "mm"))
                            .add(lengths)
                            .build());
            charts.add(
                    Chart.of(
                                    "rates",
                                    "Crack growth rate",
                                    Axis.log("ΔK", "MPa·√m"),
                                    Axis.log("da/dN", "m/cycle"))
                            .add(rates("Secant", Mark.OPEN_POINTS, crack.secant()))
                            .add(rates("Polynomial", Mark.POINTS, crack.polynomial()))
                            .build());
        }
        charts.add(
                history(
                        "Stiffness",
                        Axis.linear("Stiffness", "kN/mm"),
                        history.stiffnessKnPerMm()));
        charts.add(
                history("Temperature", Axis.linear("Temperature", "°C"), history.temperatureC()));
        return charts;
    }

    /** Draws ranges, from the largest down, against the number of cycles that reach them. */
    static Chart spectrum(double[] ranges, double[] cumulative, String unit) {
        Axis cycles = new Axis("Cumulative cycles", "", Axis.Scale.LOG, true);
        return Chart.of("spectrum", "Load spectrum", cycles, Axis.linearFromZero("Range", unit))
                .add(Trace.of("Cycles", Mark.STEPS, cumulative, ranges))
                .build();
    }

    private static Chart history(String title, Axis y, Series series) {
        return Chart.of(title, title, CYCLES, y)
                .add(Trace.of(title, Mark.LINE, series.cycles(), series.values()))
                .build();
    }

    private static Trace rates(String label, Mark mark, List<CrackCharts.Rate> all) {
        return Trace.of(
                label,
                mark,
                all.stream()
                        .filter(rate -> rate.deltaKMpaSqrtM() != null && rate.metresPerCycle() > 0)
                        .toList(),
                rate -> Objects.requireNonNull(rate.deltaKMpaSqrtM()),
                CrackCharts.Rate::metresPerCycle);
    }
}
