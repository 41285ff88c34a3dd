package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.damage.SnCurve;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeSet;

/** A point of an S-N curve. */
public record CurvePoint(
        @Describe(value = "Stress S", unit = "MPa") double stressMpa,
        @Describe(value = "Life N", unit = "cycles") double cycles) {
    private static final int STEPS = 24;
    private static final int MOST_LEVELS = 12;

    /** Samples a curve from the highest failure down to its fatigue limit or the lowest failure. */
    public static List<CurvePoint> sample(SnCurve curve, List<SnPoint> points) {
        double lowest =
                curve.belowKnee() == SnCurve.BelowKnee.ORIGINAL
                        ? curve.kneeStressMpa().orElseThrow()
                        : Points.stresses(Points.failures(points)).getMin();
        List<CurvePoint> samples = new ArrayList<>();
        for (double stress : stresses(curve, points, lowest)) {
            curve.log10Life(stress).stream()
                    .filter(life -> Math.abs(life) < Points.LARGEST_LOG10_LIFE)
                    .forEach(life -> samples.add(new CurvePoint(stress, Math.pow(10, life))));
        }
        return List.copyOf(samples);
    }

    /** Returns falling stresses: even steps, the knee, and the tested levels if they are few. */
    static List<Double> stresses(SnCurve curve, List<SnPoint> points, double lowestMpa) {
        DoubleSummaryStatistics failed = Points.stresses(Points.failures(points));
        double highest = Math.max(failed.getMax(), lowestMpa);
        TreeSet<Double> stresses = new TreeSet<>(List.of(lowestMpa, highest));
        curve.kneeStressMpa().ifPresent(stresses::add);
        List<List<SnPoint>> levels = Points.levels(points);
        if (levels.size() <= MOST_LEVELS) {
            levels.forEach(level -> stresses.add(level.get(0).level()));
        }
        for (int i = 1; i < STEPS; i++) {
            stresses.add(lowestMpa * Math.pow(highest / lowestMpa, (double) i / STEPS));
        }
        return List.copyOf(stresses.subSet(lowestMpa, true, highest, true).descendingSet());
    }
}
