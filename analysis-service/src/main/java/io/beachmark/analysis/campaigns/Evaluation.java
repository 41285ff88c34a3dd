package io.beachmark.analysis.campaigns;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.comparison.HypothesisRanking;
import io.beachmark.mechanics.comparison.SeriesComparison;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.sn.EarlyRunOuts;
import io.beachmark.mechanics.sn.PossibleSpecimens;
import io.beachmark.mechanics.sn.SnPoint;
import io.beachmark.results.CampaignFits;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a campaign's finished specimens say. It depends on nothing else, so it holds until they
 * change.
 *
 * @param used the specimens that it rests on
 * @param points those of constant amplitude
 */
record Evaluation(
        List<Specimen> used,
        List<SnPoint> points,
        SnCurve.Measure measure,
        @Nullable CampaignFits fits,
        @Nullable HypothesisRanking hypotheses,
        @Nullable SeriesComparison series,
        List<Warning> warnings) {
    static final double SAME_STRESS_RATIO = 0.1;

    static Evaluation of(List<Specimen> used) {
        SnCurve.Measure measure = measureOf(used);
        int amplitudes = Specimen.amplitudesIn(measure);
        NominalLevels levels = new NominalLevels(used);
        List<SnPoint> points = new ArrayList<>();
        List<String> ids = new ArrayList<>();
        for (Specimen specimen : used) {
            if (specimen.load() instanceof Load.Constant load) {
                ids.add(specimen.id());
                points.add(
                        new SnPoint(
                                load.amplitudeMpa() * amplitudes,
                                (double) specimen.cycles(),
                                !specimen.failed(),
                                levels.amplitudeMpa(load) * amplitudes));
            }
        }
        List<Warning> warnings = poolingWarnings(used);
        warnings.addAll(new EarlyRunOuts(points).warnings(ids::get));
        if (points.stream().anyMatch(p -> p.stressMpa() > PossibleSpecimens.MOST_STRESS_MPA)) {
            warnings.add(
                    new Warning(
                            "impossible-stress",
                            "Some stresses are more than any material bears. Check their unit."));
        }
        CampaignFits fits = points.isEmpty() ? null : Fitting.of(points, measure);
        HypothesisRanking hypotheses = Ranking.of(used, fits, measure, warnings);
        SeriesComparison series = SeriesGrouping.compare(used, levels, measure, warnings);
        return new Evaluation(
                used,
                List.copyOf(points),
                measure,
                fits,
                hypotheses,
                series,
                List.copyOf(warnings));
    }

    /** Returns an evaluation without fits, ranking or comparison, which says why it has none. */
    static Evaluation stopped(List<Specimen> used, String reason) {
        Warning warning = new Warning("time-limit", "The campaign has no fits. " + reason);
        return new Evaluation(used, List.of(), measureOf(used), null, null, null, List.of(warning));
    }

    private static SnCurve.Measure measureOf(List<Specimen> used) {
        return used.stream()
                .map(Specimen::measure)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(SnCurve.Measure.AMPLITUDE);
    }

    private static List<Warning> poolingWarnings(List<Specimen> used) {
        List<Warning> warnings = new ArrayList<>();
        List<Specimen> fitted =
                used.stream().filter(s -> s.load() instanceof Load.Constant).toList();
        DoubleSummaryStatistics ratios =
                fitted.stream()
                        .map(s -> ((Load.Constant) s.load()).stressRatio())
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue)
                        .summaryStatistics();
        if (ratios.getMax() - ratios.getMin() > SAME_STRESS_RATIO) {
            warnings.add(
                    new Warning(
                            "mixed-stress-ratios",
                            "The S-N fits pool specimens of different stress ratios, with no correction for mean stress."));
        }
        if (differ(fitted, s -> s.traits().material())) {
            warnings.add(
                    new Warning(
                            "mixed-materials",
                            "The S-N fits pool specimens of different materials."));
        }
        if (differ(fitted, s -> s.traits().criticalVolumeMm3())) {
            warnings.add(
                    new Warning(
                            "mixed-geometries",
                            "The S-N fits pool specimens of different critical volumes. A larger volume lowers the strength."));
        }
        if (differ(fitted, s -> s.traits().factors())) {
            warnings.add(
                    new Warning(
                            "mixed-series", "The S-N fits pool specimens of different series."));
        }
        List<String> criteria =
                used.stream()
                        .map(s -> s.origin().criterion())
                        .filter(Objects::nonNull)
                        .distinct()
                        .sorted()
                        .toList();
        if (criteria.size() > 1) {
            warnings.add(
                    new Warning(
                            "mixed-criteria",
                            "The lives end at different criteria, which should not be pooled: "
                                    + String.join(", ", criteria)
                                    + "."));
        }
        if (differ(used, s -> s.origin().simulated())) {
            warnings.add(
                    new Warning(
                            "partly-simulated", "Simulated lives are pooled with measured ones."));
        }
        long derived = used.stream().filter(s -> s.origin().derived()).count();
        if (derived > 0) {
            warnings.add(
                    new Warning(
                            "derived-lives",
                            derived
                                    + " of the lives "
                                    + (derived == 1 ? "is" : "are")
                                    + " derived from other figures, not measured."));
        }
        return warnings;
    }

    static boolean differ(List<Specimen> specimens, Function<Specimen, @Nullable Object> trait) {
        return specimens.stream().map(trait).filter(Objects::nonNull).distinct().count() > 1;
    }
}
