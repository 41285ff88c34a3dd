package io.beachmark.reporting.campaigns;

import static io.beachmark.presentation.table.Column.name;
import static io.beachmark.presentation.table.Column.number;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.comparison.HypothesisRanking;
import io.beachmark.mechanics.comparison.HypothesisRanking.Entry;
import io.beachmark.mechanics.comparison.HypothesisRanking.Prediction;
import io.beachmark.mechanics.hypotheses.LifePrediction;
import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.presentation.chart.Axis;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Trace;
import io.beachmark.presentation.chart.Trace.Mark;
import io.beachmark.presentation.table.Cell;
import io.beachmark.presentation.table.Column;
import io.beachmark.presentation.table.Table;
import io.beachmark.results.CampaignResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Predicted against tested life, as a chart and as tables. */
final class HypothesisViews {
    private static final int BEST = 3;
    private static final int MOST_COLUMNS = 8;
    private static final Badge UNSAFE = new Badge("Unsafe", Tone.WARNING);

    private HypothesisViews() {}

    /** Draws one hypothesis, named by its code, or else the best three. */
    static Chart chart(HypothesisRanking ranking, String code, boolean simulated) {
        List<Entry> named =
                ranking.ranking().stream().filter(entry -> entry.code().equals(code)).toList();
        List<Entry> shown =
                named.isEmpty() ? ranking.ranking().stream().limit(BEST).toList() : named;
        DoubleSummaryStatistics tested =
                shown.get(0).predictions().stream()
                        .mapToDouble(Prediction::testedCycles)
                        .summaryStatistics();
        double[] ends = {tested.getMin() / 2, tested.getMax() * 2};
        int infinite = shown.stream().mapToInt(Entry::infinite).sum();
        String note =
                "Points above the line are unsafe, and are hollow."
                        + (infinite == 0
                                ? ""
                                : " Not drawn, and unsafe too: "
                                        + Formats.count(infinite, "infinite prediction")
                                        + ".");
        Chart.Builder chart =
                Chart.of(
                                "predictions",
                                "Predicted against tested life",
                                Axis.log("Tested life", "cycles"),
                                Axis.log("Predicted life", "cycles"))
                        .note(note)
                        .simulated(simulated)
                        .add(scatterBand(ends, 3))
                        .add(scatterBand(ends, 2))
                        .add(Trace.of("Equal lives", Mark.LINE, ends, ends));
        for (Entry entry : shown) {
            chart.add(points(entry.code(), Mark.POINTS, entry, false));
            chart.add(points(entry.code() + ", unsafe", Mark.OPEN_POINTS, entry, true));
        }
        return chart.build();
    }

    /** Draws how far every hypothesis missed each of the last programmes. */
    static Chart ratios(HypothesisRanking ranking, boolean simulated) {
        List<Entry> entries = ranking.ranking();
        int programmes = entries.get(0).predictions().size();
        Chart.Builder chart =
                Chart.of(
                                "ratios",
                                "All hypotheses, by rank",
                                Axis.linear("Place in the ranking", ""),
                                Axis.log("Tested / predicted life", ""))
                        .note("Infinite predictions are not drawn; the ranking counts them.")
                        .simulated(simulated)
                        .limit(Chart.Direction.Y, 1.0, "Unsafe below");
        for (int i = Math.max(0, programmes - MOST_COLUMNS); i < programmes; i++) {
            int programme = i;
            Function<Integer, Prediction> at =
                    place -> entries.get(place - 1).predictions().get(programme);
            List<Integer> places =
                    IntStream.rangeClosed(1, entries.size())
                            .boxed()
                            .filter(place -> at.apply(place).ratio() != null)
                            .toList();
            chart.add(
                    Trace.of(
                            at.apply(1).programme(),
                            Mark.POINTS,
                            places,
                            place -> place,
                            place -> Objects.requireNonNull(at.apply(place).ratio())));
        }
        return chart.build();
    }

