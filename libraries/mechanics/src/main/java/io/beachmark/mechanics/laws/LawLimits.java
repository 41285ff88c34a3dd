package io.beachmark.mechanics.laws;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where growth starts and where it runs away. A law asks for those that it needs. */
public record LawLimits(
        @Describe(value = "Threshold ΔKth", unit = "MPa·√m") @Nullable Double thresholdMpaSqrtM,
        @Describe(value = "Toughness Kc", unit = "MPa·√m") @Nullable Double toughnessMpaSqrtM,
        @Describe(value = "Critical JIc", unit = "MPa·m") @Nullable Double criticalJMpaM,
        @Describe(value = "Exponent k of 1 − R", help = "For Rozumek-Gasiak.")
                @Nullable Double ratioExponent) {

    public static final LawLimits NONE = new LawLimits(null, null, null, null);

    public LawLimits {
        Require.nonNegative(
                "thresholdMpaSqrtM", Objects.requireNonNullElse(thresholdMpaSqrtM, 0.0));
        Require.positive("toughnessMpaSqrtM", Objects.requireNonNullElse(toughnessMpaSqrtM, 1.0));
        Require.positive("criticalJMpaM", Objects.requireNonNullElse(criticalJMpaM, 1.0));
        Require.finite("ratioExponent", Objects.requireNonNullElse(ratioExponent, 0.0));
    }

    /** Refuses a limit in a driving force that is not the law's. */
    void check(LawKind kind) {
        String reason = "does not belong to this law, which has " + kind.units();
        Require.that(
                thresholdMpaSqrtM == null || kind.takesDeltaK(),
                "limits.thresholdMpaSqrtM",
                reason);
        Require.that(
                toughnessMpaSqrtM == null || kind.takesDeltaK(),
                "limits.toughnessMpaSqrtM",
                reason);
        Require.that(criticalJMpaM == null || kind.takesDeltaJ(), "limits.criticalJMpaM", reason);
        Require.that(
                ratioExponent == null || kind == LawKind.ROZUMEK_GASIAK,
                "limits.ratioExponent",
                reason);
        Require.that(
                toughnessMpaSqrtM == null || threshold() < toughnessMpaSqrtM,
                "limits.thresholdMpaSqrtM",
                "must be below the toughness");
    }

    /** Refuses limits that lack one which the law needs. */
    void checkComplete(LawKind kind) {
        if (kind == LawKind.FORMAN || kind == LawKind.PRIDDLE) {
            Require.present("limits.toughnessMpaSqrtM", toughnessMpaSqrtM);
        }
        if (kind == LawKind.PRIDDLE) {
            Require.present("limits.thresholdMpaSqrtM", thresholdMpaSqrtM);
        }
        if (kind == LawKind.ROZUMEK_GASIAK) {
            Require.present("limits.criticalJMpaM", criticalJMpaM);
            Require.present("limits.ratioExponent", ratioExponent);
        }
    }

    double threshold() {
        return Objects.requireNonNullElse(thresholdMpaSqrtM, 0.0);
    }

    /** Returns how far Kmax is below the toughness; infinity if there is none. */
    double marginK(CrackLoad load) {
        return toughnessMpaSqrtM == null
                ? Double.POSITIVE_INFINITY
                : toughnessMpaSqrtM - load.maxK();
    }

    /** Returns how far ΔJ is below its limit; infinity if there is none. */
    double marginJ(CrackLoad load) {
        return criticalJMpaM == null
                ? Double.POSITIVE_INFINITY
                : ratioFactor(load) * criticalJMpaM - load.deltaJ();
    }

    double ratioFactor(CrackLoad load) {
        return ratioExponent == null ? 1 : Math.pow(1 - load.ratio(), ratioExponent);
    }
}
