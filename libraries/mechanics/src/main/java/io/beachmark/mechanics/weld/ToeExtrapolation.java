package io.beachmark.mechanics.weld;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.weld.HotSpotStress.Rule;
import io.beachmark.mechanics.weld.HotSpotStress.Surface;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The weights that carry surface stresses to the toe.
 *
 * <p>A rule presumes that the stress rises towards the toe. Where it does not, the rule gives too
 * little, so the largest of three is taken: the rule as it is, the rule with the read-outs in
 * falling order, as if gauges had been swapped, and the largest read-out.
 */
record ToeExtrapolation(List<Double> weights, List<Warning> warnings) {
    private static final double ROUND_OFF = 1e-9;

    /** Takes ranges that are in phase, or in antiphase where their signs differ. */
    static ToeExtrapolation ofRanges(Rule rule, String field, Surface ranges) {
        rule.requirePoints(field, ranges);
        double[] values = ranges.values();
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        double largestMpa = Math.max(all.getMax(), -all.getMin());
        double sign = values[0] == -largestMpa || all.getMax() < largestMpa ? -1 : 1;
        return of(
                rule,
                Arrays.stream(values).map(value -> sign * value + 0.0).toArray(),
                weights -> Math.abs(sum(weights, ranges)));
    }

    static ToeExtrapolation ofHistory(Rule rule, List<Surface> history) {
        for (int i = 0; i < history.size(); i++) {
            rule.requirePoints("history[" + i + "]", history.get(i));
        }
        ToDoubleFunction<List<Double>> rangeBy =
                weights -> {
                    DoubleSummaryStatistics all =
                            history.stream()
                                    .mapToDouble(sample -> sum(weights, sample))
                                    .summaryStatistics();
                    return all.getMax() - all.getMin();
                };
        int count = rule.weights().size();
        return of(
                rule,
                IntStream.range(0, count)
                        .mapToDouble(point -> rangeBy.applyAsDouble(only(point, count)))
                        .toArray(),
                rangeBy);
    }

    double stressMpa(Surface stresses) {
        return sum(weights, stresses);
    }

    private static ToeExtrapolation of(
            Rule rule, double[] rangesMpa, ToDoubleFunction<List<Double>> rangeBy) {
        int count = rangesMpa.length;
        List<Integer> falling =
                IntStream.range(0, count)
                        .boxed()
                        .sorted(Comparator.comparingDouble(point -> -rangesMpa[point]))
                        .toList();
        boolean rises =
                IntStream.range(1, count)
                        .anyMatch(point -> rangesMpa[point] > rangesMpa[point - 1] + ROUND_OFF);
        double byRuleMpa = rangeBy.applyAsDouble(rule.weights());
        if (!rises && byRuleMpa >= rangesMpa[0] - ROUND_OFF) {
            return new ToeExtrapolation(rule.weights(), List.of());
        }
        List<Double> reordered =
                IntStream.range(0, count)
                        .mapToObj(point -> rule.weights().get(falling.indexOf(point)))
                        .toList();
        List<Double> safest =
                Stream.of(rule.weights(), reordered, only(falling.get(0), count))
                        .max(Comparator.comparingDouble(rangeBy))
                        .orElseThrow();
        String outcome =
                String.format(
                        Locale.ROOT,
                        " The largest range that they allow is used, %.1f MPa. Check the order and the places of the gauges, or the mesh.",
                        rangeBy.applyAsDouble(safest));
        return new ToeExtrapolation(
                safest,
                List.of(
                        rises
                                ? new Warning(
                                        "stress-rises-away-from-toe",
                                        "The read-outs rise away from the toe, so the rule does not hold for them."
                                                + outcome)
                                : new Warning(
                                        "below-read-out",
                                        "The rule gives less at the toe than at the nearest read-out."
                                                + outcome)));
    }

    private static List<Double> only(int point, int count) {
        return IntStream.range(0, count).mapToObj(i -> i == point ? 1.0 : 0.0).toList();
    }

    private static double sum(List<Double> weights, Surface stresses) {
        double[] values = stresses.values();
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights.get(i) * values[i];
        }
        return sum;
    }
}
