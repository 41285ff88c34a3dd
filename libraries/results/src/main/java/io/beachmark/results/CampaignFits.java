package io.beachmark.results;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.sn.CharacteristicCurve;
import io.beachmark.mechanics.sn.EnduranceLimit;
import io.beachmark.mechanics.sn.FullRangeFit;
import io.beachmark.mechanics.sn.RandomLimitFit;
import io.beachmark.mechanics.sn.SnFit;
import io.beachmark.mechanics.sn.Staircase;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The fits to a campaign's specimens of constant amplitude, with bands at 95 %.
 *
 * @param characteristic only for a campaign in stress ranges, as welds are tested
 * @param staircase only if the specimens follow the up-and-down rule
 * @param curves each fit that can serve as a test's curve
 * @param notFitted why each absent fit is absent; the code names the fit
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
        List<Warning> notFitted) {

    /** The fits that give a curve. */
    public enum Fit {
        LEAST_SQUARES("Least squares (1R)"),
        LOGNORMAL("Lognormal likelihood"),
        WEIBULL("Weibull likelihood"),
        CLASSICAL("Classical (K)"),
        TWO_SLOPE("Two slopes (2R)"),
        ENDURANCE_LIMIT("Line to the endurance limit"),
        CHARACTERISTIC("IIW characteristic curve");

        private final String title;

        Fit(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** A fit in the form that a definition takes. */
    public record FittedCurve(Fit fit, SnCurve curve) {}

    /** Which curve to save. */
    public record Choice(@Describe("Campaign") String campaign, @Describe("Fit") Fit fit) {}

    public Optional<SnCurve> curve(Fit fit) {
        return curves.stream()
                .filter(each -> each.fit() == fit)
                .map(FittedCurve::curve)
                .findFirst();
    }
}
