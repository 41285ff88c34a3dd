package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which fracture criterion suits a through crack in a wide plate, Irwin's plastic zones at its tip,
 * and the criterion {@code K_max ≤ K_Ic}. In fatigue it takes the peak stress, since the range is
 * unsafe at a stress ratio above 0.
 */
public record CrackTip(
        @Describe("Criterion to use") Regime regime,
        @Describe("σ/Re") double loadRatio,
        @Describe(value = "Stress intensity K", unit = "MPa·√m") double intensityMpaSqrtM,
        @Describe("Stress state by thickness") @Nullable Thickness stressState,
        @Describe("Plane stress") Zone planeStress,
        @Describe("Plane strain") Zone planeStrain,
        @Describe("Against the toughness") @Nullable Margin margin,
        List<Warning> warnings) {

    private static final double LOW_STRESS = 0.4;
    private static final double THIN_UP_TO_MM = 5;
    private static final double THICK_FROM_MM = 15;

    /** The parameter that describes the tip. */
    public enum Regime {
        @Describe("Stress intensity K")
        STRESS_INTENSITY,
        @Describe("Crack opening δ")
        CRACK_OPENING,
        @Describe("J-integral")
        J_INTEGRAL
    }

    /** The stress state that a thickness suggests. */
    public enum Thickness {
        PLANE_STRESS,
        MIXED,
        PLANE_STRAIN
    }

    /** A plastic zone and the crack lengthened by it. */
    public record Zone(
            @Describe(value = "Plastic zone r_p", unit = "mm") double radiusMm,
            @Describe(value = "Effective half length", unit = "mm") double effectiveHalfLengthMm) {}

    /** How far the crack is from fracture. */
    public record Margin(
            @Describe("K/K_Ic") double toughnessRatio,
            @Describe(value = "Critical half length", unit = "mm") double criticalHalfLengthMm,
            @Describe(value = "Critical stress", unit = "MPa") double criticalStressMpa) {}

    /** A crack under its highest load. */
    public record Input(
            @Describe(value = "Peak nominal stress σ", unit = "MPa", help = "Not the range.")
                    double maxStressMpa,
            @Describe(value = "Half length a", unit = "mm") double halfLengthMm,
            @Describe(value = "Yield strength Re", unit = "MPa") double yieldStrengthMpa,
            @Describe(value = "Toughness K_Ic", unit = "MPa·√m") @Nullable Double toughnessMpaSqrtM,
            @Describe(value = "Thickness", unit = "mm") @Nullable Double thicknessMm) {
        public Input {
            Require.positive("maxStressMpa", maxStressMpa);
            Require.positive("halfLengthMm", halfLengthMm);
            Require.positive("yieldStrengthMpa", yieldStrengthMpa);
            Optionals.positive("toughnessMpaSqrtM", toughnessMpaSqrtM);
            Optionals.positive("thicknessMm", thicknessMm);
        }
    }

    public static CrackTip of(Input input) {
        double a = input.halfLengthMm();
        double ratio = input.maxStressMpa() / input.yieldStrengthMpa();
        double k = Lefm.intensity(input.maxStressMpa(), a);
        double zone = Lefm.plasticZoneMm(k, input.yieldStrengthMpa());
        Double toughness = input.toughnessMpaSqrtM();
        Double thickness = input.thicknessMm();
        Margin margin =
                toughness == null
                        ? null
                        : new Margin(
                                k / toughness,
                                Lefm.halfLengthMm(toughness, input.maxStressMpa()),
                                toughness / Lefm.intensity(1, a));
        return new CrackTip(
                regime(ratio),
                ratio,
                k,
                thickness == null ? null : state(thickness),
                new Zone(zone, a + zone),
                new Zone(zone / 3, a + zone / 3),
                margin,
                warnings(ratio, margin, input.yieldStrengthMpa()));
    }

    private static Regime regime(double loadRatio) {
        if (loadRatio <= CriticalFlaw.ELASTIC_LIMIT) {
            return Regime.STRESS_INTENSITY;
        }
        return loadRatio < 1 ? Regime.CRACK_OPENING : Regime.J_INTEGRAL;
    }

    private static Thickness state(double thicknessMm) {
        if (thicknessMm <= THIN_UP_TO_MM) {
            return Thickness.PLANE_STRESS;
        }
        return thicknessMm < THICK_FROM_MM ? Thickness.MIXED : Thickness.PLANE_STRAIN;
    }

    private static List<Warning> warnings(double ratio, @Nullable Margin margin, double yieldMpa) {
        List<Warning> warnings = new ArrayList<>();
        if (ratio > CriticalFlaw.ELASTIC_LIMIT) {
            warnings.add(
                    new Warning(
                            "large-scale-yielding",
                            "The stress is above 0.7 Re, where K and Irwin's zones underrate the crack."));
        } else if (margin != null
                && margin.criticalStressMpa() > CriticalFlaw.ELASTIC_LIMIT * yieldMpa) {
            warnings.add(
                    new Warning(
                            "yields-first",
                            "The critical stress is above 0.7 Re, so K overrates it."));
        }
        if (margin != null && ratio < LOW_STRESS) {
            warnings.add(
                    new Warning(
                            "low-stress",
                            "The source states the toughness criterion for 0.4 Re to 0.7 Re only."));
        }
        return warnings;
    }
}
