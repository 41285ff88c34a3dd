package io.beachmark.analysis.campaigns;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.comparison.HypothesisRanking;
import io.beachmark.mechanics.comparison.TestedProgramme;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.hypotheses.HypothesisCurves;
import io.beachmark.mechanics.sn.FullRangeFit;
import io.beachmark.mechanics.sn.SnFit;
import io.beachmark.results.CampaignFits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Judges the damage hypotheses by a campaign's failures under variable amplitude. */
final class Ranking {
    private Ranking() {}

    /**
     * Returns null, with a warning if there is something to judge by, when no ranking can be had.
     */
    static @Nullable HypothesisRanking of(
            List<Specimen> specimens,
            @Nullable CampaignFits fits,
            SnCurve.Measure measure,
            List<Warning> warnings) {
        Map<Load.Variable, List<Specimen>> byProgramme = new LinkedHashMap<>();
        for (Specimen specimen : specimens) {
            if (specimen.load() instanceof Load.Variable programme) {
                byProgramme.computeIfAbsent(programme, p -> new ArrayList<>()).add(specimen);
            }
        }
        if (byProgramme.isEmpty()) {
            return null;
        }
        FullRangeFit curves = fits == null ? null : fits.fullRange();
        if (curves == null) {
            warnings.add(
                    new Warning(
                            "no-curve",
                            "Lives under variable amplitude can be predicted once tests at constant amplitude give an S-N curve."));
            return null;
        }
        List<TestedProgramme> programmes =
                byProgramme.entrySet().stream()
                        .skip(Math.max(0, byProgramme.size() - HypothesisRanking.MOST_PROGRAMMES))
                        .map(
                                each ->
                                        new TestedProgramme(
                                                each.getKey().programme(),
                                                each.getKey().steps(),
                                                each.getValue().stream()
                                                        .mapToDouble(s -> (double) s.cycles())
                                                        .average()
                                                        .orElseThrow()))
                        .toList();
        if (programmes.size() < byProgramme.size()) {
            warnings.add(
                    new Warning(
                            "programmes-left-out",
                            "The ranking rests on the last "
                                    + programmes.size()
                                    + " of "
                                    + byProgramme.size()
                                    + " programmes."));
        }
        int amplitudes = Specimen.amplitudesIn(measure);
        SnFit line = curves.singleLine();
        if (programmes.stream()
                .flatMap(p -> p.steps().stream())
                .map(step -> step.amplitudeMpa() * amplitudes)
                .anyMatch(
                        stress ->
                                stress < 0.995 * line.minStressMpa()
                                        || stress > 1.005 * line.maxStressMpa())) {
            warnings.add(
                    new Warning(
                            "extrapolated",
                            "Some programmes have steps outside the stresses at which specimens failed under constant amplitude."));
        }
        try {
            return HypothesisRanking.of(
                    new HypothesisRanking.Input(
                            inAmplitude(curves, amplitudes), programmes, null, false));
        } catch (InvalidInputException e) {
            warnings.add(
                    new Warning(
                            "no-curve",
                            "The fitted curves cannot predict lives: " + e.getMessage() + "."));
            return null;
        }
    }

    private static HypothesisCurves inAmplitude(FullRangeFit fit, int amplitudes) {
        ToDoubleFunction<SnFit> log10C = line -> line.log10Life(amplitudes);
        FullRangeFit.Classical classical = fit.classical();
        FullRangeFit.TwoSlope two = fit.twoSlope();
        return new HypothesisCurves(
                classical == null
                        ? null
                        : new HypothesisCurves.Classical(
                                classical.line().slope(),
                                log10C.applyAsDouble(classical.line()),
                                classical.fatigueLimitMpa() / amplitudes),
                two == null
                        ? null
                        : new HypothesisCurves.TwoSlope(
                                two.upper().slope(),
                                log10C.applyAsDouble(two.upper()),
                                two.lower().slope(),
                                log10C.applyAsDouble(two.lower())),
                new HypothesisCurves.Line(
                        fit.singleLine().slope(), log10C.applyAsDouble(fit.singleLine())));
    }
}
