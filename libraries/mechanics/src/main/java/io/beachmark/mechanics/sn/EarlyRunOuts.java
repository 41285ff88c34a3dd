package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the run-outs that were stopped too soon to say anything about a fatigue limit.
 *
 * <p>A run-out is early if another specimen failed later, or if it ran for half the usual life of
 * the other run-outs or less. The longest run-outs still count if they outnumber the failures that
 * came later, as when one specimen was left running past the planned life.
 */
public final class EarlyRunOuts {
    private static final double SAME_LIFE = 0.9;
    private static final int MOST_NAMED = 10;

    private final List<SnPoint> points;
    private final double outlivedBelow;
    private final double halfUsualLife;

    public EarlyRunOuts(List<SnPoint> points) {
        this.points = points;
        double[] failures = sortedLives(points, false);
        double[] runOuts = sortedLives(points, true);
        double fullLength = SAME_LIFE * Arrays.stream(runOuts).max().orElse(0);
        double[] longest = Arrays.stream(runOuts).filter(life -> life >= fullLength).toArray();
        double lastFailure = Arrays.stream(failures).max().orElse(0);
        boolean planned =
                longest.length > 0
                        && Arrays.stream(failures).filter(life -> life > longest[0]).count()
                                < longest.length;
        double below = planned ? Math.min(lastFailure, fullLength) : lastFailure;
        double[] others = Arrays.stream(runOuts).filter(life -> life >= below).toArray();
        outlivedBelow = below;
        halfUsualLife = others.length == 0 ? 0 : others[others.length / 2] / 2;
    }

    /** Returns a warning that names each early run-out, given its index; or nothing. */
    public List<Warning> warnings(IntFunction<String> name) {
        int[] early = IntStream.range(0, points.size()).filter(this::isEarly).toArray();
        if (early.length == 0) {
            return List.of();
        }
        String named =
                Arrays.stream(early)
                        .limit(MOST_NAMED)
                        .mapToObj(
                                i ->
                                        "%s (%s MPa, %s cycles)"
                                                .formatted(
                                                        name.apply(i),
                                                        Points.text(points.get(i).stressMpa()),
                                                        Points.whole(points.get(i).cycles())))
                        .collect(Collectors.joining(", "));
        return List.of(
                new Warning(
                        "early-run-out",
                        "Stopped too early to count as a run-out towards the fatigue limit: "
                                + named
                                + (early.length > MOST_NAMED
                                        ? " and " + (early.length - MOST_NAMED) + " more."
                                        : ".")));
    }

    /** Names the specimens by their places, from 1. */
    List<Warning> warnings() {
        return warnings(i -> "specimen " + (i + 1));
    }

    boolean isEarly(int index) {
        SnPoint point = points.get(index);
        return point.runOut()
                && (point.cycles() < outlivedBelow || point.cycles() <= halfUsualLife);
    }

    /** Returns the failures and the run-outs that count. */
    List<SnPoint> others() {
        return IntStream.range(0, points.size())
                .filter(i -> !isEarly(i))
                .mapToObj(points::get)
                .toList();
    }

    private static double[] sortedLives(List<SnPoint> points, boolean runOut) {
        return points.stream()
                .filter(point -> point.runOut() == runOut)
                .mapToDouble(SnPoint::cycles)
                .sorted()
                .toArray();
    }
}
