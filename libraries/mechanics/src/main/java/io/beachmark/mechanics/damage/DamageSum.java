package io.beachmark.mechanics.damage;

import org.jspecify.annotations.Nullable;

/**
 * The linear damage sum of Palmgren and Miner, {@code D = Σ n/N}.
 *
 * <p>The rounding error of each addition is carried along, since 1e10 tiny terms would otherwise
 * cost six digits.
 */
public final class DamageSum {
    private final DamageModel model;
    private double sum;
    private double roundOff;

    /** Starts a sum, or goes on from what {@link #state} returned. */
    public DamageSum(DamageModel model, @Nullable State saved) {
        this.model = model;
        if (saved != null) {
            sum = saved.staticFailure() ? Double.POSITIVE_INFINITY : saved.sum();
            roundOff = saved.roundOff();
        }
    }

    /** Adds cycles of one kind; half a cycle has the count 0.5. */
    public void add(double rangeMpa, double meanMpa, double count) {
        if (count > 0) {
            add(count * model.perCycle(rangeMpa, meanMpa));
        }
    }

    /** Adds the first {@code count} entries as one whole cycle each. */
    public void addEach(double[] rangesMpa, double[] meansMpa, int count) {
        for (int i = 0; i < count; i++) {
            add(model.perCycle(rangesMpa[i], meansMpa[i]));
        }
    }

    /** Returns the sum, for {@link DamageState#of} to judge. */
    public double value() {
        return Double.isFinite(sum) ? sum + roundOff : sum;
    }

    public State state() {
        return Double.isFinite(sum) ? new State(sum, roundOff, false) : new State(0, 0, true);
    }

    private void add(double damage) {
        double next = sum + damage;
        roundOff += damage - (next - sum);
        sum = next;
    }

    /** All that a sum needs to go on. */
    public record State(double sum, double roundOff, boolean staticFailure) {}
}
