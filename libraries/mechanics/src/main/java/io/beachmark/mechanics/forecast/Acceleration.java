package io.beachmark.mechanics.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * One way in which growth may leave the power law towards the end; mostly by speeding up.
 *
 * @param probability its weight before any reading
 * @param cyclesShare the share of the power law's cycles that remains, by length and ΔK
 */
record Acceleration(double probability, DoubleBinaryOperator cyclesShare) {
    static final Acceleration NONE = new Acceleration(0.55, (lengthMm, deltaK) -> 1);

    /** K at the critical length over the toughness. */
    private static final double[] TOUGHNESS_SHARES = {0.5, 0.7, 0.8, 0.88, 0.94, 1};

    /** Where the toughness is reached before the critical length, as shares of the way in 1/K. */
    private static final double[] EARLY_FRACTURES = {0.2, 0.35, 0.5, 0.6, 0.7, 0.8, 0.9};

    /** The distances over which a free edge makes itself felt, as shares of the path. */
    private static final double[] EDGE_REACHES = {0.1, 0.2, 0.35};

    /** The logarithm of the factor by which the rate has risen at that edge. */
    private static final double[] EDGE_RISES = {1, 2, 3.5};

    /** Where a crack that passes a hole is slowest, as shares of the path before its end. */
    private static final double[] SLOWING_PLACES = {0, 0.15, 0.3};

    private static final double SLOWING_REACH = 0.17;
    private static final double LEAST_SHARE = 0.01;

    /** Returns {@link #NONE}, the approaches to a toughness or a free edge, and the slowings. */
    static List<Acceleration> candidates(GrowthCase crack, Cells cells) {
        List<Acceleration> all = new ArrayList<>(List.of(NONE));
        double survived = highestDeltaK(crack, cells, cells.countBehind());
        double last = highestDeltaK(crack, cells, cells.count());
        for (double share : TOUGHNESS_SHARES) {
            all.add(forman(0.22 / TOUGHNESS_SHARES.length, last / share));
        }
        for (double way : EARLY_FRACTURES) {
            all.add(forman(0.03 / EARLY_FRACTURES.length, 1 / ((1 - way) / survived + way / last)));
        }
        double endMm = cells.edgeMm(cells.count());
        double pathMm = endMm - crack.readings().get(0).lengthMm();
        for (double reach : EDGE_REACHES) {
            double reachMm = reach * pathMm;
            for (double rise : EDGE_RISES) {
                all.add(
                        new Acceleration(
                                0.16 / (EDGE_REACHES.length * EDGE_RISES.length),
                                (mm, deltaK) ->
                                        Math.exp(-rise * Math.exp((mm - endMm) / reachMm))));
            }
        }
        for (double before : SLOWING_PLACES) {
            all.add(
                    slowing(
                            0.04 / SLOWING_PLACES.length,
                            endMm - before * pathMm,
                            SLOWING_REACH * pathMm));
        }
        if (crack.toughnessMpaSqrtM() != null) {
            all.add(forman(3, crack.fractureDeltaKMpaSqrtM()));
        }
        return all;
    }

    /** Forman, Kearney and Engle (1967): the rate is the power law's over 1 − Kmax/Kc. */
    private static Acceleration forman(double probability, double fractureDeltaK) {
        return new Acceleration(
                probability,
                (lengthMm, deltaK) -> Math.max(LEAST_SHARE, 1 - deltaK / fractureDeltaK));
    }

    /** Beside a hole that shields it, a crack grows at a third of its rate. */
    private static Acceleration slowing(double probability, double slowestMm, double reachMm) {
        return new Acceleration(
                probability,
                (mm, deltaK) -> Math.pow(3, Math.exp(-Math.pow((mm - slowestMm) / reachMm, 2))));
    }

    private static double highestDeltaK(GrowthCase crack, Cells cells, int lastEdge) {
        return IntStream.rangeClosed(0, lastEdge)
                .mapToDouble(i -> crack.driveMpaSqrtM().applyAsDouble(cells.edgeMm(i)))
                .max()
                .orElseThrow();
    }
}
