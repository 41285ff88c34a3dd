package io.beachmark.reporting.tests.panels;

import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.presentation.chart.Axis;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Chart.Direction;
import io.beachmark.presentation.chart.Trace;
import io.beachmark.presentation.chart.Trace.Mark;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.tests.panels.PanelSection.Place;
import io.beachmark.reporting.ui.Figure;
import io.beachmark.results.CountingResult;
import io.beachmark.results.DamageResult;
import io.beachmark.results.LoadCharts;
import io.beachmark.results.Series;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A test's counted cycles and their damage. */
final class LoadPanel implements TestPanel {
    /** A threshold further above the damage than this factor would flatten the curve. */
    private static final double NEAR = 10;

    @Override
    public List<Figure> figures(TestResult result) {
        List<Figure> figures = new ArrayList<>();
        if (result.damage() != null) {
            figures.add(damageFigure(result.damage()));
        }
        CountingResult counting = result.counting();
        if (counting != null && counting.largestRange() != null) {
            figures.add(
                    Figure.of(
                            "Largest range",
                            Formats.number(counting.largestRange()),
                            counting.unit()));
        }
        return figures;
    }

    @Override
    public List<Chart.Builder> charts(TestResult result, TestCharts history) {
        return result.damage() == null || history.load() == null
                ? List.of()
                : List.of(damageChart(result.damage(), history.load().damage()));
    }

    @Override
    public List<Chart.Builder> lastCharts(TestResult result, TestCharts history) {
        return history.load() == null ? List.of() : List.of(spectrumChart(history.load()));
    }

    @Override
    public List<PanelSection> sections(TestResult result, TestCharts history) {
        LoadCharts load = history.load();
        return load == null || load.matrix().counts().length == 0
                ? List.of()
                : List.of(new PanelSection(Place.AMONG_CHARTS, "rainflow", RainflowTable.of(load)));
    }

    @Override
    public List<Table> tables(TestResult result, TestCharts history) {
        LoadCharts load = history.load();
        return load == null
                ? List.of()
                : List.of(
                        Histories.table("Damage", "Damage sum", load.damage()),
                        spectrum(load),
                        matrix(load));
    }

    private static Figure damageFigure(DamageResult damage) {
        return switch (damage.state()) {
            case NO_DAMAGE -> Figure.of("Damage", "None", "").withNote("no cycle has done any");
            case ACCUMULATING -> damageSum(damage);
            case STATIC_FAILURE -> noSum("Static failure", "a stress exceeded the strength");
            case OUTSIDE_MODEL -> noSum("Outside the model", "a stress lies far above the curve");
        };
    }

    private static Figure damageSum(DamageResult damage) {
        double total = Objects.requireNonNull(damage.total());
        double limit = damage.detail() == null ? 1 : damage.detail().damageLimit();
        return Figure.of("Damage", Formats.number(total, 3), "")
                .withNote(
                        total < limit
                                ? "predicted life ends at " + Formats.number(limit)
                                : "past the predicted life")
                .inToneIf(total >= limit, Tone.WARNING);
    }

    private static Figure noSum(String state, String reason) {
        return new Figure("Damage", state, "", reason, Tone.CRITICAL);
    }

    private static Chart.Builder damageChart(DamageResult damage, Series history) {
        Chart.Builder chart =
                Chart.of(
                                "damage",
                                "Damage",
                                Histories.CYCLES,
                                Axis.linearFromZero("Damage sum D", ""))
                        .note(damage.method())
                        .add(Trace.of("Damage", Mark.LINE, history.cycles(), history.values()));
        Double total = damage.total();
        for (DamageResult.Threshold threshold : damage.thresholds()) {
            if (total == null || threshold.damage() <= NEAR * total) {
                String label = "Alert at " + Formats.number(threshold.damage());
                chart.limit(Direction.Y, threshold.damage(), label);
            }
        }
        return chart;
    }

    private static Chart.Builder spectrumChart(LoadCharts load) {
        LoadCharts.Spectrum steps = load.spectrum();
        Axis cycles = new Axis("Cumulative cycles", "", Axis.Scale.LOG, true);
        String width = Formats.number(load.classWidth()) + " " + load.unit();
        return Chart.of(
                        "spectrum",
                        "Load spectrum",
                        cycles,
                        Axis.linearFromZero("Range", load.unit()))
                .note("Cycles in each class and all larger ones; classes of " + width)
                .add(Trace.of("Spectrum", Mark.STEPS, steps.cumulativeCounts(), steps.ranges()));
    }

    private static Table spectrum(LoadCharts load) {
        LoadCharts.Spectrum spectrum = load.spectrum();
        return Table.of("Spectrum", Histories.places(spectrum.ranges()))
                .column("Range up to (" + load.unit() + ")", i -> spectrum.ranges()[i])
                .column("Cycles", i -> spectrum.counts()[i])
                .column("Cumulative cycles", i -> spectrum.cumulativeCounts()[i])
                .build();
    }

    private static Table matrix(LoadCharts load) {
        LoadCharts.Matrix matrix = load.matrix();
        return Table.of("Rainflow matrix", Histories.places(matrix.ranges()))
                .column("Range up to (" + load.unit() + ")", i -> matrix.ranges()[i])
                .column("Mean up to (" + load.unit() + ")", i -> matrix.means()[i])
                .column("Cycles", i -> matrix.counts()[i])
                .build();
    }
}
