package io.beachmark.mechanics.laws;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.crack.ForceCycle;
import org.jspecify.annotations.Nullable;

/** What acts on a crack in one cycle. A law asks for the parts that it needs, and no others. */
public record CrackLoad(
        @Describe(value = "ΔK", unit = "MPa·√m") @Nullable Double deltaKMpaSqrtM,
        @Describe(value = "ΔJ", unit = "MPa·m") @Nullable Double deltaJMpaM,
        @Describe("Stress ratio R") @Nullable Double stressRatio,
        @Describe(value = "Opening stress over highest stress", help = "For Elber.")
                @Nullable Double openingRatio,
        @Describe(value = "Stress amplitude σa", unit = "MPa", help = "For Shanley.")
                @Nullable Double stressAmplitudeMpa,
        @Describe(value = "Crack length a", unit = "mm", help = "For Shanley and Manson.")
                @Nullable Double lengthMm,
        @Describe(value = "Plastic strain range Δεp", help = "For Manson and Tomkins.")
                @Nullable Double plasticStrainRange,
        @Describe(value = "Elastic strain range Δεe", help = "For Tomkins.")
                @Nullable Double elasticStrainRange,
        @Describe(value = "Plastic zone rp", unit = "mm", help = "For Tomkins.")
                @Nullable Double plasticZoneMm) {

    public static CrackLoad ofDeltaJ(double deltaJMpaM) {
        return new CrackLoad(null, deltaJMpaM, null, null, null, null, null, null, null);
    }

    double deltaK() {
        return needed("deltaKMpaSqrtM", deltaKMpaSqrtM);
    }

    double deltaJ() {
        return needed("deltaJMpaM", deltaJMpaM);
    }

    double ratio() {
        return ForceCycle.requireStressRatio(Require.present("stressRatio", stressRatio));
    }

    double maxK() {
        return deltaK() / (1 - ratio());
    }

    /** Returns Elber's U: the share of the range in which the crack is open. */
    double openShare() {
        double opening =
                Require.finite("openingRatio", Require.present("openingRatio", openingRatio));
        return Math.max(0, Math.min(1, (1 - opening) / (1 - ratio())));
    }

    double metres() {
        return needed("lengthMm", lengthMm) / 1000;
    }

    static double needed(String field, @Nullable Double value) {
        return Require.nonNegative(field, Require.present(field, value));
    }
}
