package io.beachmark.results;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.crack.PooledParisFit;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.sn.CurveSelection;
import io.beachmark.mechanics.sn.DesignCurve;
import io.beachmark.mechanics.sn.LifeDistribution;
import io.beachmark.mechanics.sn.LifeScatter;
import io.beachmark.mechanics.sn.MissedPoints;
import io.beachmark.mechanics.sn.Reliability;
import io.beachmark.mechanics.sn.SnPoint;
import io.beachmark.results.CampaignFits.Conclusion;
import io.beachmark.results.CampaignFits.Fit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a share of a campaign's specimens can be relied on to reach, with a stated confidence.
 *
 * @param sn the design curve that belongs to the picked or else the recommended curve
 * @param lives one for each distribution of life that gives one
 * @param parisLog10C the upper tolerance limit of the specimens' log10 C, at the pooled m
 */
public record CampaignDesign(
        double survivalPercent,
        double confidencePercent,
        @Nullable DesignCurve sn,
        List<DesignLife> lives,
        @Nullable Double parisLog10C,
        List<Warning> warnings) {

    /** Where the classical and the characteristic curve stop taking failures. */
    private static final double HIGH_CYCLE_END = 1e7;

    /** The design life of the distribution that has this name. */
    public record DesignLife(String name, double cycles) {}

    /** Returns null for a campaign that has nothing to bound. */
    static @Nullable CampaignDesign of(CampaignResult result, Reliability reliability) {
        CampaignFits fits = result.fits();
        Conclusion conclusion = fits == null ? null : fits.conclusion().orElse(null);
        PooledParisFit paris = result.paris();
        List<CampaignResult.LifeSample> distributions =
                result.lifeDistributions().stream().filter(each -> each.fit() != null).toList();
        if (conclusion == null && paris == null && distributions.isEmpty()) {
            return null;
        }
        List<Warning> warnings = new ArrayList<>();
        DesignCurve curve = null;
        if (fits != null && conclusion != null) {
            curve =
                    attempt(
                                    "design curve",
                                    () ->
                                            curve(
                                                    fits,
                                                    conclusion.fit(),
                                                    result.snPoints(),
                                                    reliability),
                                    warnings)
                            .orElse(null);
            warnings.addAll(cautions(result, conclusion));
            if (fits.selection() != null
                    && fits.curve(conclusion.fit()).orElseThrow().kneeCycles() == null) {
                warnings.addAll(fits.selection().doubts());
            }
        }
        List<DesignLife> lives = new ArrayList<>();
        for (CampaignResult.LifeSample each : distributions) {
            attempt(
                            "design life for " + each.name(),
                            () -> LifeScatter.designCycles(each.lives(), reliability),
                            warnings)
                    .ifPresent(cycles -> lives.add(new DesignLife(each.name(), cycles)));
        }
        return new CampaignDesign(
                reliability.survivalPercent(),
                reliability.confidencePercent(),
                curve,
                List.copyOf(lives),
                paris == null ? null : fastestLog10C(paris, reliability),
                List.copyOf(warnings));
    }

    /** Bounds a fit by the model and the specimens that it was made from. */
    private static DesignCurve curve(
            CampaignFits fits, Fit fit, List<SnPoint> points, Reliability reliability) {
        SnCurve curve = fits.curve(fit).orElseThrow();
        List<SnPoint> failures = points.stream().filter(p -> !p.runOut()).toList();
        List<SnPoint> highCycle =
                failures.stream().filter(p -> p.cycles() <= HIGH_CYCLE_END).toList();
        LifeDistribution lognormal = LifeDistribution.LOGNORMAL;
        return switch (fit) {
            case LEAST_SQUARES, TWO_SLOPE ->
                    DesignCurve.of(curve, failures, lognormal, reliability);
            case LOGNORMAL -> DesignCurve.of(curve, points, lognormal, reliability);
            case WEIBULL -> DesignCurve.of(curve, points, LifeDistribution.WEIBULL, reliability);
            case CLASSICAL -> DesignCurve.of(curve, highCycle, lognormal, reliability);
            case ENDURANCE_LIMIT ->
                    DesignCurve.of(
                            curve,
                            fits.enduranceLimitOfCurve().orElseThrow().lineFailures(points),
                            lognormal,
                            reliability);
            case CHARACTERISTIC -> DesignCurve.ofStatedSlope(curve, highCycle, reliability);
            case BILINEAR, FATIGUE_LIMIT ->
                    DesignCurve.of(
                            Objects.requireNonNull(fits.selection())
                                    .candidate(CurveSelection.Shape.valueOf(fit.name()))
                                    .orElseThrow(),
                            points,
                            reliability,
                            List.of());
        };
    }

    private static List<Warning> cautions(CampaignResult result, Conclusion conclusion) {
        List<Warning> cautions = new ArrayList<>();
        if (conclusion.warnings().stream().anyMatch(MissedPoints::isMiss)) {
            cautions.add(
                    new Warning(
                            "poor-fit",
                            "The design curve rests on a fit that misses its points, so its confidence does not hold."));
        }
        if (result.warnings().stream().anyMatch(warning -> warning.code().startsWith("mixed-"))) {
            cautions.add(
                    new Warning(
                            "pooled",
                            "The design curve pools unlike specimens, and may be unsafe for the weakest kind."));
        }
        return cautions;
    }

    private static double fastestLog10C(PooledParisFit paris, Reliability reliability) {
        int n = paris.specimens().size();
        return paris.log10C() + reliability.toleranceFactor(1.0 / n, n - 1) * paris.log10CScatter();
    }

    private static <T> Optional<T> attempt(
            String subject, Supplier<T> value, List<Warning> warnings) {
        try {
            return Optional.of(value.get());
        } catch (InvalidInputException e) {
            warnings.add(
                    new Warning(
                            "no-design-value",
                            "There is no " + subject + ": the specimens " + e.reason() + "."));
            return Optional.empty();
        }
    }
}
