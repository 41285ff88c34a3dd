package io.beachmark.reporting.pages.tests;

import io.beachmark.mechanics.crack.ParisFit;
import io.beachmark.reporting.pages.chart.Axis;
import io.beachmark.reporting.pages.chart.Chart;
import io.beachmark.reporting.pages.chart.Chart.Direction;
import io.beachmark.reporting.pages.chart.Trace;
import io.beachmark.reporting.pages.chart.Trace.Mark;
import io.beachmark.reporting.pages.view.Formats;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.CrackCharts.Rate;
import io.beachmark.results.CrackCharts.Reading;
import io.beachmark.results.CrackGrowthResult;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The charts of a test's crack. */
final class CrackPlots {
    private static final String FLAGGED = "Flagged, not fitted";

    private final CrackGrowthResult result;
    private final CrackCharts history;
    private final boolean hasDeltaK;

    CrackPlots(CrackGrowthResult result, CrackCharts history) {
        this.result = result;
        this.history = history;
        this.hasDeltaK = history.secant().stream().anyMatch(r -> r.deltaKMpaSqrtM() != null);
    }

    Chart.Builder length() {
        List<Reading> all = history.readings();
        Axis length = Axis.linear("Crack length", "mm");
        return Chart.of("crack-length", "Crack length", TestPlots.CYCLES, length)
                .note(Formats.count(result.readingCount(), "reading"))
                .add(readings("Readings", Mark.POINTS, all, false))
                .add(readings(FLAGGED, Mark.OPEN_POINTS, all, true))
                .limit(Direction.Y, result.criticalLengthMm(), "Critical length");
    }

    /** Plots da/dN against ΔK, or against the crack length if the test gives no geometry. */
    Chart.Builder rate() {
        CrackGrowthResult.Paris paris =
                Objects.requireNonNullElse(result.paris(), new CrackGrowthResult.Paris(null, null));
        Axis x = hasDeltaK ? Axis.log("ΔK", "MPa·√m") : Axis.linear("Crack length", "mm");
        Chart.Builder chart =
                Chart.of("growth-rate", "Crack growth rate", x, Axis.log("da/dN", "m/cycle"))
                        .note(
                                hasDeltaK
                                        ? "Paris fit: da/dN = C · ΔKᵐ"
                                        : "Give the test a geometry and a load for ΔK and a fit.");
        addMethod(chart, "Secant", history.secant(), paris.secant(), Mark.LINE);
        addMethod(chart, "Seven-point", history.polynomial(), paris.polynomial(), Mark.DASHED);
        Stream<Rate> all = Stream.concat(history.secant().stream(), history.polynomial().stream());
        return chart.add(rates(FLAGGED, Mark.OPEN_POINTS, all.filter(r -> !r.flags().isEmpty())));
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
                rates.filter(rate -> rate.metresPerCycle() > 0)
                        .filter(rate -> !hasDeltaK || rate.deltaKMpaSqrtM() != null)
                        .toList();
        return Trace.of(label, mark, drawable, CrackPlots::driver, Rate::metresPerCycle);
    }

    private static double driver(Rate rate) {
        return Objects.requireNonNullElse(rate.deltaKMpaSqrtM(), rate.lengthMm());
    }

    private static Trace readings(String label, Mark mark, List<Reading> all, boolean flagged) {
        List<Reading> chosen = all.stream().filter(r -> r.flags().isEmpty() != flagged).toList();
        return Trace.of(label, mark, chosen, r -> (double) r.cycle(), Reading::lengthMm);
    }
}
