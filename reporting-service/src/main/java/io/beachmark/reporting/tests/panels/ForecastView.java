package io.beachmark.reporting.tests.panels;

import io.beachmark.mechanics.forecast.BandPoint;
import io.beachmark.mechanics.forecast.CycleRange;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.chart.Axis;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Trace;
import io.beachmark.reporting.ui.Figure;
import io.beachmark.reporting.ui.Moment;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.CrackGrowthResult;
import io.beachmark.results.Forecast;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestState;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/** A crack's forecast on the page of its test: the figures, the band and how it has narrowed. */
final class ForecastView {
    private static final String FORECAST = "Forecast";
    private static final String INTERVAL = "90 % interval";

    private ForecastView() {}

    static List<Figure> figures(Forecast forecast, long lastCycle) {
        CycleRange left = forecast.remainingCycles();
        List<Figure> figures = new ArrayList<>();
        figures.add(
                Figure.of("Cycles left", rounded(left.median()), "")
                        .withNote("90 %: " + rounded(left.low()) + " to " + rounded(left.high())));
        Forecast.TimeRange at = forecast.failureAt();
        if (at != null) {
            boolean late = at.median().isBefore(Instant.now());
            figures.add(
                    Figure.of(
                                    late ? "Failure was expected" : "Failure expected",
                                    new Moment(at.median()).relative(),
                                    "")
                            .withNote(
                                    late
                                            ? "had the test gone on"
                                            : "90 %: "
                                                    + fromNow(at.low())
                                                    + " to "
                                                    + fromNow(at.high())));
        }
        Instant readAt = forecast.nextReadingAt();
        boolean due =
                forecast.nextReadingCycle() <= lastCycle
                        || (readAt != null && readAt.isBefore(Instant.now().plusSeconds(5)));
        figures.add(
                Figure.of("Next reading at cycle", Formats.count(forecast.nextReadingCycle()), "")
                        .withNote(
                                due
                                        ? "due now"
                                        : readAt == null ? "" : new Moment(readAt).relative()));
        return figures;
    }

    /** Draws the expected path on a chart of length against cycles. */
    static void addBand(Chart.Builder chart, List<BandPoint> band) {
        double[] cycles =
                band.stream()
                        .flatMapToLong(
                                point -> LongStream.of(point.cycle().low(), point.cycle().high()))
                        .sorted()
                        .distinct()
                        .asDoubleStream()
                        .toArray();
        double[] shortest =
                Arrays.stream(cycles)
                        .map(cycle -> lengthMmAt(band, CycleRange::high, cycle))
                        .toArray();
        double[] longest =
                Arrays.stream(cycles)
                        .map(cycle -> lengthMmAt(band, CycleRange::low, cycle))
                        .toArray();
        chart.add(Trace.band(INTERVAL, cycles, shortest, longest).inGroup(FORECAST))
                .add(
                        Trace.of(
                                        FORECAST,
                                        Trace.Mark.DASHED,
                                        band,
                                        point -> (double) point.cycle().median(),
                                        BandPoint::lengthMm)
                                .inGroup(FORECAST));
    }

    /** Plots the cycle of failure as it was forecast while the crack grew. */
    static Chart.Builder history(TestResult result, CrackGrowthResult crack, CrackCharts charts) {
        List<CrackCharts.PastForecast> past = new ArrayList<>(charts.forecasts());
        Forecast now = crack.forecast();
        if (now != null) {
            past.removeIf(each -> each.cycle() >= crack.cycle());
            past.add(
                    new CrackCharts.PastForecast(
                            crack.cycle(),
                            crack.lengthMm(),
                            now.failureCycle(),
                            now.basis().siblings().size()));
        }
        TestResult.Ending ending = result.state() == TestState.FAILED ? result.ending() : null;
        double[] lengths = past.stream().mapToDouble(CrackCharts.PastForecast::lengthMm).toArray();
        boolean wide =
                past.stream()
                        .anyMatch(
                                each -> each.failureCycle().high() > 4 * each.failureCycle().low());
        String label = "Cycle of failure";
        return Chart.of(
                        "forecast",
                        "Forecast as the crack grew",
                        Axis.linear("Crack length", "mm"),
                        wide ? Axis.log(label, "") : Axis.linear(label, ""))
                .note(now == null ? "" : "Now from " + now.basis().summary())
                .add(
                        Trace.band(
                                        INTERVAL,
                                        lengths,
                                        cycles(past, CycleRange::low),
                                        cycles(past, CycleRange::high))
                                .inGroup(FORECAST))
                .add(
                        Trace.of(
                                        "Median",
                                        Trace.Mark.POINTS,
                                        lengths,
                                        cycles(past, CycleRange::median))
                                .inGroup(FORECAST))
                .limit(
                        Chart.Direction.Y,
                        ending == null ? null : Double.valueOf((double) ending.cycle()),
                        "Failed");
    }

    private static double[] cycles(
            List<CrackCharts.PastForecast> past, ToLongFunction<CycleRange> end) {
        return past.stream()
                .mapToLong(each -> end.applyAsLong(each.failureCycle()))
                .asDoubleStream()
                .toArray();
    }

    private static double lengthMmAt(
            List<BandPoint> band, ToLongFunction<CycleRange> end, double cycle) {
        for (int i = 1; i < band.size(); i++) {
            long from = end.applyAsLong(band.get(i - 1).cycle());
            long to = end.applyAsLong(band.get(i).cycle());
            if (to > cycle) {
                double fromMm = band.get(i - 1).lengthMm();
                return fromMm + (band.get(i).lengthMm() - fromMm) * (cycle - from) / (to - from);
            }
        }
        return band.get(band.size() - 1).lengthMm();
    }

    /** A forecast has no more than three digits that mean anything. */
    private static String rounded(long cycles) {
        return Formats.count(new BigDecimal(cycles).round(new MathContext(3)).longValue());
    }

    private static String fromNow(Instant at) {
        Duration left = Duration.between(Instant.now(), at);
        return left.isNegative() ? "now" : Formats.duration(left);
    }
}
