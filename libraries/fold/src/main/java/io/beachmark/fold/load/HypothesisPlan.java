package io.beachmark.fold.load;

import io.beachmark.events.HypothesesSetup;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.hypotheses.Hypothesis;
import io.beachmark.mechanics.hypotheses.HypothesisComparison;
import io.beachmark.mechanics.hypotheses.HypothesisCurves;
import io.beachmark.mechanics.hypotheses.HypothesisModel;
import io.beachmark.mechanics.hypotheses.LifePrediction;
import io.beachmark.mechanics.hypotheses.LoadStep;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The hypotheses that a test follows side by side.
 *
 * @param sums one model for each distinct curve: Serensen adds up the same damage as Miner
 */
record HypothesisPlan(List<Variant> variants, List<HypothesisModel> sums, List<Warning> warnings) {
    private static final String PATH = "damage.hypotheses";
    private static final int MOST_STEPS = 100;

    /**
     * One hypothesis.
     *
     * @param sum the place of its damage among the sums
     * @param planned what it expects of the planned block, if there is one
     */
    record Variant(HypothesisModel model, int sum, @Nullable LifePrediction planned) {
        /** Returns the critical damage if no load can change it. */
        @Nullable Double fixedCriticalDamage() {
            if (planned != null) {
                return planned.criticalDamage();
            }
            return model.hypothesis().isSerensen() ? null : Double.valueOf(1);
        }
    }

    static HypothesisPlan of(HypothesesSetup setup, HypothesisCurves curves) {
        double factor =
                setup.hasSerensenFactor()
                        ? setup.getSerensenFactor()
                        : HypothesisModel.USUAL_SERENSEN_FACTOR;
        Require.that(
                setup.getStepsCount() <= MOST_STEPS,
                PATH + ".steps",
                "must hold at most " + MOST_STEPS + " steps");
        List<LoadStep> block =
                IntStream.range(0, setup.getStepsCount()).mapToObj(i -> step(setup, i)).toList();
        List<Variant> variants = new ArrayList<>();
        List<HypothesisModel> sums = new ArrayList<>();
        List<SnCurve> summed = new ArrayList<>();
        for (HypothesisModel model :
                InvalidInputException.at(PATH, () -> HypothesisModel.all(curves, factor))) {
            if (!summed.contains(model.curve())) {
                summed.add(model.curve());
                sums.add(model);
            }
            variants.add(
                    new Variant(
                            model,
                            summed.indexOf(model.curve()),
                            block.isEmpty() ? null : model.predict(block)));
        }
        return new HypothesisPlan(
                List.copyOf(variants),
                List.copyOf(sums),
                HypothesisComparison.factorWarnings(factor));
    }

    /** Returns the curves that a setup states, or null if it states none. */
    static @Nullable HypothesisCurves statedCurves(HypothesesSetup setup) {
        if (!setup.hasClassical() && !setup.hasTwoSlope() && !setup.hasSingleLine()) {
            return null;
        }
        return new HypothesisCurves(
                setup.hasClassical() ? classical(setup.getClassical()) : null,
                setup.hasTwoSlope() ? twoSlope(setup.getTwoSlope()) : null,
                setup.hasSingleLine() ? line(setup.getSingleLine()) : null);
    }

    /** Returns the curve that best describes the constant-amplitude tests behind the curves. */
    static SnCurve measuredCurve(HypothesisCurves curves) {
        if (curves.twoSlope() != null) {
            return curves.curveOf(Hypothesis.TWO_SLOPE_MINER);
        }
        return curves.curveOf(
                curves.singleLine() != null
                        ? Hypothesis.SINGLE_LINE_MINER
                        : Hypothesis.CLASSICAL_MINER);
    }

    private static LoadStep step(HypothesesSetup setup, int index) {
        HypothesesSetup.Step step = setup.getSteps(index);
        return InvalidInputException.at(
                PATH + ".steps[" + index + "]",
                () -> new LoadStep(step.getAmplitudeMpa(), step.getCycles()));
    }

    private static HypothesisCurves.Classical classical(HypothesesSetup.Classical curve) {
        return InvalidInputException.at(
                PATH + ".classical",
                () ->
                        new HypothesisCurves.Classical(
                                curve.getSlope(), curve.getLog10C(), curve.getFatigueLimitMpa()));
    }

    private static HypothesisCurves.TwoSlope twoSlope(HypothesesSetup.TwoSlope curve) {
        return InvalidInputException.at(
                PATH + ".twoSlope",
                () ->
                        new HypothesisCurves.TwoSlope(
                                curve.getSlope(),
                                curve.getLog10C(),
                                curve.getSecondSlope(),
                                curve.getSecondLog10C()));
    }

    private static HypothesisCurves.Line line(HypothesesSetup.Line curve) {
        return InvalidInputException.at(
                PATH + ".singleLine",
                () -> new HypothesisCurves.Line(curve.getSlope(), curve.getLog10C()));
    }
}
