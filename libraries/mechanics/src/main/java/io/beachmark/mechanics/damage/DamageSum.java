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
    private double[] damages = {};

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
            double damage = count * model.perCycle(rangeMpa, meanMpa);
            roundOff += roundOff(sum, damage);
            sum += damage;
        }
    }

    /** Adds the first {@code count} entries as one whole cycle each. */
    public void addEach(double[] rangesMpa, double[] meansMpa, int count) {
        if (count > damages.length) {
            damages = new double[count];
        }
        model.perCycle(rangesMpa, meansMpa, damages, count);
        double total = sum;
        double lost = roundOff;
        for (int i = 0; i < count; i++) {
            lost += roundOff(total, damages[i]);
            total += damages[i];
        }
        sum = total;
        roundOff = lost;
    }

    /** Returns the sum, for {@link DamageState#of} to judge. */
    public double value() {
        return Double.isFinite(sum) ? sum + roundOff : sum;
    }

    public State state() {
        return Double.isFinite(sum) ? new State(sum, roundOff, false) : new State(0, 0, true);
    }

    /** Returns the part of a term that is lost when it is added to a larger sum. */
    private static double roundOff(double sum, double term) {
        return term - ((sum + term) - sum);
    }

    /** All that a sum needs to go on. */
    public record State(double sum, double roundOff, boolean staticFailure) {}
}
