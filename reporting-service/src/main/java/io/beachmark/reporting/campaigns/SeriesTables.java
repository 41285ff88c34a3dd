package io.beachmark.reporting.campaigns;

import static io.beachmark.reporting.campaigns.TextTable.Column.number;
import static io.beachmark.reporting.campaigns.TextTable.Column.text;

import io.beachmark.mechanics.comparison.FactorEffect;
import io.beachmark.mechanics.comparison.SeriesComparison;
import io.beachmark.mechanics.comparison.TestSeries;
import io.beachmark.reporting.campaigns.TextTable.Cell;
import io.beachmark.reporting.ui.Badge;
import io.beachmark.reporting.ui.Formats;
import io.beachmark.reporting.ui.Tone;
import io.beachmark.reporting.ui.chart.Axis;
import io.beachmark.reporting.ui.chart.Chart;
import io.beachmark.reporting.ui.chart.Trace;
import io.beachmark.reporting.ui.chart.Trace.Mark;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The comparison of a campaign's series. */
final class SeriesTables {
    private static final Badge WITHIN_SCATTER = new Badge("Within scatter", Tone.INFO);

    private SeriesTables() {}

    static TextTable orderings(SeriesComparison comparison) {
        List<String> notes =
                new ArrayList<>(
                        List.of(
                                "Each factor is judged within groups of series that are alike in all the others."));
        notes.addAll(TextTable.messages(comparison.warnings().stream()));
        return new TextTable(
                "orderings",
                "What lengthens life",
                notes,
                List.of(
                        text("Factor"),
                        text("From the longest life down"),
                        text("Life, as a share of the first level's"),
                        number("Order holds in")),
                comparison.factors().stream().map(SeriesTables::ordering).toList());
    }

    /** Returns the series' lives, and then the differences that each factor makes. */
    static List<TextTable> details(SeriesComparison comparison) {
        return Stream.concat(
                        Stream.of(lives(comparison)),
                        IntStream.range(0, comparison.factors().size())
                                .mapToObj(i -> differences(i, comparison.factors().get(i))))
                .toList();
    }

    /** Draws each series against the one that differs only in having a factor's best level. */
    static Chart chart(SeriesComparison comparison, int index, boolean simulated) {
        FactorEffect effect = comparison.factors().get(index);
        String factor = effect.factor();
        String best = effect.ordering().get(0).level();
        Map<String, List<TestSeries>> byLevel = new LinkedHashMap<>();
        Map<Set<TestSeries.Factor>, Double> bestLives = new HashMap<>();
        for (SeriesComparison.Row row : comparison.series()) {
            TestSeries series = row.series();
            String level = series.level(factor).orElse(null);
            if (best.equals(level)) {
                bestLives.put(series.apartFrom(factor), series.failureCycles());
            } else if (level != null) {
                byLevel.computeIfAbsent(level, first -> new ArrayList<>()).add(series);
            }
        }
        double[] ends = {
            Collections.min(bestLives.values()) / 1.2, Collections.max(bestLives.values()) * 1.2
        };
        Chart.Builder chart =
                Chart.of(
                                "series-" + index,
                                "Effect of " + factor,
                                Axis.log("Life, " + best, "cycles"),
                                Axis.log("Life, other levels", "cycles"))
                        .note(
                                "Each point pairs two series that are otherwise alike. Below the line, life is shorter.")
                        .simulated(simulated)
                        .add(Trace.of("Equal lives", Mark.LINE, ends, ends));
        byLevel.forEach(
                (level, all) -> {
                    List<TestSeries> paired =
                            all.stream()
                                    .filter(
                                            series ->
                                                    bestLives.containsKey(series.apartFrom(factor)))
                                    .toList();
                    chart.add(
                            Trace.of(
                                    level,
                                    Mark.POINTS,
                                    paired,
                                    series ->
                                            Objects.requireNonNull(
                                                    bestLives.get(series.apartFrom(factor))),
                                    TestSeries::failureCycles));
                });
        return chart.build();
    }

    private static List<Cell> ordering(FactorEffect effect) {
        return List.of(
                Cell.of(effect.factor()),
                Cell.of(
                        effect.ordering().stream()
                                .map(FactorEffect.Level::level)
                                .collect(Collectors.joining(" > "))),
                Cell.of(
                        effect.ordering().stream()
                                .map(level -> Formats.number(level.percentOfLongest(), 2) + " %")
                                .collect(Collectors.joining(" > "))),
                Cell.of(effect.groupsInOrder() + " of " + Formats.count(effect.groups(), "group")));
    }

    private static TextTable lives(SeriesComparison comparison) {
        return new TextTable(
                "series",
                "Lives of the series",
                List.of(),
                List.of(
                        text("Series"),
                        text("Factors"),
                        number("Initiation (cycles)"),
                        number("Failure (cycles)"),
                        number("Initiation (% of life to failure)"),
                        number("Scatter (%)")),
                comparison.series().stream()
                        .map(
                                row ->
                                        List.of(
                                                Cell.of(row.series().name()),
                                                Cell.of(
                                                        row.series().factors().stream()
                                                                .map(TestSeries.Factor::level)
                                                                .collect(Collectors.joining(", "))),
                                                Cell.cycles(row.series().initiationCycles()),
                                                Cell.cycles(row.series().failureCycles()),
                                                Cell.fixed(row.initiationPercentOfLife(), 0),
                                                Cell.fixed(row.series().scatterPercent(), 0)))
                        .toList());
    }

    private static TextTable differences(int index, FactorEffect effect) {
        return new TextTable(
                "differences-" + index,
                "Differences by " + effect.factor(),
                List.of(),
                List.of(
                        text("Longer life"),
                        text("Shorter life"),
                        number("Difference (cycles)"),
                        number("% of the longer life"),
                        number("% of the shorter life")),
                effect.differences().stream()
                        .map(
                                gap ->
                                        List.of(
                                                Cell.of(gap.longer()).withNote(gap.longerLevel()),
                                                Cell.of(gap.shorter()).withNote(gap.shorterLevel()),
                                                Cell.cycles(gap.cycles())
                                                        .withBadge(
                                                                gap.withinScatter()
                                                                        ? WITHIN_SCATTER
                                                                        : null),
                                                Cell.fixed(gap.percentOfLonger(), 1),
                                                Cell.fixed(gap.percentOfShorter(), 1)))
                        .toList());
    }
}
