package io.beachmark.reporting.tests.panels;

import io.beachmark.events.Limits;
import io.beachmark.fold.condition.FailureResult;
import io.beachmark.fold.condition.FailureTracker;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Chart.Direction;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.ui.Figure;
import io.beachmark.results.ConditionResult;
import io.beachmark.results.Series;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A specimen's temperature, frequency and stiffness. */
final class ConditionPanel implements TestPanel {
    @Override
    public List<Figure> figures(TestResult result) {
        List<Figure> figures = new ArrayList<>();
        if (result.condition() != null) {
            addTemperature(figures, result.limitsInForce(), result.condition());
            addResponse(figures, result.condition());
        }
        return figures;
    }

    @Override
    public List<Chart.Builder> charts(TestResult result, TestCharts history) {
        Limits limits = result.limitsInForce();
        return List.of(
                temperature(history.temperatureC(), limits),
                withEvidence(
                        frequency(history.frequencyHz(), limits),
                        result,
                        "frequency",
                        "stableFrequencyHz"),
                withEvidence(
                        Histories.chart("stiffness", "kN/mm", history.stiffnessKnPerMm()),
                        result,
                        "stiffness",
                        "referenceStiffnessKnPerMm"));
    }

    @Override
    public List<Table> tables(TestResult result, TestCharts history) {
        return List.of(
                Histories.table("Temperature", "Temperature (°C)", history.temperatureC()),
                Histories.table("Frequency", "Frequency (Hz)", history.frequencyHz()),
                Histories.table("Stiffness", "Stiffness (kN/mm)", history.stiffnessKnPerMm()));
    }

    /** Marks the failure and its reference on the chart of the quantity that showed it. */
    private static Chart.Builder withEvidence(
            Chart.Builder chart, TestResult result, String quantity, String reference) {
        TestResult.Ending ending = result.ending();
        FailureResult failure = result.get(FailureTracker.RESULT);
        if (ending == null || failure == null || !ending.cause().startsWith(quantity)) {
            return chart;
        }
        return chart.limit(Direction.X, (double) ending.cycle(), "Failure")
                .limit(Direction.Y, failure.evidence().get(reference), "Reference");
    }

    private static void addTemperature(
            List<Figure> figures, Limits limits, ConditionResult condition) {
        Double now = condition.temperatureC();
        if (now == null) {
            return;
        }
        boolean isOver = limits.hasMaxTemperatureC() && now > limits.getMaxTemperatureC();
        double highest = Objects.requireNonNullElse(condition.maxTemperatureC(), now);
        String note = isOver ? "above its limit" : "highest " + Formats.number(highest, 3) + " °C";
        figures.add(
                Figure.of("Temperature", Formats.number(now, 3), "°C")
                        .withNote(note)
                        .inToneIf(isOver, Tone.WARNING));
    }

    private static void addResponse(List<Figure> figures, ConditionResult condition) {
        Double frequency = condition.frequencyHz();
        if (frequency != null) {
            figures.add(Figure.of("Frequency", Formats.number(frequency), "Hz"));
        }
        Double stiffness = condition.stiffnessKnPerMm();
        Double drop = condition.stiffnessDropPercent();
        if (stiffness != null) {
            figures.add(
                    Figure.of("Stiffness", Formats.number(stiffness), "kN/mm")
                            .withNote(drop == null ? "" : change(drop)));
        }
    }

    private static String change(double dropPercent) {
        String side = dropPercent < 0 ? "above" : "below";
        return Formats.count(Math.abs(dropPercent)) + " % " + side + " reference";
    }

    private static Chart.Builder temperature(Series history, Limits limits) {
        Double most = limits.hasMaxTemperatureC() ? limits.getMaxTemperatureC() : null;
        return Histories.chart("temperature", "°C", history).limit(Direction.Y, most, "Limit");
    }

    private static Chart.Builder frequency(Series history, Limits limits) {
        Double least = limits.hasMinFrequencyHz() ? limits.getMinFrequencyHz() : null;
        Double most = limits.hasMaxFrequencyHz() ? limits.getMaxFrequencyHz() : null;
        return Histories.chart("frequency", "Hz", history)
                .limit(Direction.Y, least, "Lower limit")
                .limit(Direction.Y, most, "Upper limit");
    }
}
