package io.beachmark.mechanics.forecast;

import java.util.List;

/**
 * A finished test of the same material. Its crack need not have reached the critical length.
 *
 * @param sameConditions it had the same geometry and load, so that it compares length by length;
 *     otherwise it compares through ΔK
 * @param stretches by rising length, each starting where the one before ends
 */
public record Sibling(
        String name, boolean sameConditions, double stressRatio, List<Stretch> stretches) {

    /** The growth between two readings. Its ΔK is 0 if it is unknown. */
    public record Stretch(
            double fromMm,
            double toMm,
            double cycles,
            double fromDeltaKMpaSqrtM,
            double toDeltaKMpaSqrtM) {}
}
