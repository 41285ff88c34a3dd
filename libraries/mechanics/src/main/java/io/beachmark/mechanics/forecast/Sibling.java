package io.beachmark.mechanics.forecast;

import io.beachmark.mechanics.crack.CrackPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A finished test of the same material. Its crack need not have reached the critical length.
 *
 * @param sameConditions it had the same geometry and load, so that it compares length by length;
 *     otherwise it compares through ΔK
 * @param stretches by rising length, each starting where the one before ends
 */
public record Sibling(
        String name, boolean sameConditions, double stressRatio, List<Stretch> stretches) {

    private static final int MOST_POINTS = 80;

    /**
     * Thins a long curve to points at even ratios of length.
     *
     * @param points above 0, with no falling length
     * @param isNeeded marks, by position, further points to keep as far as there is room
     */
    public static List<CrackPoint> thinned(List<CrackPoint> points, IntPredicate isNeeded) {
        if (points.size() <= MOST_POINTS) {
            return points;
        }
        CrackPoint last = points.get(points.size() - 1);
        double ratio = Math.pow(last.lengthMm() / points.get(0).lengthMm(), 1.0 / MOST_POINTS);
        List<CrackPoint> kept = new ArrayList<>(List.of(points.get(0)));
        for (int i = 1; i < points.size() - 1; i++) {
            if ((kept.size() < 2 * MOST_POINTS && isNeeded.test(i))
                    || points.get(i).lengthMm() > ratio * kept.get(kept.size() - 1).lengthMm()) {
                kept.add(points.get(i));
            }
        }
        kept.add(last);
        return kept;
    }

    /** The growth between two readings. Its ΔK is 0 if it is unknown. */
    public record Stretch(
            double fromMm,
            double toMm,
            double cycles,
            double fromDeltaKMpaSqrtM,
            double toDeltaKMpaSqrtM) {}
}
