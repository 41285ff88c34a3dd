package io.beachmark.mechanics.comparison;

import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.mechanics.calculator.Traces;
import io.beachmark.mechanics.hypotheses.HypothesisCurves;
import io.beachmark.mechanics.hypotheses.LoadStep;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The comparisons as calculators. */
public final class ComparisonCalculators {
    /** Constructed, not measured. */
    private static final HypothesisRanking.Input PROGRAMMES =
            new HypothesisRanking.Input(
                    new HypothesisCurves(
                            new HypothesisCurves.Classical(10, 30, 200),
                            null,
                            new HypothesisCurves.Line(12, 34.8)),
                    List.of(
                            programme("A", 170, 260, 4.1e6),
                            programme("B", 190, 300, 1.0e6),
                            programme("C", 220, 280, 1.6e6)),
                    null,
                    false);

    /** S355 in reversed bending, from J. Lewandowski's thesis (Opole University of Technology). */
    private static final SeriesComparison.Input WELDS =
            new SeriesComparison.Input(
                    List.of(
                            weld("concave", "as welded", 69_000, 77_500, 6),
                            weld("convex", "as welded", 67_000, 74_000, 8),
                            weld("concave", "stress relieved", 15_100, 19_000, 8),
                            weld("convex", "stress relieved", 11_500, 17_500, 8)));

    public static final List<Calculator<?, ?>> ALL =
            List.of(
                    new Calculator<>(
                            "hypothesis-rankings",
                            Calculator.Subject.DAMAGE,
                            "Ranking of damage hypotheses",
                            "Sets the lives that each hypothesis predicts against tested ones, marks the unsafe predictions and ranks by the index Q (Swacha, Politechnika Bydgoska).",
                            HypothesisRanking.Input.class,
                            HypothesisRanking.class,
                            PROGRAMMES,
                            HypothesisRanking::of,
                            (in, out) -> plot(out)),
                    new Calculator<>(
                            "series-comparisons",
                            Calculator.Subject.SN_CURVES,
                            "Comparison of series",
                            "Orders the levels of each factor by life, between series that are otherwise alike, and gives every difference as a share of both lives.",
                            SeriesComparison.Input.class,
                            SeriesComparison.class,
                            WELDS,
                            SeriesComparison::of));

    private ComparisonCalculators() {}

    private static Plot plot(HypothesisRanking result) {
        List<Plot.Trace> traces = new ArrayList<>();
        for (HypothesisRanking.Entry entry :
                result.ranking().stream().filter(e -> e.q() != null).limit(4).toList()) {
            List<HypothesisRanking.Prediction> finite =
                    entry.predictions().stream().filter(p -> p.predictedCycles() != null).toList();
            traces.add(
                    Traces.of(
                            entry.code(),
                            Plot.Style.POINTS,
                            finite,
                            HypothesisRanking.Prediction::testedCycles,
                            HypothesisRanking.Prediction::predictedCycles));
        }
        DoubleSummaryStatistics tested =
                result.ranking().get(0).predictions().stream()
                        .mapToDouble(HypothesisRanking.Prediction::testedCycles)
                        .summaryStatistics();
        double[] ends = {tested.getMin() / 2, tested.getMax() * 2};
        traces.add(new Plot.Trace("Equal lives", Plot.Style.LINE, ends, ends));
        traces.add(
                new Plot.Trace(
                        "Twice the tested life",
                        Plot.Style.DASHED_LINE,
                        ends,
                        new double[] {ends[0] * 2, ends[1] * 2}));
        traces.add(
                new Plot.Trace(
                        "Half the tested life",
                        Plot.Style.DASHED_LINE,
                        ends,
                        new double[] {ends[0] / 2, ends[1] / 2}));
        return new Plot(
                "The best hypotheses; points above the line are unsafe",
                new Plot.Axis("Tested life (cycles)", true),
                new Plot.Axis("Predicted life (cycles)", true),
                traces);
    }

    private static TestedProgramme programme(
            String name, double lowMpa, double highMpa, double life) {
        return new TestedProgramme(
                name, List.of(new LoadStep(lowMpa, 90_000), new LoadStep(highMpa, 10_000)), life);
    }

    private static TestSeries weld(
            String fillet, String state, double initiation, double failure, double scatter) {
        return new TestSeries(
                fillet + ", " + state,
                List.of(
                        new TestSeries.Factor("fillet", fillet),
                        new TestSeries.Factor("heat treatment", state)),
                initiation,
                failure,
                scatter);
    }
}
