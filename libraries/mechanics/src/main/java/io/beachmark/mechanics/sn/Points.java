package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.statistics.LineFit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What every fit asks of its specimens. */
final class Points {
    static final int MOST = 10_000;

    /** No sample of specimens says anything about a life beyond ten to this power. */
    static final double LARGEST_LOG10_LIFE = 100;

    private Points() {}

    static List<SnPoint> checked(List<SnPoint> points, int most) {
        Require.that(points.size() <= most, "points", "must have at most " + most + " specimens");
        return List.copyOf(points);
    }

    static List<SnPoint> failures(List<SnPoint> points) {
        return points.stream().filter(point -> !point.runOut()).toList();
    }

    /** Groups replicates, from the lowest level up. */
    static List<List<SnPoint>> levels(List<SnPoint> points) {
        Map<Double, List<SnPoint>> levels = new TreeMap<>();
        points.forEach(p -> levels.computeIfAbsent(p.level(), level -> new ArrayList<>()).add(p));
        return List.copyOf(levels.values());
    }

    static List<SnPoint> levelsWithoutRunOuts(List<SnPoint> points) {
        return levels(points).stream()
                .filter(level -> level.stream().noneMatch(SnPoint::runOut))
                .flatMap(List::stream)
                .toList();
    }

    static DoubleSummaryStatistics stresses(List<SnPoint> points) {
        return points.stream().mapToDouble(SnPoint::stressMpa).summaryStatistics();
    }

    static double mean(List<SnPoint> points, ToDoubleFunction<SnPoint> value) {
        return points.stream().mapToDouble(value).average().orElseThrow();
    }

    /**
     * Returns the stresses at which to give lives: those asked for, or else the failures' levels.
     */
    static List<Double> stressesOrLevels(@Nullable List<Double> asked, List<SnPoint> failures) {
        return asked != null && !asked.isEmpty()
                ? asked
                : levels(failures).stream().map(level -> stresses(level).getMin()).toList();
    }

    static void checkStresses(@Nullable List<Double> atStressesMpa) {
        if (atStressesMpa != null) {
            Require.that(
                    atStressesMpa.size() <= 1000, "atStressesMpa", "must have at most 1000 values");
            for (int i = 0; i < atStressesMpa.size(); i++) {
                Require.positive("atStressesMpa[" + i + "]", atStressesMpa.get(i));
            }
        }
    }

    /** Regresses log N on log S, or refuses failures that do not give a falling line. */
    static LineFit line(List<SnPoint> failures) {
        double[] x = failures.stream().mapToDouble(SnPoint::log10Stress).toArray();
        int levels = levels(failures).size();
        Require.that(
                LineFit.isPossible(x) && levels >= 2,
                "points",
                "must have 3 failures or more on 2 stress levels or more, but have %d on %d"
                        .formatted(x.length, levels));
        LineFit line = LineFit.of(x, failures.stream().mapToDouble(SnPoint::log10Cycles).toArray());
        requireFalling(-line.slope());
        return line;
    }

    static void requireFalling(double slope) {
        Require.that(slope > 1e-9, "points", "must have lives that fall as the stress rises");
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Writes a stress for a message. */
    static String text(double value) {
        return text(value, 4);
    }

    static String text(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String whole(double cycles) {
        return String.format(Locale.ROOT, "%,.0f", cycles);
    }
}
