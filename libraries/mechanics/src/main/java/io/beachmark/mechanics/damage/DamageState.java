package io.beachmark.mechanics.damage;

/** What a damage sum amounts to. */
public enum DamageState {
    /** No cycle has done damage, so the predicted life is infinite. */
    NO_DAMAGE,
    /** The sum is a number above 0. */
    ACCUMULATING,
    /** A peak exceeded the tensile strength, or a mean reached that of the correction. */
    STATIC_FAILURE,
    /** A stress lies so far above the curve that the sum means nothing. */
    OUTSIDE_MODEL;

    /** No cycle does more damage than this, so that no finite sum overflows. */
    static final double CEILING = 1e100;

    /** Judges a sum of values from {@link DamageModel#perCycle}. */
    public static DamageState of(double sum) {
        if (sum == Double.POSITIVE_INFINITY) {
            return STATIC_FAILURE;
        }
        if (sum >= CEILING / 2) { // half a cycle at the ceiling
            return OUTSIDE_MODEL;
        }
        return sum == 0 ? NO_DAMAGE : ACCUMULATING;
    }

    /** Tells whether the sum can be shown as a number. */
    public boolean hasSum() {
        return this == NO_DAMAGE || this == ACCUMULATING;
    }
}
