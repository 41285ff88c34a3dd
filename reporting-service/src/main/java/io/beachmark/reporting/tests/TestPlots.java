package io.beachmark.reporting.tests;

import io.beachmark.events.Limits;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.chart.Axis;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Chart.Direction;
import io.beachmark.presentation.chart.Trace;
import io.beachmark.presentation.chart.Trace.Mark;
import io.beachmark.results.DamageResult;
import io.beachmark.results.LoadCharts;
import io.beachmark.results.Series;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import java.util.ArrayList;
import java.util.List;

/** Chooses and describes the charts of a test. */
final class TestPlots {
    static final Axis CYCLES = Axis.linearFromZero("Cycles", "");

    /** A threshold further above the damage than this factor would flatten the curve. */
    private static final double NEAR = 10;

    private TestPlots() {}

    /** Returns the charts that have something to show. */
    static List<Chart> of(TestResult result, TestCharts history) {
        List<Chart.Builder> charts = new ArrayList<>();
        if (result.crackGrowth() != null && history.crack() != null) {
            CrackPlots crack = new CrackPlots(result.crackGrowth(), history.crack());
            charts.addAll(
                    List.of(
                            crack.length(),
                            ForecastView.history(result, result.crackGrowth(), history.crack()),
                            crack.rate()));
        }
        LoadCharts load = history.load();
        if (result.damage() != null && load != null) {
            charts.add(damage(result.damage(), load.damage()));
            if (result.damage().hypotheses() != null) {
                charts.add(HypothesisTable.chart(history.hypotheses()));
            }
        }
        charts.add(againstCycles("stress-amplitude", "MPa", history.pulseStressMpa()));
        Limits limits = result.limitsInForce();
        charts.add(temperature(history.temperatureC(), limits));
        charts.add(frequency(history.frequencyHz(), limits));
        charts.add(againstCycles("stiffness", "kN/mm", history.stiffnessKnPerMm()));
        if (load != null) {
            charts.add(spectrum(load));
        }
        return charts.stream()
                .map(chart -> chart.simulated(result.simulated()).build())
                .filter(Chart::hasData)
                .toList();
    }

    private static Chart.Builder damage(DamageResult damage, Series history) {
        Chart.Builder chart =
                Chart.of("damage", "Damage", CYCLES, Axis.linearFromZero("Damage sum D", ""))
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

    private static Chart.Builder temperature(Series history, Limits limits) {
        Double most = limits.hasMaxTemperatureC() ? limits.getMaxTemperatureC() : null;
        return againstCycles("temperature", "°C", history).limit(Direction.Y, most, "Limit");
    }

    private static Chart.Builder frequency(Series history, Limits limits) {
        Double least = limits.hasMinFrequencyHz() ? limits.getMinFrequencyHz() : null;
        Double most = limits.hasMaxFrequencyHz() ? limits.getMaxFrequencyHz() : null;
        return againstCycles("frequency", "Hz", history)
                .limit(Direction.Y, least, "Lower limit")
                .limit(Direction.Y, most, "Upper limit");
    }

    private static Chart.Builder againstCycles(String id, String unit, Series history) {
        String name = Formats.words(id);
        return Chart.of(id, name, CYCLES, Axis.linear(name, unit))
                .add(Trace.of(name, Mark.LINE, history.cycles(), history.values()));
    }

    private static Chart.Builder spectrum(LoadCharts load) {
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
}
