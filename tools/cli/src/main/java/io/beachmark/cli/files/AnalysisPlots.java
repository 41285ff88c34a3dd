package io.beachmark.cli.files;

import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.LoadCharts;
import io.beachmark.results.Series;
import io.beachmark.results.TestCharts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Chooses the charts that an analysis has data for. */
final class AnalysisPlots {
    private static final Plot.Axis CYCLES = new Plot.Axis("Cycles", false);

    private AnalysisPlots() {}

    static List<Plot> of(TestCharts charts) {
        List<Plot> plots = new ArrayList<>();
        LoadCharts load = charts.load();
        if (load != null) {
            plots.add(history("Damage", "Damage sum of closed cycles", load.damage()));
            plots.add(
                    RangeTally.spectrum(
                            load.spectrum().ranges(),
                            load.spectrum().cumulativeCounts(),
                            load.unit()));
        }
        CrackCharts crack = charts.crack();
        if (crack != null) {
            Plot.Trace lengths =
                    new Plot.Trace(
                            "Readings",
                            Plot.Style.POINTS,
                            crack.readings().stream()
                                    .mapToDouble(reading -> (double) reading.cycle())
                                    .toArray(),
                            crack.readings().stream()
                                    .mapToDouble(CrackCharts.Reading::lengthMm)
                                    .toArray());
            plots.add(
                    new Plot(
                            "Crack length",
                            CYCLES,
                            new Plot.Axis("Length (mm)", false),
                            List.of(lengths)));
            plots.add(
                    new Plot(
                            "Crack growth rate",
                            new Plot.Axis("ΔK (MPa·√m)", true),
                            new Plot.Axis("da/dN (m/cycle)", true),
                            List.of(
                                    rates("Secant", Plot.Style.OPEN_POINTS, crack.secant()),
                                    rates("Polynomial", Plot.Style.POINTS, crack.polynomial()))));
        }
        plots.add(history("Stiffness", "Stiffness (kN/mm)", charts.stiffnessKnPerMm()));
        plots.add(history("Temperature", "Temperature (°C)", charts.temperatureC()));
        return plots.stream().filter(plot -> plot.traces().get(0).x().length > 0).toList();
    }

    private static Plot history(String title, String label, Series series) {
        Plot.Style style = series.cycles().length > 1 ? Plot.Style.LINE : Plot.Style.POINTS;
        return new Plot(
                title,
                CYCLES,
                new Plot.Axis(label, false),
                List.of(new Plot.Trace(title, style, series.cycles(), series.values())));
    }

    private static Plot.Trace rates(String label, Plot.Style style, List<CrackCharts.Rate> all) {
        List<CrackCharts.Rate> rates =
                all.stream()
                        .filter(rate -> rate.deltaKMpaSqrtM() != null && rate.metresPerCycle() > 0)
                        .toList();
        return new Plot.Trace(
                label,
                style,
                rates.stream()
                        .mapToDouble(rate -> Objects.requireNonNull(rate.deltaKMpaSqrtM()))
                        .toArray(),
                rates.stream().mapToDouble(CrackCharts.Rate::metresPerCycle).toArray());
    }
}
