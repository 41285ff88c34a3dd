package io.beachmark.reporting.tests.panels;

import io.beachmark.mechanics.crack.ParisFit;
import io.beachmark.mechanics.laws.LawFit;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.chart.Axis;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Chart.Direction;
import io.beachmark.presentation.chart.Trace;
import io.beachmark.presentation.chart.Trace.Mark;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.CrackCharts.Rate;
import io.beachmark.results.CrackCharts.Reading;
import io.beachmark.results.CrackGrowthResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The charts of a test's crack. */
final class CrackPlots {
    private static final String FLAGGED = "Flagged, not fitted";

    private final CrackGrowthResult result;
    private final CrackCharts history;
    private final boolean hasDeltaK;
    private final boolean hasDeltaJ;

    CrackPlots(CrackGrowthResult result, CrackCharts history) {
        this.result = result;
        this.history = history;
        this.hasDeltaK = history.secant().stream().anyMatch(r -> r.deltaKMpaSqrtM() != null);
        this.hasDeltaJ = history.secant().stream().anyMatch(r -> r.deltaJMpaM() != null);
    }

    Chart.Builder length() {
        Chart.Builder chart =
                Chart.of(
                                "crack-length",
                                "Crack length",
                                Histories.CYCLES,
                                Axis.linear("Crack length", "mm"))
                        .note(Formats.count(result.readingCount(), "reading"))
                        .limit(Direction.Y, result.criticalLengthMm(), "Critical length");
        Map<String, List<Reading>> series = new LinkedHashMap<>();
        history.readings().stream()
                .filter(reading -> reading.flags().isEmpty())
                .forEach(
                        reading ->
                                series.computeIfAbsent(site(reading), name -> new ArrayList<>())
                                        .add(reading));
        series.forEach(
                (label, readings) -> chart.add(readings(label, Mark.POINTS, readings.stream())));
        ForecastView.addBand(chart, history.band());
        List<Reading> flagged =
                history.readings().stream().filter(r -> !r.flags().isEmpty()).toList();
        Predicate<Reading> corrected = reading -> reading.flags().contains("superseded");
        return chart.add(
                        readings(
                                FLAGGED,
                                Mark.OPEN_POINTS,
                                flagged.stream().filter(corrected.negate())))
                .add(
                        readings(
                                "Corrected since",
                                Mark.OPEN_POINTS,
                                flagged.stream().filter(corrected)));
    }

    /** Plots da/dN against ΔJ or ΔK, or against the crack length if the test gives neither. */
    Chart.Builder rate() {
        Axis x =
                hasDeltaJ
                        ? Axis.log("ΔJ", "MPa·m")
                        : hasDeltaK ? Axis.log("ΔK", "MPa·√m") : Axis.linear("Crack length", "mm");
        Chart.Builder chart =
                Chart.of("growth-rate", "Crack growth rate", x, Axis.log("da/dN", "m/cycle"));
        CrackGrowthResult.Paris paris = hasDeltaJ ? null : result.paris();
        addMethod(
                chart,
                "Secant",
                history.secant(),
                paris == null ? null : paris.secant(),
                Mark.LINE);
        addMethod(
                chart,
                "Seven-point",
                history.polynomial(),
                paris == null ? null : paris.polynomial(),
                Mark.DASHED);
        LawFit fit = result.dowlingBegley();
        if (fit != null) {
            List<Double> ends = List.of(fit.minDrivingForce(), fit.maxDrivingForce());
            chart.add(
                    Trace.of(
                                    "Secant fit",
                                    Mark.LINE,
                                    ends,
                                    j -> j,
                                    j -> fit.c() * Math.pow(j, fit.m()))
                            .inGroup("Secant"));
        }
        Stream<Rate> all = Stream.concat(history.secant().stream(), history.polynomial().stream());
        return chart.note(rateNote())
                .add(rates(FLAGGED, Mark.OPEN_POINTS, all.filter(r -> !r.flags().isEmpty())));
    }

    private String rateNote() {
        if (hasDeltaJ) {
            return "Dowling-Begley fit: da/dN = C · ΔJᵐ";
        }
        return hasDeltaK
                ? "Paris fit: da/dN = C · ΔKᵐ"
                : "Give the test a geometry and a load for ΔK and a fit.";
    }

    private void addMethod(
            Chart.Builder chart, String name, List<Rate> rates, @Nullable ParisFit fit, Mark line) {
        chart.add(rates(name, Mark.POINTS, rates.stream().filter(r -> r.flags().isEmpty())));
        if (fit != null) {
            double[] ends = {fit.minDeltaKMpaSqrtM(), fit.maxDeltaKMpaSqrtM()};
            double[] fitted =
                    Arrays.stream(ends)
                            .map(k -> Math.pow(10, fit.log10C() + fit.m() * Math.log10(k)))
                            .toArray();
            chart.add(Trace.of(name + " fit", line, ends, fitted).inGroup(name));
        }
    }

    private Trace rates(String label, Mark mark, Stream<Rate> rates) {
        List<Rate> drawable =
                rates.filter(rate -> rate.metresPerCycle() > 0 && driver(rate) != null).toList();
        return Trace.of(
                label,
                mark,
                drawable,
                rate -> Objects.requireNonNull(driver(rate)),
                Rate::metresPerCycle);
    }

    private @Nullable Double driver(Rate rate) {
        if (hasDeltaJ) {
            return rate.deltaJMpaM();
        }
        return hasDeltaK ? rate.deltaKMpaSqrtM() : Double.valueOf(rate.lengthMm());
    }

    private static String site(Reading reading) {
        String face = reading.face() == null ? "" : ", " + reading.face();
        return (reading.crack() == null ? "Readings" : "Crack " + reading.crack()) + face;
    }

    private static Trace readings(String label, Mark mark, Stream<Reading> readings) {
        return Trace.of(label, mark, readings.toList(), r -> (double) r.cycle(), Reading::lengthMm);
    }
}
