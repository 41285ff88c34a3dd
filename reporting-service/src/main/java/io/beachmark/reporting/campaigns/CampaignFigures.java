package io.beachmark.reporting.campaigns;

import static io.beachmark.presentation.Formats.count;
import static io.beachmark.presentation.Formats.number;

import io.beachmark.mechanics.comparison.SeriesComparison;
import io.beachmark.mechanics.sn.EnduranceLimit;
import io.beachmark.presentation.Formats;
import io.beachmark.reporting.ui.Figure;
import io.beachmark.results.CampaignFits;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.CampaignSummary;
import java.util.ArrayList;
import java.util.List;

/** The key figures of a campaign: its counts, and whatever its specimens already show. */
final class CampaignFigures {
    private CampaignFigures() {}

    static List<Figure> of(CampaignResult result) {
        List<Figure> figures = new ArrayList<>(counts(result.summary()));
        if (result.fits() != null) {
            figures.addAll(fitted(result.fits()));
        }
        var best = result.hypotheses() == null ? null : result.hypotheses().ranking().get(0);
        if (best != null && best.q() != null) {
            String note = "Unsafe in " + best.unsafe() + " of " + best.predictions().size();
            figures.add(Figure.of("Best hypothesis", best.code(), "").withNote(note));
        }
        SeriesComparison series = result.series();
        if (series != null) {
            String note = "Compared by " + count(series.factors().size(), "factor");
            figures.add(Figure.of("Series", count(series.series().size()), "").withNote(note));
        }
        return figures;
    }

    private static List<Figure> counts(CampaignSummary counts) {
        String others =
                count(counts.running()) + " running, " + count(counts.aborted()) + " aborted";
        return List.of(
                Figure.of("Finished", new CampaignRow(counts).progress().text(), "")
                        .withNote(others),
                Figure.of("Failures", count(counts.failed()), "")
                        .withNote("and " + count(counts.runOuts(), "run-out")));
    }

    private static List<Figure> fitted(CampaignFits fits) {
        List<Figure> figures = new ArrayList<>();
        if (fits.leastSquares() != null) {
            figures.add(
                    Figure.of("Slope m", number(fits.leastSquares().slope()), "")
                            .withNote("One line, by least squares"));
        }
        var curve = fits.fullRange() == null ? null : fits.fullRange().twoSlope();
        if (curve != null) {
            String slopes = number(curve.upper().slope()) + " and " + number(curve.lower().slope());
            figures.add(stress("Knee", curve.kneeStressMpa(), "Slopes " + slopes));
        }
        if (!fits.enduranceLimits().isEmpty()) {
            EnduranceLimit limit = fits.enduranceLimits().get(fits.enduranceLimits().size() - 1);
            String method = Formats.words(limit.method().name());
            figures.add(stress("Endurance limit", limit.enduranceLimitMpa(), method + " method"));
        }
        Double next = fits.staircase() == null ? null : fits.staircase().nextStressMpa();
        if (next != null) {
            figures.add(stress("Test next at", next, "By the staircase rule"));
        }
        return figures;
    }

    private static Figure stress(String label, double mpa, String note) {
        return Figure.of(label, number(mpa), "MPa").withNote(note);
    }
}
