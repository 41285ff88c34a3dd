package io.beachmark.reporting.campaigns;

import io.beachmark.events.Messages;
import io.beachmark.events.schema.Field;
import io.beachmark.events.schema.Shape;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.sn.FullRangeFit;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.ui.Form;
import io.beachmark.reporting.ui.Links;
import io.beachmark.reporting.ui.Option;
import io.beachmark.results.CampaignFits;
import io.beachmark.results.CampaignFits.Fit;
import io.beachmark.results.CampaignResult;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What lies behind "Compare fits": every fit of a campaign, and the means to pick one.
 *
 * @param askedFit the fit to draw with its bands
 */
public record FitComparison(CampaignResult result, CampaignFits fits, @Nullable Fit askedFit) {
    public List<Chart> charts() {
        SnCharts sn = new SnCharts(result, fits);
        List<Chart> charts = new ArrayList<>();
        if (!fits.allCurves().isEmpty()) {
            charts.add(sn.allCurves());
        }
        if (askedFit != null && sn.banded().contains(askedFit)) {
            charts.add(sn.withBands(askedFit));
        }
        return charts;
    }

    public List<Option> bandOptions() {
        return Option.ofConstants(new SnCharts(result, fits).banded(), Fit::title, askedFit);
    }

    public List<Table> tables() {
        return FitTables.of(fits);
    }

    public List<String> notFitted() {
        List<Warning> reasons = new ArrayList<>(fits.notFitted());
        if (fits.selection() != null) {
            reasons.addAll(fits.selection().notFitted());
        }
        FullRangeFit full = fits.fullRange();
        if (full != null) {
            full.warnings().stream()
                    .filter(warning -> !full.singleLine().warnings().contains(warning))
                    .forEach(reasons::add);
        }
        return reasons.stream().map(Warning::message).distinct().toList();
    }

    public String pickRoute() {
        return "/api/v1/analysis" + Links.campaign(result.summary().name()) + "/pick";
    }

    /** Returns null while there is no fit to pick. */
    public @Nullable Form pickForm() {
        if (fits.allCurves().isEmpty()) {
            return null;
        }
        Shape shape = Shape.of(CampaignFits.Pick.class);
        List<Shape.Choice> choices =
                fits.allCurves().stream()
                        .map(
                                each ->
                                        new Shape.Choice(
                                                Messages.jsonName(each.fit().name()),
                                                SnCharts.label(each.fit().title(), each.warnings()),
                                                ""))
                        .toList();
        Field fit = shape.field("fit").orElseThrow().withShape(Shape.choice(choices));
        return Form.of("PUT", pickRoute(), shape.with(fit))
                .withValues(
                        fits.conclusion()
                                .map(it -> new CampaignFits.Pick(it.fit(), null))
                                .orElse(null))
                .withButton("Use this fit");
    }
}
