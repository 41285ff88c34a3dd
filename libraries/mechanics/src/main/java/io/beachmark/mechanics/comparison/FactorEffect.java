package io.beachmark.mechanics.comparison;

import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What one factor does to life, judged only between series that are alike in all the others. */
public record FactorEffect(
        @Describe("Factor") String factor,
        @Describe("Levels, from the longest life down") List<Level> ordering,
        @Describe("Groups that keep this order") int groupsInOrder,
        @Describe(
                        value = "Groups",
                        help =
                                "Sets of series that differ in this factor only, and have all its ordered levels.")
                int groups,
        @Describe("Differences") List<Difference> differences) {

    /** Past this many series in a group, each is compared only with the next shorter one. */
    private static final int MOST_FOR_ALL_PAIRS = 6;

    /** One level of the factor. */
    public record Level(
            @Describe("Level") String level,
            @Describe(
                            value = "Life",
                            unit = "% of the first level's",
                            help = "The geometric mean over the groups.")
                    double percentOfLongest) {}

    /** The gap between two lives, on both bases, since "26 % longer" is "21 % shorter". */
    public record Difference(
            @Describe("Longer-lived series") String longer,
            @Describe("Its level") String longerLevel,
            @Describe("Shorter-lived series") String shorter,
            @Describe("Its level") String shorterLevel,
            @Describe(value = "Difference", unit = "cycles") double cycles,
            @Describe(value = "Difference", unit = "% of the longer life") double percentOfLonger,
            @Describe(value = "Difference", unit = "% of the shorter life") double percentOfShorter,
            @Describe(
                            value = "Within scatter",
                            help =
                                    "The gap is no larger than the scatter of one of the two series.")
                    boolean withinScatter) {}

    /** Returns nothing if no two series differ in this factor alone. */
    static Optional<FactorEffect> of(String factor, List<TestSeries> all) {
        Map<Set<TestSeries.Factor>, Map<String, TestSeries>> alike = new LinkedHashMap<>();
        for (TestSeries series : all) {
            series.level(factor)
                    .ifPresent(
                            level ->
                                    alike.computeIfAbsent(
                                                    series.apartFrom(factor),
                                                    others -> new LinkedHashMap<>())
                                            .put(level, series));
        }
        List<Map<String, TestSeries>> groups =
                alike.values().stream().filter(group -> group.size() > 1).toList();
        if (groups.isEmpty()) {
            return Optional.empty();
        }
        Set<String> levels = usualLevels(groups);
        List<Map<String, TestSeries>> complete =
                groups.stream().filter(group -> group.keySet().containsAll(levels)).toList();
        ToDoubleFunction<String> logLife =
                level ->
                        complete.stream()
                                .mapToDouble(group -> Math.log(at(group, level).failureCycles()))
                                .average()
                                .orElseThrow();
        List<String> order =
                levels.stream().sorted(Comparator.comparingDouble(logLife).reversed()).toList();
        double longest = logLife.applyAsDouble(order.get(0));
        return Optional.of(
                new FactorEffect(
                        factor,
                        order.stream()
                                .map(
                                        level ->
                                                new Level(
                                                        level,
                                                        100
                                                                * Math.exp(
                                                                        logLife.applyAsDouble(level)
                                                                                - longest)))
                                .toList(),
                        (int) complete.stream().filter(group -> keeps(order, group)).count(),
                        complete.size(),
                        groups.stream().flatMap(group -> differences(group).stream()).toList()));
    }

    /**
     * Chooses the set of levels that covers most series, so that a one-off does not shrink the
     * evidence.
     */
    private static Set<String> usualLevels(List<Map<String, TestSeries>> groups) {
        return groups.stream()
                .map(Map::keySet)
                .distinct()
                .max(
                        Comparator.comparingLong(
                                levels ->
                                        levels.size()
                                                * groups.stream()
                                                        .filter(
                                                                group ->
                                                                        group.keySet()
                                                                                .containsAll(
                                                                                        levels))
                                                        .count()))
                .orElseThrow();
    }

    private static boolean keeps(List<String> order, Map<String, TestSeries> group) {
        return IntStream.range(1, order.size())
                .allMatch(
                        i ->
                                at(group, order.get(i - 1)).failureCycles()
                                        > at(group, order.get(i)).failureCycles());
    }

    private static List<Difference> differences(Map<String, TestSeries> group) {
        List<String> levels =
                group.keySet().stream()
                        .sorted(
                                Comparator.comparingDouble(
                                        level -> -at(group, level).failureCycles()))
                        .toList();
        int reach = levels.size() > MOST_FOR_ALL_PAIRS ? 1 : levels.size();
        List<Difference> differences = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            for (int j = i + 1; j < levels.size() && j <= i + reach; j++) {
                TestSeries longer = at(group, levels.get(i));
                TestSeries shorter = at(group, levels.get(j));
                double gap = longer.failureCycles() - shorter.failureCycles();
                differences.add(
                        new Difference(
                                longer.name(),
                                levels.get(i),
                                shorter.name(),
                                levels.get(j),
                                gap,
                                100 * gap / longer.failureCycles(),
                                100 * gap / shorter.failureCycles(),
                                covers(longer, gap) || covers(shorter, gap)));
            }
        }
        return differences;
    }

    private static TestSeries at(Map<String, TestSeries> group, String level) {
        return Objects.requireNonNull(group.get(level));
    }

    private static boolean covers(TestSeries series, double gapCycles) {
        return series.scatterPercent() != null
                && gapCycles <= series.failureCycles() * series.scatterPercent() / 100;
    }
}
