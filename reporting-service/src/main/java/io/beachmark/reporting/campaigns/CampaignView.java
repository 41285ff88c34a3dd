package io.beachmark.reporting.campaigns;

import static io.beachmark.presentation.table.Column.name;
import static io.beachmark.presentation.table.Column.number;

import io.beachmark.events.schema.Shape;
import io.beachmark.mechanics.comparison.HypothesisRanking;
import io.beachmark.mechanics.comparison.SeriesComparison;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.sn.Reliability;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.table.Cell;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.ui.Figure;
import io.beachmark.reporting.ui.Form;
import io.beachmark.reporting.ui.Links;
import io.beachmark.reporting.ui.Listing;
import io.beachmark.reporting.ui.Option;
import io.beachmark.reporting.ui.TestRow;
import io.beachmark.results.CampaignFits;
import io.beachmark.results.CampaignFits.Fit;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.CampaignResult.Member;
import io.beachmark.results.CampaignSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One campaign, as its page shows it.
 *
 * @param askedFit the fit to draw with its bands among the compared ones
 * @param hypothesis the code of the hypothesis to draw; empty for the best three
 */
public record CampaignView(
        CampaignResult result,
        Reliability reliability,
        @Nullable Fit askedFit,
        String hypothesis,
        Listing<Member> members) {
    private static final int MOST_SERIES_CHARTS = 4;

    public CampaignRow row() {
        return new CampaignRow(result.summary());
    }

    public @Nullable String testsLink() {
        CampaignSummary summary = result.summary();
        return summary.specimens() > summary.imported()
                ? Links.testsOfCampaign(summary.name())
                : null;
    }

    public String importLink() {
        return "/campaign-import?name=" + Links.encode(result.summary().name());
    }

    public String specimenCount() {
        long leftOut =
                result.specimens().stream()
                        .filter(member -> !CrackTables.leftOut(result, member).isEmpty())
                        .count();
        return Formats.count(result.specimens().size())
                + (leftOut == 0
                        ? ""
                        : ", of which " + Formats.count(leftOut) + " in no fit or comparison");
    }

    public List<String> warnings() {
        return CurveTables.warnings(result);
    }

    public List<Figure> figures() {
        return CampaignFigures.of(result);
    }

    public String survivalPercent() {
        return CurveTables.percent(reliability.survivalPercent());
    }

    public String confidencePercent() {
        return CurveTables.percent(reliability.confidencePercent());
    }

    /** Returns the query that carries the survival and confidence to reports and other views. */
    public String designQuery() {
        return "?survivalPercent="
                + survivalPercent()
                + "&confidencePercent="
                + confidencePercent();
    }

    public @Nullable FitComparison comparison() {
        return fits().map(fits -> new FitComparison(result, fits, askedFit)).orElse(null);
    }

    public List<Option> hypothesisOptions() {
        return ranking().stream()
                .flatMap(ranking -> ranking.ranking().stream())
                .map(
                        entry ->
                                new Option(
                                        entry.code(),
                                        entry.code() + ": " + entry.hypothesis().title(),
                                        entry.code().equals(hypothesis)))
                .toList();
    }

    public List<Chart> charts() {
        boolean simulated = result.summary().simulated();
        List<Chart> charts = new ArrayList<>();
        fits().ifPresent(fits -> charts.add(new SnCharts(result, fits).conclusion()));
        ranking()
                .ifPresent(
                        ranking ->
                                charts.add(HypothesisViews.chart(ranking, hypothesis, simulated)));
        ranking().ifPresent(ranking -> charts.add(HypothesisViews.ratios(ranking, simulated)));
        charts.addAll(GrowthCharts.of(result));
        SeriesComparison series = result.series();
        if (series != null) {
            for (int i = 0; i < Math.min(series.factors().size(), MOST_SERIES_CHARTS); i++) {
                charts.add(SeriesTables.chart(series, i, simulated));
            }
        }
        return charts.stream().filter(Chart::hasData).toList();
    }

    /** Returns the tables that give the campaign's findings. */
    public List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        series().map(SeriesTables::orderings).ifPresent(tables::add);
        tables.addAll(CurveTables.findings(result));
        tables.addAll(CrackTables.findings(result));
        ranking().map(HypothesisViews::ranking).ifPresent(tables::add);
        return tables;
    }

    /** Returns the long tables behind the findings. */
    public List<Table> details() {
        List<Table> tables = new ArrayList<>();
        ranking().ifPresent(ranking -> tables.add(HypothesisViews.lives(ranking, result)));
        tables.addAll(CrackTables.details(result));
        series().map(SeriesTables::details).ifPresent(tables::addAll);
        return tables;
    }

    public Table specimens() {
        String stress =
                result.measure() == SnCurve.Measure.RANGE
                        ? "Stress range (MPa)"
                        : "Stress amplitude (MPa)";
        return Table.of("Specimens", members.items())
                .column(
                        name("Specimen"),
                        member ->
                                Cell.of(member.id())
                                        .withLink(
                                                member.imported() ? null : Links.test(member.id())))
                .column("Outcome", member -> TestRow.badgeOf(member.state()))
                .column(number(stress), member -> Cell.significant(member.stressMpa(), 4))
                .column(number("R"), member -> Cell.fixed(member.stressRatio(), 2))
                .column(number("Cycles"), member -> Cell.count(member.cycles()))
                .column("Remarks", this::remarks)
                .build();
    }

    /** Returns the form that saves the campaign's curve under a name, or null without a curve. */
    public @Nullable Form saveForm() {
        if (fits().flatMap(CampaignFits::conclusion).isEmpty()) {
            return null;
        }
        return Form.of(
                        "PUT",
                        "/api/v1/analysis/curves/{name}",
                        Shape.of(CampaignFits.Choice.class).without("campaign").without("fit"))
                .withPathField(
                        "name", "Name", "Letters, digits, dots and hyphens, such as s355-2r.")
                .withValues(new CampaignFits.Choice(result.summary().name(), null))
                .withButton("Save the curve");
    }

    private Cell remarks(Member member) {
        String remarks =
                Stream.of(
                                member.programme() == null
                                        ? null
                                        : member.imported()
                                                ? "Programme " + member.programme() + "."
                                                : "Variable amplitude.",
                                member.derived() ? "Derived, not measured." : null,
                                member.simulated() ? "Simulated." : null,
                                CrackTables.leftOut(result, member))
                        .filter(remark -> remark != null && !remark.isEmpty())
                        .collect(Collectors.joining(" "));
        return Cell.of(remarks).withNote(String.join(", ", member.factors().values()));
    }

    private Optional<CampaignFits> fits() {
        return Optional.ofNullable(result.fits());
    }

    private Optional<HypothesisRanking> ranking() {
        return Optional.ofNullable(result.hypotheses());
    }

    private Optional<SeriesComparison> series() {
        return Optional.ofNullable(result.series());
    }
}
