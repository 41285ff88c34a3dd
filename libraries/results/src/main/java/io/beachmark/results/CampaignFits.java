package io.beachmark.results;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.sn.CharacteristicCurve;
import io.beachmark.mechanics.sn.CurvePoint;
import io.beachmark.mechanics.sn.CurveSelection;
import io.beachmark.mechanics.sn.EnduranceLimit;
import io.beachmark.mechanics.sn.FullRangeFit;
import io.beachmark.mechanics.sn.RandomLimitFit;
import io.beachmark.mechanics.sn.SnFit;
import io.beachmark.mechanics.sn.SnPoint;
import io.beachmark.mechanics.sn.Staircase;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fits to a campaign's specimens of constant amplitude, with bands at 95 %.
 *
 * @param characteristic only for a campaign in stress ranges, as welds are tested
 * @param staircase only if the specimens follow the up-and-down rule
 * @param curves each fit that can serve as a test's curve
 * @param notFitted why each absent fit is absent; the code names the fit
 * @param furtherCurves the bilinear and the fatigue-limit curve. They stand apart, because the
 *     library of release 0.1.0 cannot read their names in {@code curves}
 * @param selection the comparison behind the recommendation
 * @param recommended absent if the specimens give no curve
 * @param picked the curve that an engineer chose in its place
 */
public record CampaignFits(
        @Nullable SnFit leastSquares,
        @Nullable SnFit lognormal,
        @Nullable SnFit weibull,
        @Nullable FullRangeFit fullRange,
        List<EnduranceLimit> enduranceLimits,
        @Nullable RandomLimitFit randomLimit,
        @Nullable CharacteristicCurve characteristic,
        @Nullable Staircase staircase,
        List<FittedCurve> curves,
        List<Warning> notFitted,
        List<FittedCurve> furtherCurves,
        @Nullable CurveSelection selection,
        @Nullable Conclusion recommended,
        @Nullable Conclusion picked) {

    public CampaignFits {
        furtherCurves =
                Objects.requireNonNullElse(furtherCurves, List.of()); // absent in older documents
    }

    /** Makes fits without a recommendation. */
    public CampaignFits(
            @Nullable SnFit leastSquares,
            @Nullable SnFit lognormal,
            @Nullable SnFit weibull,
            @Nullable FullRangeFit fullRange,
            List<EnduranceLimit> enduranceLimits,
            @Nullable RandomLimitFit randomLimit,
            @Nullable CharacteristicCurve characteristic,
            @Nullable Staircase staircase,
            List<FittedCurve> curves,
            List<Warning> notFitted) {
        this(
                leastSquares,
                lognormal,
                weibull,
                fullRange,
                enduranceLimits,
                randomLimit,
                characteristic,
                staircase,
                curves,
                notFitted,
                List.of(),
                null,
                null,
                null);
    }

    /** The fits that give a curve. */
    public enum Fit {
        LEAST_SQUARES("Least squares (1R)"),
        LOGNORMAL("Lognormal likelihood"),
        WEIBULL("Weibull likelihood"),
        CLASSICAL("Classical (K)"),
        TWO_SLOPE("Two slopes (2R)"),
        ENDURANCE_LIMIT("Line to the endurance limit"),
        CHARACTERISTIC("IIW characteristic curve"),
        BILINEAR(CurveSelection.Shape.BILINEAR.title()),
        FATIGUE_LIMIT(CurveSelection.Shape.FATIGUE_LIMIT.title());

        private final String title;

        Fit(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /**
     * A fit in the form that a definition takes.
     *
     * @param warnings what must be said wherever it is drawn
     */
    public record FittedCurve(Fit fit, SnCurve curve, List<Warning> warnings) {
        public FittedCurve {
            warnings = Objects.requireNonNullElse(warnings, List.of()); // older documents have none
        }

        public FittedCurve(Fit fit, SnCurve curve) {
            this(fit, curve, List.of());
        }

        /** Concludes on this curve, for the specimens that it was fitted to. */
        public Conclusion concluded(String reason, List<SnPoint> points) {
            boolean limited = curve.belowKnee() == SnCurve.BelowKnee.ORIGINAL;
            return new Conclusion(
                    fit,
                    reason,
                    CurvePoint.sample(curve, points),
                    limited ? curve.kneeStressMpa().orElseThrow() : null,
                    warnings);
        }
    }

    /**
     * The one curve that stands for a campaign, and why.
     *
     * @param curve sampled over the finite lives, from the highest stress down. It is the median,
     *     unless a Weibull or a characteristic curve was picked
     */
    public record Conclusion(
            Fit fit,
            String reason,
            List<CurvePoint> curve,
            @Nullable Double fatigueLimitMpa,
            List<Warning> warnings) {}

    /** Which curve to save. */
    public record Choice(
            @Describe("Campaign") String campaign,
            @Describe(value = "Fit", help = "Without it, the campaign's curve.")
                    @Nullable Fit fit) {}

    /** Which curve is to stand for a campaign. */
    public record Pick(
            @Describe("Fit") Fit fit,
            @Describe(value = "Reason", help = "It is printed in the report.")
                    @Nullable String reason) {}

    public Optional<SnCurve> curve(Fit fit) {
        return fitted(fit).map(FittedCurve::curve);
    }

    /** Returns every curve that can be picked or saved. */
    public List<FittedCurve> allCurves() {
        return Stream.concat(curves.stream(), furtherCurves.stream()).toList();
    }

    public Optional<FittedCurve> fitted(Fit fit) {
        return allCurves().stream().filter(each -> each.fit() == fit).findFirst();
    }

    /** Returns the campaign's curve: the picked one, or else the recommended one. */
    public Optional<Conclusion> conclusion() {
        return Optional.ofNullable(picked == null ? recommended : picked);
    }

    /** Returns the endurance limit behind {@link Fit#ENDURANCE_LIMIT}: the last that has a line. */
    public Optional<EnduranceLimit> enduranceLimitOfCurve() {
        return enduranceLimits.stream()
                .filter(limit -> limit.kneeCycles() != null)
                .reduce((earlier, later) -> later);
    }

    public CampaignFits withPicked(@Nullable Conclusion pick) {
        return new CampaignFits(
                leastSquares,
                lognormal,
                weibull,
                fullRange,
                enduranceLimits,
                randomLimit,
                characteristic,
                staircase,
                curves,
                notFitted,
                furtherCurves,
                selection,
                recommended,
                pick);
    }
}
