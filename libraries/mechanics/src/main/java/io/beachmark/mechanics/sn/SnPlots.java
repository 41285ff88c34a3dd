package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.mechanics.calculator.Plot.Style;
import io.beachmark.mechanics.calculator.Plot.Trace;
import io.beachmark.mechanics.calculator.Traces;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.statistics.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** S-N diagrams: life across and stress up, both logarithmic. */
public final class SnPlots {
    private static final int STEPS = 24;

    private SnPlots() {}

    /** Draws the specimens and some curves. */
    public static Plot diagram(String stressLabel, List<SnPoint> points, List<Trace> curves) {
        List<Trace> traces = new ArrayList<>();
        traces.add(
                Traces.of(
                        "Failures",
                        Style.POINTS,
                        Points.failures(points),
                        SnPoint::cycles,
                        SnPoint::stressMpa));
        traces.add(
                Traces.of(
                        "Run-outs",
                        Style.OPEN_POINTS,
                        points.stream().filter(SnPoint::runOut).toList(),
                        SnPoint::cycles,
                        SnPoint::stressMpa));
        traces.addAll(curves);
        traces.removeIf(trace -> trace.x().length == 0);
        return new Plot(
                "S-N diagram",
                new Plot.Axis("Life N (cycles)", true),
                new Plot.Axis(stressLabel, true),
                traces);
    }

    /** Returns stresses spread evenly over those of the failures, for a smooth curve. */
    public static List<Double> grid(List<SnPoint> points) {
        DoubleSummaryStatistics range = Points.stresses(Points.failures(points));
        if (range.getCount() == 0) {
            return List.of();
        }
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(
                        i ->
                                Math.min(
                                        range.getMax(),
                                        range.getMin()
                                                * Math.pow(
                                                        range.getMax() / range.getMin(),
                                                        (double) i / STEPS)))
                .toList();
    }

    /** Draws a fitted curve with the confidence band of the curve and the prediction band. */
    public static List<Trace> bands(List<Life> lives) {
        Function<Life, Interval> band =
                life -> Objects.requireNonNullElse(life.bandCycles(), life.confidenceCycles());
        return List.of(
                Traces.of("Fitted curve", Style.LINE, lives, Life::cycles, Life::stressMpa),
                Traces.of(
                                "Confidence band, low",
                                Style.DASHED_LINE,
                                lives,
                                l -> band.apply(l).low(),
                                Life::stressMpa)
                        .inGroup("Confidence band"),
                Traces.of(
                                "Confidence band, high",
                                Style.DASHED_LINE,
                                lives,
                                l -> band.apply(l).high(),
                                Life::stressMpa)
                        .inGroup("Confidence band"),
                Traces.of(
                                "Prediction band, low",
                                Style.DASHED_LINE,
                                lives,
                                l -> l.predictionCycles().low(),
                                Life::stressMpa)
                        .inGroup("Prediction band"),
                Traces.of(
                                "Prediction band, high",
                                Style.DASHED_LINE,
                                lives,
                                l -> l.predictionCycles().high(),
                                Life::stressMpa)
                        .inGroup("Prediction band"));
    }

    /**
     * Draws a curve over the stresses of the failures. A fatigue limit runs on to the longest test.
     */
    public static Trace curve(String label, SnCurve curve, List<SnPoint> points) {
        DoubleSummaryStatistics range = Points.stresses(Points.failures(points));
        double longest = points.stream().mapToDouble(SnPoint::cycles).max().orElse(1);
        double knee = curve.kneeStressMpa().orElse(range.getMin());
        List<double[]> corners = new ArrayList<>();
        for (double stress :
                new double[] {
                    Math.max(range.getMax(), knee), knee, Math.min(range.getMin(), knee)
                }) {
            curve.log10Life(stress)
                    .ifPresent(life -> corners.add(new double[] {Math.pow(10, life), stress}));
        }
        if (curve.belowKnee() == SnCurve.BelowKnee.ORIGINAL
                && longest > corners.get(corners.size() - 1)[0]) {
            corners.add(new double[] {longest, knee});
        }
        corners.removeIf(corner -> !Double.isFinite(corner[0]) || corner[0] <= 0);
        return Traces.of(label, Style.LINE, corners, corner -> corner[0], corner -> corner[1]);
    }

