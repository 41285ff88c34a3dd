package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.statistics.LineFit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Says where a median curve contradicts the specimens that it is drawn through. */
public final class MissedPoints {
    static final String CODE = "misses-points";

    /** An error below this many decades of life is no miss, however small the scatter. */
    private static final double LEAST_ERROR = 0.1;

    private static final double MOST_ERROR_OVER_SCATTER = 1.5;
    private static final double OUTLIVED_DECADES = Math.log10(3);

    private MissedPoints() {}

    /** Tells whether a warning says that a fit misses its points, grossly or by the F test. */
    public static boolean isMiss(Warning warning) {
        return warning.code().equals(CODE) || warning.code().equals(LackOfFit.REJECTED.code());
    }

    /** Checks a curve; the subject, such as "The line", opens the warning's sentence. */
    public static List<Warning> of(String subject, SnCurve curve, List<SnPoint> points) {
        return of(
                subject,
                stress -> curve.log10Life(stress).orElse(Double.POSITIVE_INFINITY),
                points);
    }

    /** Takes log10 of the median life at a stress, which is infinite below a fatigue limit. */
    static List<Warning> of(String subject, DoubleUnaryOperator log10Life, List<SnPoint> points) {
        List<String> misses = new ArrayList<>();
        scatteredFailures(log10Life, points).ifPresent(misses::add);
        contradictedLevel(log10Life, points).ifPresent(misses::add);
        return warning(subject, misses);
    }

    /** Checks a fatigue limit that comes without a line. */
    static List<Warning> ofLimit(String subject, double limitMpa, List<SnPoint> points) {
        List<SnPoint> below = points.stream().filter(p -> p.level() < limitMpa).toList();
        return of(subject, stress -> Double.POSITIVE_INFINITY, below);
    }

    private static List<Warning> warning(String subject, List<String> misses) {
        return misses.isEmpty()
                ? List.of()
                : List.of(
                        new Warning(
                                CODE,
                                subject
                                        + " misses its own points: "
                                        + String.join("; ", misses)
                                        + "."));
    }

    /** Finds an error well above the failures' own scatter, or an R² below 0. */
    private static Optional<String> scatteredFailures(
            DoubleUnaryOperator log10Life, List<SnPoint> points) {
        List<SnPoint> failures =
                Points.failures(points).stream()
                        .filter(p -> Double.isFinite(log10Life.applyAsDouble(p.stressMpa())))
                        .toList();
        double[] x = failures.stream().mapToDouble(SnPoint::log10Stress).toArray();
        if (!LineFit.isPossible(x)) {
            return Optional.empty();
        }
        double scatter =
                LineFit.of(x, failures.stream().mapToDouble(SnPoint::log10Cycles).toArray())
                        .residualStandardDeviation();
        FitMeasures fit = FitMeasures.of(failures, p -> log10Life.applyAsDouble(p.stressMpa()), 2);
        boolean missed =
                fit.rmse() > LEAST_ERROR
                        && (fit.rmse() > MOST_ERROR_OVER_SCATTER * scatter
                                || (fit.rSquared() < 0 && fit.rmse() > scatter));
        return missed
                ? Optional.of(
                        "its lives differ from the failures' by a typical factor of %s, though these scatter by only %s"
                                .formatted(factor(fit.rmse()), factor(scatter)))
                : Optional.empty();
    }

    /** Finds the highest level at which more than two thirds did what the curve rules out. */
    private static Optional<String> contradictedLevel(
            DoubleUnaryOperator log10Life, List<SnPoint> points) {
        Optional<String> found = Optional.empty();
        for (List<SnPoint> level : Points.levels(points)) {
            double life = log10Life.applyAsDouble(Points.stresses(level).getMax());
            boolean endless = Double.isInfinite(life);
            long against =
                    level.stream()
                            .filter(
                                    p ->
                                            endless
                                                    ? !p.runOut()
                                                    : p.runOut()
                                                            && p.log10Cycles()
                                                                    > life + OUTLIVED_DECADES)
                            .count();
            if (against >= 2 && 3 * against > 2L * level.size()) {
                found =
                        Optional.of(
                                "at %s MPa, %d of %d specimens %s"
                                        .formatted(
                                                Points.text(level.get(0).level()),
                                                against,
                                                level.size(),
                                                endless
                                                        ? "failed below its fatigue limit"
                                                        : "ran out at over three times its life"));
            }
        }
        return found;
    }

    private static String factor(double decades) {
        return Points.text(Math.pow(10, Math.min(decades, Points.LARGEST_LOG10_LIFE)), 2);
    }
}
