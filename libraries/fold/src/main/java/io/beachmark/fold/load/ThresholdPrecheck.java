package io.beachmark.fold.load;

import io.beachmark.mechanics.counting.Residue;
import io.beachmark.mechanics.counting.TurningPoints;
import io.beachmark.mechanics.damage.DamageModel;
import io.beachmark.mechanics.damage.DamageState;
import java.util.OptionalDouble;

/**
 * Tells before a stretch of samples is counted whether a damage threshold or the strength may be
 * reached in it. Only then is it counted sample by sample, to find the exact cycle.
 */
final class ThresholdPrecheck {
    /**
     * The usual load is this multiple of one stretch's largest value, so that most later ones stay
     * within it.
     */
    private static final double MARGIN = 1.5;

    private final DamageModel model;
    private final DamageAlerts alerts;

    /** A guess at the largest load in either direction. It saves work and changes no answer. */
    private double usualMpa;

    /** No cycle within the usual load does more damage than this. */
    private double usualDamage = Double.POSITIVE_INFINITY;

    ThresholdPrecheck(DamageModel model, DamageAlerts alerts) {
        this.model = model;
        this.alerts = alerts;
    }

    /**
     * Tells whether a stretch would reach the next threshold if every swing in it were its largest.
     * A wrong guess costs only precision: the cycle is then interpolated within the stretch.
     */
    boolean mayReach(TurningPoints turns, double damage) {
        OptionalDouble next = alerts.nextThreshold();
        if ((next.isEmpty() && Double.isInfinite(model.strengthMpa()))
                || !DamageState.of(damage).hasSum()) {
            return false;
        }
        double threshold = next.orElse(Double.MAX_VALUE);
        if (damage + turns.samples() * usualDamage < threshold && turns.staysWithin(usualMpa)) {
            return false;
        }
        Residue.Band extremes = turns.extremes();
        double low = extremes.low();
        double high = extremes.high();
        if (low >= high) {
            return false;
        }
        usualMpa = Math.min(MARGIN * Math.max(high, -low), model.strengthMpa());
        // Twice, to be clear of rounding.
        usualDamage = 2 * model.fatiguePerCycle(2 * usualMpa, usualMpa);
        return damage + turns.samples() * model.perCycle(high - low, (high + low) / 2) >= threshold;
    }
}
