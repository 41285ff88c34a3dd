package io.beachmark.reporting.campaigns;

import static io.beachmark.presentation.table.Column.name;
import static io.beachmark.presentation.table.Column.number;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.comparison.FactorEffect;
import io.beachmark.mechanics.comparison.SeriesComparison;
import io.beachmark.mechanics.comparison.TestSeries;
import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.presentation.chart.Axis;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Trace;
import io.beachmark.presentation.chart.Trace.Mark;
import io.beachmark.presentation.table.Cell;
import io.beachmark.presentation.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The comparison of a campaign's series. */
final class SeriesTables {
    private static final Badge WITHIN_SCATTER = new Badge("Within scatter", Tone.INFO);

    private SeriesTables() {}

    static Table orderings(SeriesComparison comparison) {
        Table.Builder<FactorEffect> table =
                Table.of("What lengthens life", comparison.factors())
                        .id("orderings")
                        .note(
                                "Each factor is judged within groups of series that are alike in all the others.")
                        .column(name("Factor"), FactorEffect::factor)
                        .column(
                                "From the longest life down",
                                effect -> inOrder(effect, FactorEffect.Level::level))
                        .column(
                                "Life, as a share of the first level's",
                                effect -> inOrder(effect, SeriesTables::share))
                        .column(
                                number("Order holds in"),
                                effect ->
                                        effect.groupsInOrder()
                                                + " of "
                                                + Formats.count(effect.groups(), "group"));
        comparison.warnings().stream().map(Warning::message).distinct().forEach(table::note);
        return table.build();
    }

    /** Returns the series' lives, and then the differences that each factor makes. */
    static List<Table> details(SeriesComparison comparison) {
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

    private static String inOrder(FactorEffect effect, Function<FactorEffect.Level, String> text) {
        return effect.ordering().stream().map(text).collect(Collectors.joining(" > "));
    }

    private static String share(FactorEffect.Level level) {
        return Formats.number(level.percentOfLongest(), 2) + " %";
    }

    private static Table lives(SeriesComparison comparison) {
        return Table.of("Lives of the series", comparison.series())
                .id("series")
                .column(name("Series"), row -> row.series().name())
                .column(
                        "Factors",
                        row ->
                                row.series().factors().stream()
                                        .map(TestSeries.Factor::level)
                                        .toList())
                .column(
                        number("Initiation (cycles)"),
                        row -> Cell.fixed(row.series().initiationCycles(), 0))
                .column(
                        number("Failure (cycles)"),
                        row -> Cell.fixed(row.series().failureCycles(), 0))
                .column(
                        number("Initiation (% of life to failure)"),
                        row -> Cell.fixed(row.initiationPercentOfLife(), 0))
                .column(number("Scatter (%)"), row -> Cell.fixed(row.series().scatterPercent(), 0))
                .build();
    }

    private static Table differences(int index, FactorEffect effect) {
        return Table.of("Differences by " + effect.factor(), effect.differences())
                .id("differences-" + index)
                .column(
                        name("Longer life"),
                        gap -> Cell.of(gap.longer()).withNote(gap.longerLevel()))
                .column("Shorter life", gap -> Cell.of(gap.shorter()).withNote(gap.shorterLevel()))
                .column(
                        number("Difference (cycles)"),
                        gap ->
                                Cell.fixed(gap.cycles(), 0)
                                        .withBadge(gap.withinScatter() ? WITHIN_SCATTER : null))
                .column(number("% of the longer life"), gap -> Cell.fixed(gap.percentOfLonger(), 1))
                .column(
                        number("% of the shorter life"),
                        gap -> Cell.fixed(gap.percentOfShorter(), 1))
                .build();
    }
}
