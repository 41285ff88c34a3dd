package io.beachmark.reporting.tests.panels;

import io.beachmark.events.StressCalibration;
import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.table.Cell;
import io.beachmark.presentation.table.Column;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.tests.panels.PanelSection.Place;
import io.beachmark.reporting.ui.Figure;
import io.beachmark.results.RigAdvice;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestState;
import io.beachmark.results.UltrasonicResult;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pulses of an ultrasonic test. */
final class UltrasonicPanel implements TestPanel {
    /**
     * The section on the pulses.
     *
     * @param advice absent once the test has ended
     */
    record Pulses(
            @Nullable Badge advice, String calibration, List<Figure> figures, Table excursions) {}

    @Override
    public List<Chart.Builder> charts(TestResult result, TestCharts history) {
        return List.of(Histories.chart("stress-amplitude", "MPa", history.pulseStressMpa()));
    }

    @Override
    public List<PanelSection> sections(TestResult result, TestCharts history) {
        UltrasonicResult ultrasonic = result.ultrasonic();
        if (ultrasonic == null) {
            return List.of();
        }
        Pulses pulses =
                new Pulses(
                        result.state() == TestState.RUNNING ? badge(RigAdvice.of(result)) : null,
                        calibration(ultrasonic),
                        pulseFigures(ultrasonic),
                        excursions(ultrasonic));
        return List.of(new PanelSection(Place.ABOVE_CHARTS, "ultrasonic", pulses));
    }

    @Override
    public List<Table> tables(TestResult result, TestCharts history) {
        return List.of(
                Histories.table(
                        "Pulse stress", "Stress amplitude (MPa)", history.pulseStressMpa()));
    }

    @Override
    public List<String> calibrations(TestResult result) {
        return result.ultrasonic() == null ? List.of() : List.of(calibration(result.ultrasonic()));
    }

    private static String calibration(UltrasonicResult ultrasonic) {
        StressCalibration calibration = ultrasonic.calibration();
        return "%s: %s MPa/mm"
                .formatted(
                        calibration.getVersion(),
                        Formats.number(calibration.getStressFactorMpaPerMm()));
    }

    private static Table excursions(UltrasonicResult ultrasonic) {
        return Table.of("Temperature excursions", ultrasonic.excursions())
                .column(Column.name("Above the temperature limit"), UltrasonicPanel::kind)
                .column("From cycle", row -> Cell.count(row.fromCycle()))
                .column(Column.number("To cycle").asSecondary(), row -> Cell.count(row.toCycle()))
                .column(
                        Column.number("Peak"),
                        row -> Formats.number(row.peakTemperatureC(), 3) + " °C")
                .build();
    }

    private static Badge kind(UltrasonicResult.Excursion excursion) {
        return switch (excursion.kind()) {
            case MID_TEST -> new Badge("In mid-test", Tone.WARNING);
            case FINAL_SPIKE -> new Badge("Final spike", Tone.NEUTRAL);
            case UNDECIDED -> new Badge("Going on", Tone.WARNING);
        };
    }

    private static Badge badge(RigAdvice advice) {
        return switch (advice.action()) {
            case CONTINUE -> new Badge("Advice: continue", Tone.GOOD);
            case PAUSE_TO_COOL -> new Badge("Advice: pause to cool", Tone.WARNING);
            case STOP -> new Badge("Advice: stop", Tone.CRITICAL);
        };
    }

    private static List<Figure> pulseFigures(UltrasonicResult ultrasonic) {
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.of("Pulses", Formats.count(ultrasonic.pulses()), ""));
        UltrasonicResult.Level latest = ultrasonic.latest();
        if (latest != null) {
            figures.add(
                    Figure.of("Stress amplitude", Formats.number(latest.stressMpa()), "MPa")
                            .withNote(
                                    "latest pulse, at "
                                            + Formats.number(latest.amplitudeUm())
                                            + " µm"));
        }
        figures.add(apart("Ramp cycles", ultrasonic.rampCycles()));
        if (ultrasonic.breakOpenCycles() > 0) {
            figures.add(apart("Break-open cycles", ultrasonic.breakOpenCycles()));
        }
        UltrasonicResult.Overshoot overshoot = ultrasonic.overshoot();
        figures.add(
                overshoot == null
                        ? Figure.of("Overshoots", "None", "")
                        : new Figure(
                                "Overshoots",
                                Formats.count(overshoot.pulses()),
                                "",
                                "by up to " + Formats.number(overshoot.largestPercent(), 2) + " %",
                                Tone.WARNING));
        long midTest = ultrasonic.midTestExcursions();
        figures.add(
                Figure.of(
                                "Overheated in mid-test",
                                midTest == 0 ? "Never" : Formats.count(midTest, "time"),
                                "")
                        .withNote(
                                "limit "
                                        + Formats.number(ultrasonic.limits().getMaxTemperatureC())
                                        + " °C")
                        .inToneIf(midTest > 0, Tone.WARNING));
        return List.copyOf(figures);
    }

    private static Figure apart(String label, long cycles) {
        return Figure.of(label, Formats.count(cycles), "").withNote("not part of the life");
    }
}
