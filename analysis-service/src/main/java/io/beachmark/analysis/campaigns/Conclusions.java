package io.beachmark.analysis.campaigns;

import io.beachmark.events.CurvePick;
import io.beachmark.events.Events;
import io.beachmark.events.Messages;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.crack.PooledParisFit;
import io.beachmark.presentation.Formats;
import io.beachmark.results.CampaignFits;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.CampaignResult.GrowthCurve;
import io.beachmark.results.CampaignResult.LifeSample;
import io.beachmark.results.TestState;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts a campaign's result together from its fits, the engineer's pick and its cracks. */
final class Conclusions {
    private Conclusions() {}

    /** Returns a result that lacks only its design values. */
    static CampaignResult of(
            CampaignInputs inputs,
            List<Specimen> all,
            Evaluation evaluation,
            List<GrowthCurve> growthCurves) {
        List<Warning> warnings = new ArrayList<>(evaluation.warnings());
        List<Specimen> finished = finished(all);
        NominalLevels levels = new NominalLevels(evaluation.used());
        CampaignFits fits = withPick(evaluation, inputs.pick(), warnings);
        PooledParisFit paris = paris(finished, warnings);
        List<LifeSample> lives =
                LifeGrouping.of(
                        finished,
                        fits != null && fits.conclusion().isPresent(),
                        evaluation.measure(),
                        warnings);
        return new CampaignResult(
                inputs.summary(),
                inputs.description(),
                evaluation.measure(),
                all.stream()
                        .map(specimen -> specimen.member(evaluation.measure(), levels))
                        .toList(),
                fits,
                evaluation.hypotheses(),
                evaluation.series(),
                growthCurves,
                inputs.savedCurves(),
                List.copyOf(warnings),
                paris,
                lives,
                null);
    }

    /** Returns the failures and run-outs. */
    static List<Specimen> finished(List<Specimen> all) {
        return all.stream()
                .filter(s -> s.cycles() > 0 && (s.failed() || s.state() == TestState.RUN_OUT))
                .toList();
    }

    private static @Nullable CampaignFits withPick(
            Evaluation evaluation, @Nullable CurvePick pick, List<Warning> warnings) {
        CampaignFits fits = evaluation.fits();
        if (fits == null || pick == null) {
            return fits;
        }
        String who = pick.getActor() + " at " + Formats.utc(Events.instant(pick.getAcceptedAt()));
        for (CampaignFits.FittedCurve curve : fits.allCurves()) {
            if (Messages.jsonName(curve.fit().name()).equals(pick.getFit())) {
                String reason =
                        "Picked by " + who + (pick.hasReason() ? ": " + pick.getReason() : ".");
                return fits.withPicked(curve.concluded(reason, evaluation.points()));
            }
        }
        warnings.add(
                new Warning(
                        "pick-not-fitted",
                        "The specimens no longer give the fit %s, picked by %s. Any recommended curve stands in for it."
                                .formatted(pick.getFit(), who)));
        return fits;
    }

    private static @Nullable PooledParisFit paris(List<Specimen> finished, List<Warning> warnings) {
        List<Specimen> cracked = new ArrayList<>();
        List<PooledParisFit.Rates> rates = new ArrayList<>();
        for (Specimen specimen : finished) {
            if (specimen.crack() != null && specimen.crack().rates() != null) {
                cracked.add(specimen);
                rates.add(specimen.crack().rates());
            }
        }
        PooledParisFit paris = PooledParisFit.of(rates).orElse(null);
        if (paris != null && paris.m() <= 0) {
            warnings.add(
                    new Warning(
                            "no-paris-law",
                            "There is no pooled Paris law: the growth rates do not rise with ΔK."));
            return null;
        }
        DoubleSummaryStatistics ratios =
                cracked.stream()
                        .map(LifeGrouping::stressRatio)
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue)
                        .summaryStatistics();
        if (ratios.getMax() - ratios.getMin() > Evaluation.SAME_STRESS_RATIO
                || Evaluation.differ(cracked, s -> s.traits().material())
                || Evaluation.differ(cracked, s -> s.traits().factors())) {
            warnings.add(
                    new Warning(
                            "unlike-growth",
                            "The Paris law pools specimens of different stress ratios, materials or series, which then counts as scatter."));
        }
        return paris;
    }
}
