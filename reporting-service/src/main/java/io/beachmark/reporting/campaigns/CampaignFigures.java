package io.beachmark.reporting.campaigns;

import static io.beachmark.presentation.Formats.count;
import static io.beachmark.presentation.Formats.number;

import io.beachmark.mechanics.comparison.SeriesComparison;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.sn.EnduranceLimit;
import io.beachmark.mechanics.sn.LifeScatter;
import io.beachmark.mechanics.sn.MissedPoints;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.reporting.ui.Figure;
import io.beachmark.results.CampaignDesign;
import io.beachmark.results.CampaignFits;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.CampaignSummary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The key figures of a campaign: its counts, and whatever its specimens already show. */
final class CampaignFigures {
    private CampaignFigures() {}

    static List<Figure> of(CampaignResult result) {
        List<Figure> figures = new ArrayList<>(counts(result.summary()));
        if (result.fits() != null) {
            figures.addAll(fitted(result.fits(), result.design()));
        }
        if (result.paris() != null) {
            String note = "Pooled over " + count(result.paris().specimens().size(), "specimen");
            figures.add(
                    Figure.of("Paris exponent m", number(result.paris().m()), "").withNote(note));
        }
        if (result.lifeDistributions().size() == 1) {
            figures.addAll(life(result.lifeDistributions().get(0), result.design()));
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

    private static List<Figure> life(
            CampaignResult.LifeSample lives, @Nullable CampaignDesign design) {
        List<Figure> figures = new ArrayList<>();
        LifeScatter fit = lives.fit();
        if (fit != null) {
            figures.add(
                    Figure.of("Median life", count(Math.round(fit.medianCycles())), "cycles")
                            .withNote("For " + lives.name()));
        }
        Double cycles = CrackTables.designCycles(design, lives);
        if (design != null && cycles != null) {
            figures.add(
                    Figure.of("Design life", count(Math.round(cycles)), "cycles")
                            .withNote(CurveTables.claimInWords(design)));
        }
        return figures;
    }

    private static List<Figure> curve(CampaignFits fits, CampaignFits.Conclusion conclusion) {
        SnCurve curve = fits.curve(conclusion.fit()).orElseThrow();
        String source = fits.picked() == null ? "Recommended" : "Picked";
        Figure slope =
                Figure.of("Slope m", number(curve.slope()), "")
                        .withNote(
                                source
                                        + ": "
                                        + SnCharts.label(
                                                conclusion.fit().title(), conclusion.warnings()))
                        .inToneIf(
                                conclusion.warnings().stream().anyMatch(MissedPoints::isMiss),
                                Tone.WARNING);
        if (curve.kneeCycles() == null) {
            return List.of(slope);
        }
        double kneeMpa = curve.kneeStressMpa().orElseThrow();
        return List.of(
                slope,
                curve.secondSlope() == null
                        ? stress(
                                "Fatigue limit",
                                kneeMpa,
                                "From " + count(Math.round(curve.kneeCycles()), "cycle"))
                        : stress(
                                "Knee", kneeMpa, "Below it, slope " + number(curve.secondSlope())));
    }

    /** A limit that belongs to no curve is shown only while there is no curve to contradict it. */
    private static List<Figure> fitted(CampaignFits fits, @Nullable CampaignDesign design) {
        List<Figure> figures = new ArrayList<>();
        fits.conclusion().ifPresent(conclusion -> figures.addAll(curve(fits, conclusion)));
        if (design != null && design.sn() != null && design.sn().fatigueLimitMpa() != null) {
            figures.add(
                    stress(
                            "Design fatigue limit",
                            design.sn().fatigueLimitMpa(),
                            CurveTables.claimInWords(design)));
        }
        if (fits.conclusion().isEmpty() && !fits.enduranceLimits().isEmpty()) {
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
