package io.beachmark.mechanics.comparison;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.hypotheses.Hypothesis;
import io.beachmark.mechanics.hypotheses.HypothesisComparison;
import io.beachmark.mechanics.hypotheses.HypothesisCurves;
import io.beachmark.mechanics.hypotheses.LifePrediction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The damage hypotheses in the order of how well they predicted tested lives.
 *
 * <p>With x the mean and s the population deviation of tested over predicted life, the index is
 * {@code Q = |log x| + 2·log(1 + s/x)}. Source: P. Swacha, doctoral dissertation, Politechnika
 * Bydgoska; this form gives its table, which the formula printed there does not.
 */
public record HypothesisRanking(
        @Describe("Hypotheses, best first") List<Entry> ranking, List<Warning> warnings) {

    public static final int MOST_PROGRAMMES = 200;

    /** The curves, and the tests to judge them by. */
    public record Input(
            @Describe("Curves, in stress amplitude") HypothesisCurves curves,
            @Describe("Tested programmes") List<TestedProgramme> programmes,
            @Describe(value = "Serensen's c", help = "From 0.4 to 0.6. Without it, 0.6.")
                    @Nullable Double serensenFactor,
            @Describe(
                            value = "Stepwise",
                            help =
                                    "Adds damage step by step instead of spreading it over the block.")
                    boolean stepwise) {
        public Input {
            Require.that(
                    !programmes.isEmpty() && programmes.size() <= MOST_PROGRAMMES,
                    "programmes",
                    "must have from 1 to " + MOST_PROGRAMMES + " entries");
            programmes = List.copyOf(programmes);
        }
    }

    /** One hypothesis. Its statistics cover its finite predictions, and are absent without one. */
    public record Entry(
            @Describe("Hypothesis") Hypothesis hypothesis,
            @Describe("Code") String code,
            @Describe(value = "Index Q", help = "Lower is better. For comparison only.")
                    @Nullable Double q,
            @Describe("Mean of tested / predicted") @Nullable Double meanRatio,
            @Describe("Deviation of tested / predicted") @Nullable Double sdRatio,
            @Describe(value = "Unsafe predictions", help = "The infinite ones included.")
                    int unsafe,
            @Describe("Infinite predictions") int infinite,
            @Describe("Within a factor of 2") int withinFactor2,
            @Describe("Within a factor of 3") int withinFactor3,
            @Describe("Predictions") List<Prediction> predictions) {}

    /** One predicted life beside the tested one. */
    public record Prediction(
            @Describe("Programme") String programme,
            @Describe(value = "Tested life", unit = "cycles") double testedCycles,
            @Describe("Predicted life") LifePrediction.State state,
            @Describe(value = "Predicted life", unit = "cycles") @Nullable Double predictedCycles,
            @Describe("Tested / predicted") @Nullable Double ratio,
            @Describe(value = "Unsafe", help = "The specimens failed sooner than predicted.")
                    boolean unsafe) {}

    public static HypothesisRanking of(Input input) {
        Map<Hypothesis, List<Prediction>> predictions = new EnumMap<>(Hypothesis.class);
        Set<Warning> warnings = new LinkedHashSet<>();
        for (TestedProgramme programme : input.programmes()) {
            HypothesisComparison lives =
                    HypothesisComparison.of(
                            new HypothesisComparison.Input(
                                    input.curves(), programme.steps(), input.serensenFactor()));
            warnings.addAll(lives.warnings());
            for (LifePrediction life : lives.predictions()) {
                predictions
                        .computeIfAbsent(life.hypothesis(), h -> new ArrayList<>())
                        .add(judge(programme, life, input.stepwise()));
            }
        }
        List<Entry> ranking =
                predictions.entrySet().stream()
                        .map(each -> entry(each.getKey(), each.getValue()))
                        .sorted(
                                Comparator.comparing(
                                        Entry::q, Comparator.nullsLast(Comparator.naturalOrder())))
                        .toList();
        if (warnings.removeIf(warning -> warning.code().equals("infinite-life"))) {
            warnings.add(
                    new Warning(
                            "infinite-life",
                            "Some hypotheses predict no failure where specimens broke. Q leaves those unsafe misses out, which flatters them."));
        }
        if (input.programmes().size() < 3) {
            warnings.add(
                    new Warning(
                            "few-programmes",
                            "Fewer than 3 programmes say little about the scatter of a hypothesis."));
        }
        return new HypothesisRanking(ranking, List.copyOf(warnings));
    }

    static double index(double... ratios) {
        double mean = StatUtils.mean(ratios);
        return Math.abs(Math.log10(mean)) + 2 * Math.log10(1 + deviation(ratios) / mean);
    }

    private static double deviation(double[] ratios) {
        double mean = StatUtils.mean(ratios);
        return mean
                * Math.sqrt(
                        StatUtils.populationVariance(
                                Arrays.stream(ratios).map(r -> r / mean).toArray()));
    }

    private static Prediction judge(
            TestedProgramme programme, LifePrediction life, boolean stepwise) {
        double tested = programme.meanLifeCycles();
        Double predicted = stepwise ? life.stepwiseCycles() : life.averagedCycles();
        if (predicted != null && predicted >= 1) {
            return new Prediction(
                    programme.name(),
                    tested,
                    life.state(),
                    predicted,
                    tested / predicted,
                    tested < predicted);
        }
        boolean infinite = life.state() == LifePrediction.State.INFINITE;
        return new Prediction(
                programme.name(),
                tested,
                infinite ? life.state() : LifePrediction.State.OUTSIDE_MODEL,
                null,
                null,
                infinite);
    }

    private static Entry entry(Hypothesis hypothesis, List<Prediction> predictions) {
        double[] ratios =
                predictions.stream()
                        .map(Prediction::ratio)
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue)
                        .toArray();
        boolean any = ratios.length > 0;
        return new Entry(
                hypothesis,
                hypothesis.code(),
                any ? index(ratios) : null,
                any ? StatUtils.mean(ratios) : null,
                any ? deviation(ratios) : null,
                (int) predictions.stream().filter(Prediction::unsafe).count(),
                (int)
                        predictions.stream()
                                .filter(p -> p.state() == LifePrediction.State.INFINITE)
                                .count(),
                within(ratios, 2),
                within(ratios, 3),
                List.copyOf(predictions));
    }

    private static int within(double[] ratios, double factor) {
        return (int) Arrays.stream(ratios).filter(r -> r <= factor && r >= 1 / factor).count();
    }
}
