package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The size at which a flaw breaks a joint, {@code a_c = (K_c / (Y·σ_eff))² / π}, with {@code σ_eff
 * = min(σ + σ_r, Re)}, and the stress that a given flaw allows.
 *
 * <p>It holds for small-scale yielding and has neither a collapse check nor a safety factor.
 * Source: Ranatowski (1980), eqs. 108, 126, 132 and 133.
 */
public record CriticalFlaw(
        @Describe(value = "Effective stress σ_eff", unit = "MPa") double effectiveStressMpa,
        @Describe(value = "Critical size a_c", unit = "mm") double criticalSizeMm,
        @Describe(value = "Critical size with the plastic zone", unit = "mm")
                double correctedCriticalSizeMm,
        @Describe("The given flaw") @Nullable Flaw flaw,
        List<Warning> warnings) {

    /** The largest σ/Re at which K describes the crack tip. */
    static final double ELASTIC_LIMIT = 0.7;

    /** A joint under load, with or without a known flaw. */
    public record Input(
            @Describe(
                            value = "Toughness K_c",
                            unit = "MPa·√m",
                            help = "Of the zone that holds the flaw, not of the parent metal.")
                    double toughnessMpaSqrtM,
            @Describe(value = "Yield strength Re", unit = "MPa") double yieldStrengthMpa,
            @Describe(value = "Applied stress σ", unit = "MPa") double stressMpa,
            @Describe(
                            value = "Residual tension σ_r",
                            unit = "MPa",
                            help = "Without it, 0. As welded, it can reach Re.")
                    @Nullable Double residualStressMpa,
            @Describe(
                            value = "Geometry factor Y",
                            help = "Without it, 1: a through crack in a wide plate.")
                    @Nullable Double geometryFactor,
            @Describe(
                            value = "Flaw size a",
                            unit = "mm",
                            help =
                                    "Half the length of an internal flaw, with the sizing error added.")
                    @Nullable Double flawSizeMm) {
        public Input {
            Require.positive("toughnessMpaSqrtM", toughnessMpaSqrtM);
            Require.positive("yieldStrengthMpa", yieldStrengthMpa);
            Require.nonNegative("stressMpa", stressMpa);
            Require.that(
                    stressMpa < yieldStrengthMpa,
                    "stressMpa",
                    "must be below the yield strength, as the method does not cover yielding");
            Optionals.nonNegative("residualStressMpa", residualStressMpa);
            Optionals.positive("geometryFactor", geometryFactor);
            Optionals.positive("flawSizeMm", flawSizeMm);
            Require.that(
                    stressMpa > 0 || (residualStressMpa != null && residualStressMpa > 0),
                    "stressMpa",
                    "must be above 0 when there is no residual stress");
        }

        double residual() {
            return Objects.requireNonNullElse(residualStressMpa, 0.0);
        }

        double y() {
            return Objects.requireNonNullElse(geometryFactor, 1.0);
        }
    }

    /** How a flaw stands against the toughness. */
    public enum Verdict {
        @Describe("Below critical")
        SUBCRITICAL,
        @Describe("Critical once the plastic zone is added")
        CRITICAL_WITH_PLASTIC_ZONE,
        CRITICAL
    }

    /** What limits the applied stress. */
    public enum Limit {
        FRACTURE,
        YIELDING,
        @Describe("Residual stress alone is critical")
        RESIDUAL_STRESS
    }

    /** The assessment of one flaw. It has an allowable stress only where fracture sets one. */
    public record Flaw(
            @Describe("Verdict") Verdict verdict,
            @Describe(value = "Stress intensity K", unit = "MPa·√m") double intensityMpaSqrtM,
            @Describe("K/K_c") double toughnessRatio,
            @Describe(value = "Plastic zone r_p", unit = "mm") double plasticZoneMm,
            @Describe(value = "K at a + r_p", unit = "MPa·√m") double correctedIntensityMpaSqrtM,
            @Describe("Stress is limited by") Limit limit,
            @Describe(value = "Allowable applied stress, without r_p", unit = "MPa")
                    @Nullable Double allowableStressMpa) {}

    public static CriticalFlaw of(Input input) {
        double yieldMpa = input.yieldStrengthMpa();
        double stress = Math.min(input.stressMpa() + input.residual(), yieldMpa);
        double critical = Lefm.halfLengthMm(input.toughnessMpaSqrtM(), input.y() * stress);
        // The size at which one step of the plastic-zone correction reaches the toughness.
        double corrected = critical / (1 + Lefm.square(input.y() * stress / yieldMpa) / 2);
        List<Warning> warnings = new ArrayList<>();
        warnings.add(
                new Warning(
                        "screening",
                        "This is a screening with no collapse check and no safety factor, not an"
                                + " acceptance to BS 7910."));
        if (input.stressMpa() + input.residual() > yieldMpa) {
            warnings.add(
                    new Warning(
                            "stress-capped",
                            "Applied plus residual stress is capped at the yield strength."));
        }
        if (stress > ELASTIC_LIMIT * yieldMpa) {
            warnings.add(
                    new Warning(
                            "large-scale-yielding",
                            "The effective stress is above 0.7 Re, where K underrates the crack."
                                    + " Check it by CTOD or J."));
        }
        Double size = input.flawSizeMm();
        Flaw flaw = size == null ? null : flaw(input, stress, size);
        if (flaw != null && flaw.verdict() == Verdict.CRITICAL_WITH_PLASTIC_ZONE) {
            warnings.add(
                    new Warning(
                            "allowable-too-high",
                            "The limit and the allowable stress leave out the plastic zone. With it, the flaw is critical at the present stress already."));
        }
        return new CriticalFlaw(stress, critical, corrected, flaw, warnings);
    }

    private static Flaw flaw(Input input, double stressMpa, double sizeMm) {
        double toughness = input.toughnessMpaSqrtM();
        double k = input.y() * Lefm.intensity(stressMpa, sizeMm);
        double zone = Lefm.plasticZoneMm(k, input.yieldStrengthMpa());
        double corrected = input.y() * Lefm.intensity(stressMpa, sizeMm + zone);
        Verdict verdict = Verdict.SUBCRITICAL;
        if (k >= toughness) {
            verdict = Verdict.CRITICAL;
        } else if (corrected >= toughness) {
            verdict = Verdict.CRITICAL_WITH_PLASTIC_ZONE;
        }
        double breaking = toughness / Lefm.intensity(input.y(), sizeMm);
        Limit limit = Limit.FRACTURE;
        if (breaking >= input.yieldStrengthMpa()) {
            limit = Limit.YIELDING;
        } else if (breaking <= input.residual()) {
            limit = Limit.RESIDUAL_STRESS;
        }
        Double allowable = limit == Limit.FRACTURE ? breaking - input.residual() : null;
        return new Flaw(verdict, k, k / toughness, zone, corrected, limit, allowable);
    }

    static Plot plot(Input input, CriticalFlaw result) {
        double size = Objects.requireNonNullElse(input.flawSizeMm(), result.criticalSizeMm());
        double end = 1.3 * Math.max(size, result.criticalSizeMm());
        double stress = result.effectiveStressMpa();
        return Plots.linear(
                "Stress intensity against flaw size",
                "Flaw size a (mm)",
                "K (MPa·√m)",
                Plots.curve("K", 0, end, a -> input.y() * Lefm.intensity(stress, a)),
                Plots.curve(
                        "K with the plastic zone",
                        0,
                        end,
                        a -> flaw(input, stress, a).correctedIntensityMpaSqrtM()),
                Plots.level("Toughness", 0, end, input.toughnessMpaSqrtM()),
                Plots.point(
                        input.flawSizeMm() == null ? "Critical size" : "The flaw",
                        size,
                        input.y() * Lefm.intensity(stress, size)));
    }
}
