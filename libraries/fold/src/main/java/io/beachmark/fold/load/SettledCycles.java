package io.beachmark.fold.load;

import io.beachmark.fold.tracking.ThinnedSeries;
import io.beachmark.mechanics.counting.CycleSink;
import io.beachmark.mechanics.counting.RainflowMatrix;
import io.beachmark.mechanics.damage.DamageModel;
import io.beachmark.mechanics.damage.DamageState;
import io.beachmark.mechanics.damage.DamageSum;
import io.beachmark.mechanics.weld.WeldCurve;
import io.beachmark.results.Series;
import org.jspecify.annotations.Nullable;

/** The cycles that no later reading can change, all in one unit: their matrix and their damage. */
final class SettledCycles implements CycleSink {
    private final String unit;
    private final @Nullable Double classWidth;
    private final RainflowMatrix matrix;
    private final LevelTally levels;
    private final @Nullable DamageSum closed;
    private final @Nullable DamageSum retired;
    private final @Nullable HypothesisTally hypotheses;
    private final double harmlessBelow;
    private final ThinnedSeries history;
    private double largestRange;

    SettledCycles(LoadPlan plan, String unit, LoadTracker.@Nullable Ledger saved) {
        this.unit = unit;
        classWidth = unit.equals(LoadUnits.STRESS) ? plan.classWidthMpa() : null;
        matrix = new RainflowMatrix(classWidth, saved == null ? null : saved.matrix());
        levels = new LevelTally(saved == null ? null : saved.levels());
        DamageModel model = plan.model();
        closed = model == null ? null : new DamageSum(model, saved == null ? null : saved.closed());
        retired =
                model == null ? null : new DamageSum(model, saved == null ? null : saved.retired());
        HypothesisPlan variants = plan.hypotheses();
        hypotheses =
                variants == null || model == null
                        ? null
                        : new HypothesisTally(
                                variants,
                                model.correction(),
                                saved == null ? null : saved.hypotheses());
        WeldCurve detail = plan.detail();
        harmlessBelow = detail == null ? 0 : detail.harmlessBelowMpa();
        history = new ThinnedSeries(saved == null ? null : saved.history());
        largestRange = saved == null ? 0 : saved.largestRange();
    }

    @Override
    public void closed(double[] ranges, double[] means, int count) {
        matrix.addEach(ranges, means, count);
        levels.addEach(ranges, means, count);
        for (int i = 0; i < count; i++) {
            if (ranges[i] > largestRange) {
                largestRange = ranges[i];
            }
        }
        for (int i = 0; hypotheses != null && i < count; i++) {
            hypotheses.add(ranges[i], means[i], 1);
        }
        if (closed != null) {
            closed.addEach(ranges, means, count);
        }
    }

    @Override
    public void retired(double range, double mean) {
        matrix.add(range, mean, 0.5);
        tally(range, mean, 0.5);
        if (retired != null) {
            retired.add(range, mean, 0.5);
        }
    }

    /** Adds cycles that the machine has counted. */
    void add(double range, double mean, double count) {
        if (count > 0) {
            matrix.add(range, mean, count);
            tally(range, mean, count);
            if (closed != null) {
                closed.add(range, mean, count);
            }
        }
    }

    /** Adds a point to the history of the damage, if there is a damage sum to show. */
    void plot(double cycle, double damage) {
        if (closed != null && DamageState.of(damage).hasSum()) {
            history.add(cycle, damage);
        }
    }

    String unit() {
        return unit;
    }

    double closedDamage() {
        return closed == null ? 0 : closed.value();
    }

    double retiredDamage() {
        return retired == null ? 0 : retired.value();
    }

    /** Returns a sum, or 0 while all cycles lie where a design code counts no fatigue damage. */
    double unlessHarmless(Loads loads, double damage) {
        boolean harmless = largestRange < harmlessBelow && loads.largestRange() < harmlessBelow;
        return harmless && Double.isFinite(damage) ? 0 : damage;
    }

    @Nullable HypothesisTally hypotheses() {
        return hypotheses;
    }

    double largestRange() {
        return largestRange;
    }

    RainflowMatrix copyOfMatrix() {
        return new RainflowMatrix(classWidth, matrix.cells());
    }

    LevelTally copyOfLevels() {
        return new LevelTally(levels.state());
    }

    Series history() {
        return history.snapshot();
    }

    LoadTracker.Ledger state() {
        return new LoadTracker.Ledger(
                unit,
                matrix.cells(),
                levels.state(),
                closed == null ? null : closed.state(),
                retired == null ? null : retired.state(),
                hypotheses == null ? null : hypotheses.state(),
                history(),
                largestRange);
    }

    /** Enters cycles of one kind everywhere but in the matrix and the damage sums. */
    private void tally(double range, double mean, double count) {
        levels.add(range, mean, count);
        if (hypotheses != null) {
            hypotheses.add(range, mean, count);
        }
        if (range > largestRange) {
            largestRange = range;
        }
    }
}
