package io.beachmark.mechanics.laws;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.crack.ForceCycle;
import java.util.Optional;
import java.util.stream.Stream;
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

    /** Warns that Kmax is worked out from a whole range, which a measured ΔK may not be. */
    static Optional<Warning> compression(LawKind kind, Stream<CrackLoad> loads) {
        return loads.filter(
                        load ->
                                kind.takesDeltaK()
                                        && load.stressRatio != null
                                        && load.stressRatio < 0)
                .findAny()
                .map(
                        load ->
                                new Warning(
                                        "whole-range",
                                        "With R below 0, ΔK is taken as the whole range, compression included. For a ΔK from crack-growth-rates, which is Kmax, give a stress ratio of 0."));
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
