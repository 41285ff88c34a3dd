package io.beachmark.reporting.campaigns;

import static io.beachmark.presentation.table.Column.name;
import static io.beachmark.presentation.table.Column.number;

import io.beachmark.events.Messages;
import io.beachmark.events.schema.Field;
import io.beachmark.events.schema.Shape;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.comparison.HypothesisRanking;
import io.beachmark.mechanics.comparison.SeriesComparison;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.sn.FullRangeFit;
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
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One campaign, as its page shows it.
 *
 * @param askedFit the fit to draw with its bands; without it, the one that suits best
 * @param hypothesis the code of the hypothesis to draw; empty for the best three
 */
public record CampaignView(
        CampaignResult result, @Nullable Fit askedFit, String hypothesis, Listing<Member> members) {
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
                result.specimens().stream().filter(member -> member.leftOut() != null).count();
        return Formats.count(result.specimens().size())
                + (leftOut == 0
                        ? ""
                        : ", of which " + Formats.count(leftOut) + " in no fit or comparison");
    }

    public List<String> warnings() {
        return result.warnings().stream().map(Warning::message).distinct().toList();
    }

    public List<Figure> figures() {
        return CampaignFigures.of(result);
    }

    public List<Option> fitOptions() {
        return Option.ofConstants(bandedFits(), Fit::title, shownFit());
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
        snCharts().ifPresent(sn -> charts.add(sn.withBands(shownFit())));
        snCharts().filter(sn -> shownFit() != null).ifPresent(sn -> charts.add(sn.allCurves()));
        ranking()
                .ifPresent(
                        ranking ->
                                charts.add(HypothesisViews.chart(ranking, hypothesis, simulated)));
        ranking().ifPresent(ranking -> charts.add(HypothesisViews.ratios(ranking, simulated)));
        charts.addAll(GrowthCharts.of(result.growthCurves(), simulated));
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
        fits().map(FitTables::of).ifPresent(tables::addAll);
        ranking().map(HypothesisViews::ranking).ifPresent(tables::add);
        return tables;
    }

    /** Returns the long tables behind the findings. */
    public List<Table> details() {
        List<Table> tables = new ArrayList<>();
        ranking().ifPresent(ranking -> tables.add(HypothesisViews.lives(ranking, result)));
        series().map(SeriesTables::details).ifPresent(tables::addAll);
        return tables;
    }

    public List<String> notFitted() {
        CampaignFits fits = result.fits();
        if (fits == null) {
            return List.of();
        }
        List<Warning> reasons = new ArrayList<>(fits.notFitted());
        FullRangeFit full = fits.fullRange();
        if (full != null) {
            full.warnings().stream()
                    .filter(warning -> !full.singleLine().warnings().contains(warning))
                    .forEach(reasons::add);
        }
        return reasons.stream().map(Warning::message).distinct().toList();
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
                .column("Remarks", CampaignView::remarks)
                .build();
    }

    /** Returns the form that saves a fit under a name, or null while there is no fit. */
    public @Nullable Form saveForm() {
        List<Fit> offered =
                fits().stream()
                        .flatMap(fits -> fits.curves().stream())
                        .map(CampaignFits.FittedCurve::fit)
                        .toList();
        if (offered.isEmpty()) {
            return null;
        }
        Shape shape = Shape.of(CampaignFits.Choice.class).without("campaign");
        List<Shape.Choice> choices =
                offered.stream()
                        .map(f -> new Shape.Choice(Messages.jsonName(f.name()), f.title(), ""))
                        .toList();
        Field fit = shape.field("fit").orElseThrow().withShape(Shape.choice(choices));
        return Form.of("PUT", "/api/v1/analysis/curves/{name}", shape.with(fit))
                .withPathField(
                        "name", "Name", "Letters, digits, dots and hyphens, such as s355-2r.")
                .withValues(
                        new CampaignFits.Choice(
                                result.summary().name(),
                                Objects.requireNonNullElse(shownFit(), offered.get(0))))
                .withButton("Save the curve");
    }

    private static Cell remarks(Member member) {
        String remarks =
                Stream.of(
                                member.programme() == null
                                        ? null
                                        : member.imported()
                                                ? "Programme " + member.programme() + "."
                                                : "Variable amplitude.",
                                member.derived() ? "Derived, not measured." : null,
                                member.simulated() ? "Simulated." : null,
                                member.leftOut())
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(" "));
        return Cell.of(remarks).withNote(String.join(", ", member.factors().values()));
    }

    private @Nullable Fit shownFit() {
        List<Fit> banded = bandedFits();
        return askedFit != null && banded.contains(askedFit)
                ? askedFit
                : banded.stream().findFirst().orElse(null);
    }

    private List<Fit> bandedFits() {
        return snCharts().map(SnCharts::banded).orElse(List.of());
    }

    private Optional<SnCharts> snCharts() {
        return fits().map(fits -> new SnCharts(result, fits));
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
