package io.beachmark.mechanics.hypotheses;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.damage.DamageModel;
import io.beachmark.mechanics.damage.DamageState;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.hypotheses.LifePrediction.State;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One hypothesis on its curve: {@code D = Σ n/N(σa)}, and failure at {@code D = h}.
 *
 * <p>h is 1 but for Serensen: {@code h = (ζ·σmax - c·Z) / (σmax - c·Z)}, with the fullness {@code ζ
 * = Σ σ·n / (σmax · Σ n)} over all cycles and the curve's limit Z, which is 0 on a single line.
 * Order, interaction and mean stress are ignored. A stress equal to the limit does damage.
 */
public final class HypothesisModel {
    /** Serensen's c as the source takes it; the usual range is 0.4 to 0.6. */
    public static final double USUAL_SERENSEN_FACTOR = 0.6;

    private static final double CONSTANT_AMPLITUDE = 1 - 1e-12;

    private final Hypothesis hypothesis;
    private final DamageModel damage;
    private final double harmlessMpa;

    private HypothesisModel(Hypothesis hypothesis, SnCurve curve, double serensenFactor) {
        this.hypothesis = hypothesis;
        damage = new DamageModel(curve, null);
        harmlessMpa = serensenFactor * curve.kneeStressMpa().orElse(0);
    }

    /** Returns every variant that the curves allow. */
    public static List<HypothesisModel> all(HypothesisCurves curves, double serensenFactor) {
        Require.between("serensenFactor", serensenFactor, 0, 1);
        return curves.hypotheses().stream()
                .map(each -> new HypothesisModel(each, curves.curveOf(each), serensenFactor))
                .toList();
    }

    public Hypothesis hypothesis() {
        return hypothesis;
    }

    public SnCurve curve() {
        return damage.curve();
    }

    /** Returns 1/N; pass a sum through {@link DamageState#of} before showing it. */
    public double damagePerCycle(double amplitudeMpa) {
        return damage.perCycle(2 * amplitudeMpa, 0);
    }

    /**
     * Returns h, or nothing where Serensen's formula gives no sum above 0.
     *
     * @param averageMpa the amplitude averaged over all cycles, ζ·σmax
     */
    public OptionalDouble criticalDamage(double averageMpa, double largestMpa) {
        if (!hypothesis.isSerensen() || averageMpa >= largestMpa * CONSTANT_AMPLITUDE) {
            return OptionalDouble.of(1);
        }
        return averageMpa > harmlessMpa
                ? OptionalDouble.of((averageMpa - harmlessMpa) / (largestMpa - harmlessMpa))
                : OptionalDouble.empty();
    }

    /** Predicts the life under a block of steps that is repeated to failure. */
    public LifePrediction predict(List<LoadStep> block) {
        Require.that(!block.isEmpty(), "steps", "must hold at least one step");
        List<Double> steps =
                block.stream().map(s -> s.cycles() * damagePerCycle(s.amplitudeMpa())).toList();
        double perBlock = steps.stream().mapToDouble(Double::doubleValue).sum();
        OptionalDouble critical = criticalDamage(averageMpa(block), largestMpa(block));
        Double h = critical.isPresent() ? Double.valueOf(critical.getAsDouble()) : null;
        String code = hypothesis.code();
        if (!DamageState.of(perBlock).hasSum()) {
            return new LifePrediction(
                    hypothesis, code, State.OUTSIDE_MODEL, null, null, h, null, List.of());
        }
        if (h == null || !Double.isFinite(2 * cycles(block) / perBlock)) {
            State state = perBlock == 0 ? State.INFINITE : State.OUTSIDE_MODEL;
            return new LifePrediction(hypothesis, code, state, null, null, h, perBlock, steps);
        }
        double averaged = h * cycles(block) / perBlock;
        double stepwise = stepwise(block, steps, perBlock, h);
        return new LifePrediction(
                hypothesis, code, State.FINITE, averaged, stepwise, h, perBlock, steps);
    }

    static double cycles(List<LoadStep> block) {
        return block.stream().mapToDouble(step -> (double) step.cycles()).sum();
    }

    static double averageMpa(List<LoadStep> block) {
        return block.stream().mapToDouble(s -> s.amplitudeMpa() * s.cycles()).sum() / cycles(block);
    }

    static double largestMpa(List<LoadStep> block) {
        return block.stream().mapToDouble(LoadStep::amplitudeMpa).max().orElseThrow();
    }

    /** Skips the blocks that are survived, then walks through the last one. */
    private static double stepwise(
            List<LoadStep> block, List<Double> steps, double perBlock, double critical) {
        double survived = Math.ceil(critical / perBlock) - 1;
        double left = Math.max(0, critical - survived * perBlock);
        double cycle = survived * cycles(block);
        double lastDamagingCycle = cycle;
        for (int i = 0; i < block.size(); i++) {
            double done = steps.get(i);
            double length = (double) block.get(i).cycles();
            if (done > 0 && done >= left) {
                return cycle + length * left / done;
            }
            left -= done;
            cycle += length;
            lastDamagingCycle = done > 0 ? cycle : lastDamagingCycle;
        }
        return lastDamagingCycle; // rounding left a trace over
    }
}
