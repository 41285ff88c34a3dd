package io.beachmark.reporting.tests.panels;

import io.beachmark.mechanics.crack.ParisFit;
import io.beachmark.mechanics.laws.LawFit;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.tests.panels.PanelSection.Place;
import io.beachmark.reporting.ui.Figure;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.CrackCharts.PastForecast;
import io.beachmark.results.CrackCharts.Rate;
import io.beachmark.results.CrackCharts.Reading;
import io.beachmark.results.CrackGrowthResult;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import java.util.ArrayList;
import java.util.List;

/** A test's cracks, their growth rates and their forecast. */
final class CrackPanel implements TestPanel {
    @Override
    public List<Figure> figures(TestResult result) {
        CrackGrowthResult crack = result.crackGrowth();
        if (crack == null) {
            return List.of();
        }
        List<Figure> figures = new ArrayList<>();
        int cracks = crack.cracks().size();
        String label = cracks == 1 ? "Crack length" : "Longest of " + cracks + " cracks";
        Double critical = crack.criticalLengthMm();
        String note = critical == null ? "" : "critical at " + Formats.number(critical) + " mm";
        figures.add(
                Figure.of(label, Formats.number(crack.lengthMm()), "mm")
                        .withNote(note)
                        .inToneIf(critical != null && crack.lengthMm() >= critical, Tone.CRITICAL));
        if (crack.forecast() != null) {
            figures.addAll(ForecastView.figures(crack.forecast(), result.lastCycle()));
        }
        Double rate = crack.metresPerCycle();
        Double deltaK = crack.deltaKMpaSqrtM();
        if (rate != null) {
            String at = deltaK == null ? "" : "ΔK " + Formats.number(deltaK, 3) + " MPa·√m";
            figures.add(Figure.of("da/dN (m/cycle)", Formats.number(rate, 3), "").withNote(at));
        }
        LawFit inDeltaJ = crack.dowlingBegley();
        ParisFit fit = crack.paris() == null ? null : crack.paris().secant();
        if (inDeltaJ != null) {
            figures.add(
                    Figure.of("Dowling-Begley m", Formats.number(inDeltaJ.m(), 3), "")
                            .withNote("log₁₀ C = " + Formats.number(inDeltaJ.log10C())));
        } else if (fit != null) {
            figures.add(
                    Figure.of("Paris m, secant", Formats.number(fit.m(), 3), "")
                            .withNote("log₁₀ C = " + Formats.number(fit.log10C())));
        }
        return figures;
    }

    @Override
    public List<Chart.Builder> charts(TestResult result, TestCharts history) {
        if (result.crackGrowth() == null || history.crack() == null) {
            return List.of();
        }
        CrackPlots plots = new CrackPlots(result.crackGrowth(), history.crack());
        return List.of(
                plots.length(),
                ForecastView.history(result, result.crackGrowth(), history.crack()),
                plots.rate());
    }

    @Override
    public List<PanelSection> sections(TestResult result, TestCharts history) {
        return result.crackGrowth() == null
                ? List.of()
                : List.of(new PanelSection(Place.METHODS, "crackMethods", result.crackGrowth()));
    }

    @Override
    public List<Table> tables(TestResult result, TestCharts history) {
        CrackCharts crack = history.crack();
        return crack == null
                ? List.of()
                : List.of(
                        readings(crack),
                        rates("Secant rates", crack.secant()),
                        rates("Polynomial rates", crack.polynomial()),
                        forecasts(crack));
    }

    @Override
    public List<Table> printedTables(TestResult result, TestCharts history) {
        return history.crack() == null ? List.of() : List.of(readings(history.crack()));
    }

    private static Table readings(CrackCharts crack) {
        return Table.of("Crack readings", crack.readings())
                .column("Cycle", Reading::cycle)
                .column("Length (mm)", Reading::lengthMm)
                .column("Crack", Reading::crack)
                .column("Face", Reading::face)
                .column("Method", Reading::method)
                .column("Flags", reading -> String.join(", ", reading.flags()))
                .build();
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
}