    static Table ranking(HypothesisRanking ranking) {
        List<Entry> entries = ranking.ranking();

        Table.Builder<Entry> table =
                Table.of("Ranking of damage hypotheses", entries)
                        .id("ranking")
                        .note(
                                "The ratio is tested over predicted life. A lower Q is better; the order holds for these programmes only.")
                        .column(
                                name("Rank"),
                                entry ->
                                        (entry.q() == null
                                                        ? ""
                                                        : (entries.indexOf(entry) + 1) + ". ")
                                                + entry.code())
                        .column("Hypothesis", entry -> entry.hypothesis().title())
                        .column(number("Q"), entry -> Cell.fixed(entry.q(), 3))
                        .column(number("Mean ratio"), entry -> Cell.fixed(entry.meanRatio(), 2))
                        .column(number("Deviation"), entry -> Cell.fixed(entry.sdRatio(), 2))
                        .column(number("Within ×2"), entry -> entry.withinFactor2() + all(entry))
                        .column(number("Within ×3"), entry -> entry.withinFactor3() + all(entry))
                        .column(number("Unsafe"), HypothesisViews::unsafe);
        ranking.warnings().stream().map(Warning::message).distinct().forEach(table::note);
        return table.build();
    }

    private static String all(Entry entry) {
        return " of " + entry.predictions().size();
    }

    private static Cell unsafe(Entry entry) {
        return Cell.of(entry.unsafe() + all(entry))
                .withNote(entry.infinite() == 0 ? null : entry.infinite() + " infinite");
    }

    static Table lives(HypothesisRanking ranking, CampaignResult campaign) {
        List<Prediction> all = ranking.ranking().get(0).predictions();
        int first = Math.max(0, all.size() - MOST_COLUMNS);
        List<Column> columns = new ArrayList<>(List.of(name("Hypothesis")));
        List<Cell> tested = new ArrayList<>(List.of(Cell.of("Mean tested life")));
        for (Prediction each : all.subList(first, all.size())) {
            boolean derived =
                    campaign.specimens().stream()
                            .anyMatch(s -> s.derived() && each.programme().equals(s.programme()));
            columns.add(number(each.programme()));
            tested.add(
                    Cell.fixed(each.testedCycles(), 0)
                            .withNote(derived ? "derived, not measured" : null));
        }
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(tested);
        for (Entry entry : ranking.ranking()) {
            rows.add(
                    Stream.concat(
                                    Stream.of(Cell.of(entry.code())),
                                    entry.predictions().stream()
                                            .skip(first)
                                            .map(HypothesisViews::life))
                            .toList());
        }
        String note =
                "In cycles, with damage averaged over a block."
                        + (first == 0
                                ? ""
                                : " These are the last "
                                        + MOST_COLUMNS
                                        + " of "
                                        + all.size()
                                        + " programmes.");
        return new Table("lives", "Predicted lives", List.of(note), columns, rows);
    }

    private static Cell life(Prediction prediction) {
        Cell cell =
                prediction.predictedCycles() != null
                        ? Cell.fixed(prediction.predictedCycles(), 0)
                        : Cell.of(
                                prediction.state() == LifePrediction.State.INFINITE
                                        ? "Infinite"
                                        : "Outside the model");
        return cell.withBadge(prediction.unsafe() ? UNSAFE : null);
    }

    private static Trace scatterBand(double[] ends, int factor) {
        return Trace.band(
                        "Within ×" + factor,
                        ends,
                        Arrays.stream(ends).map(n -> n / factor).toArray(),
                        Arrays.stream(ends).map(n -> n * factor).toArray())
                .inGroup("Equal lives");
    }

    private static Trace points(String label, Mark mark, Entry entry, boolean unsafe) {
        List<Prediction> chosen =
                entry.predictions().stream()
                        .filter(p -> p.predictedCycles() != null && p.unsafe() == unsafe)
                        .toList();
        return Trace.of(
                        label,
                        mark,
                        chosen,
                        Prediction::testedCycles,
                        p -> Objects.requireNonNull(p.predictedCycles()))
                .inGroup(entry.code());
    }
}
