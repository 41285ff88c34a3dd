package io.beachmark.mechanics.comparison;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares the lives of series, one factor at a time. */
public record SeriesComparison(
        @Describe("Factors") List<FactorEffect> factors,
        @Describe("Series") List<Row> series,
        List<Warning> warnings) {

    private static final int MOST_SERIES = 500;

    /** The series. No two may have the same levels of all factors. */
    public record Input(@Describe("Series") List<TestSeries> series) {
        public Input {
            Require.that(
                    series.size() >= 2 && series.size() <= MOST_SERIES,
                    "series",
                    "must have from 2 to " + MOST_SERIES + " entries");
            series = List.copyOf(series);
            Set<Set<TestSeries.Factor>> seen = new HashSet<>();
            for (int i = 0; i < series.size(); i++) {
                Require.that(
                        seen.add(Set.copyOf(series.get(i).factors())),
                        "series[" + i + "].factors",
                        "are those of an earlier series");
            }
        }
    }

    /** A series, and how much of its life passed before a crack was found. */
    public record Row(
            @Describe("Series") TestSeries series,
            @Describe(value = "Initiation", unit = "% of the life to failure")
                    @Nullable Double initiationPercentOfLife) {}

    public static SeriesComparison of(Input input) {
        List<FactorEffect> effects =
                input.series().stream()
                        .flatMap(series -> series.factors().stream())
                        .map(TestSeries.Factor::name)
                        .distinct()
                        .flatMap(factor -> FactorEffect.of(factor, input.series()).stream())
                        .toList();
        List<Warning> warnings = new ArrayList<>();
        if (effects.isEmpty()) {
            warnings.add(
                    new Warning(
                            "not-comparable",
                            "No two series differ in one factor only, so no effect can be told apart."));
        }
        List<FactorEffect.Difference> all =
                effects.stream().flatMap(effect -> effect.differences().stream()).toList();
        long small = all.stream().filter(FactorEffect.Difference::withinScatter).count();
        if (small > 0) {
            warnings.add(
                    new Warning(
                            "within-scatter",
                            "Of "
                                    + all.size()
                                    + " differences, "
                                    + small
                                    + (small == 1 ? " is" : " are")
                                    + " no larger than the scatter within a series."));
        }
        List<Row> rows =
                input.series().stream()
                        .map(
                                s ->
                                        new Row(
                                                s,
                                                s.initiationCycles() == null
                                                        ? null
                                                        : 100
                                                                * s.initiationCycles()
                                                                / s.failureCycles()))
                        .toList();
        return new SeriesComparison(effects, rows, List.copyOf(warnings));
    }
}