    /** Draws a design curve. Its fatigue limit runs on to the longest test. */
    public static Trace designCurve(
            String label, List<CurvePoint> curve, @Nullable Double limitMpa, List<SnPoint> points) {
        List<CurvePoint> drawn = new ArrayList<>(curve);
        drawn.sort(Comparator.comparingDouble(CurvePoint::stressMpa).reversed());
        double longest = points.stream().mapToDouble(SnPoint::cycles).max().orElse(1);
        CurvePoint last = drawn.isEmpty() ? null : drawn.get(drawn.size() - 1);
        if (last != null
                && limitMpa != null
                && last.stressMpa() <= limitMpa
                && last.cycles() < longest) {
            drawn.add(new CurvePoint(limitMpa, longest));
        }
        return Traces.of(
                label, Style.DASHED_LINE, drawn, CurvePoint::cycles, CurvePoint::stressMpa);
    }

    /** Draws the lives by which 5, 50 and 95 % have failed. */
    public static List<Trace> quantiles(RandomLimitFit fit) {
        return List.of(
                quantile("50 % failed", Style.LINE, fit, RandomLimitFit.Quantiles::medianCycles),
                quantile("5 % failed", Style.DASHED_LINE, fit, RandomLimitFit.Quantiles::lowCycles),
                quantile(
                        "95 % failed",
                        Style.DASHED_LINE, fit, RandomLimitFit.Quantiles::highCycles));
    }

    /** Draws the classical, two-slope and single-line curves. */
    public static List<Trace> curves(FullRangeFit fit, List<SnPoint> points) {
        SnCurve.Measure either = SnCurve.Measure.AMPLITUDE;
        List<Trace> traces = new ArrayList<>();
        if (fit.twoSlope() != null) {
            traces.add(curve("Two slopes (2R)", fit.twoSlope().curve(either), points));
        }
        if (fit.classical() != null) {
            traces.add(curve("Classical (K)", fit.classical().curve(either), points));
        }
        traces.add(curve("Single line (1R)", fit.singleLine().curve(either), points));
        return traces;
    }

    static Plot staircase(Staircase.Input input, Staircase result) {
        List<Staircase.Trial> trials = input.trials();
        List<Integer> all = IntStream.range(0, trials.size()).boxed().toList();
        List<Trace> traces = new ArrayList<>();
        for (boolean runOut : new boolean[] {false, true}) {
            traces.add(
                    Traces.of(
                            runOut ? "Run-outs" : "Failures",
                            runOut ? Style.OPEN_POINTS : Style.POINTS,
                            all.stream().filter(i -> trials.get(i).runOut() == runOut).toList(),
                            i -> i + 1,
                            i -> trials.get(i).stressMpa()));
        }
        Double mean = result.meanMpa();
        if (mean != null) {
            traces.add(
                    Traces.of(
                            "Mean strength",
                            Style.LINE,
                            List.of(1, trials.size()),
                            i -> i,
                            i -> mean));
        }
        traces.removeIf(trace -> trace.x().length == 0);
        return new Plot(
                "Staircase",
                new Plot.Axis("Specimen", false),
                new Plot.Axis("Stress (MPa)", false),
                traces);
    }

    private static Trace quantile(
            String label,
            Style style,
            RandomLimitFit fit,
            Function<RandomLimitFit.Quantiles, @Nullable Double> life) {
        return Traces.of(
                label,
                style,
                fit.lives().stream().filter(q -> life.apply(q) != null).toList(),
                life::apply,
                RandomLimitFit.Quantiles::stressMpa);
    }
}
