package io.beachmark.mechanics.hypotheses;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lives that all hypotheses predict for one block programme. */
public record HypothesisComparison(
        @Describe("Cycles in a block") double blockCycles,
        @Describe("Spectrum fullness ζ") double fullness,
        @Describe("Predictions") List<LifePrediction> predictions,
        List<Warning> warnings) {

    /** Curves, and a block that is repeated to failure. */
    public record Input(
            @Describe("Curves, in stress amplitude") HypothesisCurves curves,
            @Describe("Steps of one block, in their order") List<LoadStep> steps,
            @Describe(value = "Serensen's c", help = "From 0.4 to 0.6. Without it, 0.6.")
                    @Nullable Double serensenFactor) {
        public Input {
            steps = List.copyOf(steps);
            Require.that(!steps.isEmpty(), "steps", "must hold at least one step");
            Require.betweenIfGiven("serensenFactor", serensenFactor, 0, 1);
        }
    }

    public static HypothesisComparison of(Input input) {
        double factor =
                Objects.requireNonNullElse(
                        input.serensenFactor(), HypothesisModel.USUAL_SERENSEN_FACTOR);
        List<LoadStep> block = input.steps();
        List<HypothesisModel> models = HypothesisModel.all(input.curves(), factor);
        List<LifePrediction> predictions = models.stream().map(m -> m.predict(block)).toList();
        List<Warning> warnings = new ArrayList<>(factorWarnings(factor));
        double lowestMpa = block.stream().mapToDouble(LoadStep::amplitudeMpa).min().orElseThrow();
        if (models.stream()
                .anyMatch(m -> lowestMpa < factor * m.curve().kneeStressMpa().orElse(0))) {
            warnings.add(
                    new Warning(
                            "step-below-serensen-threshold",
                            "A step lies below c times the fatigue limit. It counts in the"
                                    + " fullness, but no test has confirmed Serensen's rule there."));
        }
        if (predictions.stream().anyMatch(p -> p.state() == LifePrediction.State.OUTSIDE_MODEL)) {
            warnings.add(
                    new Warning(
                            "outside-model",
                            "Some hypotheses give no life: Serensen's h is not above 0, or a"
                                    + " stress lies too far from the curve."));
        }
        if (predictions.stream().anyMatch(p -> p.state() == LifePrediction.State.INFINITE)) {
            warnings.add(
                    new Warning(
                            "infinite-life",
                            "Some hypotheses predict no failure, because they ignore cycles below"
                                    + " the limit. Specimens have broken under such programmes."));
        }
        return new HypothesisComparison(
                HypothesisModel.cycles(block),
                HypothesisModel.averageMpa(block) / HypothesisModel.largestMpa(block),
                predictions,
                List.copyOf(warnings));
    }

    /** Warns of a Serensen's c that is not a usual one. */
    public static List<Warning> factorWarnings(double serensenFactor) {
        return serensenFactor >= 0.4 && serensenFactor <= 0.6
                ? List.of()
                : List.of(
                        new Warning(
                                "outside-range",
                                "Serensen's c is outside its range of 0.4 to 0.6."));
    }
}
