package io.beachmark.mechanics.mixedmode;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.crack.ForceCycle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Calculators of the stress in a bar before it cracks. */
final class StressCalculators {
    private static final double SHORTEST_LIFE = 1e3;
    private static final double LONGEST_LIFE = 1e6;

    static final List<Calculator<?, ?>> ALL =
            List.of(
                    new Calculator<>(
                            "bar-stresses",
                            Calculator.Subject.CRACK_GROWTH,
                            "Nominal stress under bending with torsion",
                            "The elastic stresses in an uncracked rectangular bar, from the resultant moment and the"
                                    + " angle of the rig's head, with Saint-Venant's factor for torsion.",
                            BarLoad.class,
                            BarStresses.class,
                            new BarLoad(4, 6, 9.2, -1, 45, null, 357.0, 0.2),
                            StressCalculators::stresses),
                    new Calculator<>(
                            "stress-concentrations",
                            Calculator.Subject.CRACK_GROWTH,
                            "Stress concentration and notch factor",
                            "Kt by Neuber's rule and the elastic peak stress, and the fatigue notch factor Kf at a life"
                                    + " from 1,000 to a million cycles.",
                            Notch.class,
                            NotchFactors.class,
                            new Notch(383, 1.38, null, new FatigueStrengths(240, 160, 100_000L)),
                            StressCalculators::concentration));

    private StressCalculators() {}

    record BarLoad(
            @Describe(value = "Width g", unit = "mm") double widthMm,
            @Describe(value = "Thickness t", unit = "mm", help = "In the plane of bending.")
                    double thicknessMm,
            @Describe(value = "Amplitude of the resultant moment", unit = "N·m")
                    double momentAmplitudeNm,
            @Describe("Stress ratio R") double stressRatio,
            @Describe(value = "Head angle α", unit = "°", help = "0 is bending and 90 is torsion.")
                    double headAngleDeg,
            @Describe(value = "Torsion factor k1", help = "Without it, that of the section.")
                    @Nullable Double torsionFactor,
            @Describe(value = "Yield strength", unit = "MPa") @Nullable Double yieldStrengthMpa,
            @Describe(value = "Lever", unit = "m") @Nullable Double leverM) {
        BarLoad {
            Require.positive("momentAmplitudeNm", momentAmplitudeNm);
            ForceCycle.requireStressRatio(stressRatio);
            Require.between("headAngleDeg", headAngleDeg, 0, 90);
            Require.positive("torsionFactor", Objects.requireNonNullElse(torsionFactor, 1.0));
            Require.positive("yieldStrengthMpa", Objects.requireNonNullElse(yieldStrengthMpa, 1.0));
            Require.positive("leverM", Objects.requireNonNullElse(leverM, 1.0));
        }
    }

    record Swing(
            @Describe(value = "Amplitude", unit = "MPa") double amplitudeMpa,
            @Describe(value = "Range", unit = "MPa") double rangeMpa,
            @Describe(value = "Mean", unit = "MPa") double meanMpa,
            @Describe(value = "Highest", unit = "MPa") double maxMpa,
            @Describe(value = "Lowest", unit = "MPa") double minMpa) {
        static Swing of(double amplitudeMpa, double stressRatio) {
            double maxMpa = 2 * amplitudeMpa / (1 - stressRatio);
            return new Swing(
                    amplitudeMpa,
                    2 * amplitudeMpa,
                    maxMpa - amplitudeMpa,
                    maxMpa,
                    stressRatio * maxMpa);
        }
    }

    record BarStresses(
            @Describe(value = "Highest resultant moment", unit = "N·m") double maxMomentNm,
            @Describe(value = "Amplitude of the bending moment", unit = "N·m")
                    double bendingAmplitudeNm,
            @Describe(value = "Amplitude of the torque", unit = "N·m") double torsionAmplitudeNm,
            @Describe("Bending stress σ") Swing bending,
            @Describe("Shear stress τ") Swing shear,
            @Describe("Torsion factor k1") double torsionFactor,
            @Describe(value = "Force amplitude on the lever", unit = "N")
                    @Nullable Double leverForceN,
            List<Warning> warnings) {}

    record Notch(
            @Describe(value = "Nominal stress", unit = "MPa") double nominalStressMpa,
            @Describe(value = "Elastic factor Kt", help = "Give it or the local values.")
                    @Nullable Double elasticFactor,
            @Describe("Local values") @Nullable Local local,
            @Describe("Fatigue strengths at a million cycles") @Nullable FatigueStrengths fatigue) {
        Notch {
            Require.positive("nominalStressMpa", nominalStressMpa);
            Require.that(
                    (elasticFactor == null) != (local == null),
                    "elasticFactor",
                    "or local must be given, and not both");
            Require.that(
                    elasticFactor == null || elasticFactor >= 1,
                    "elasticFactor",
                    "must be 1 or more, as a notch raises the stress");
        }
    }

    record Local(
            @Describe(value = "Peak stress", unit = "MPa") double maxStressMpa,
            @Describe("Peak strain") double maxStrain,
            @Describe("Nominal strain") double nominalStrain) {
        Local {
            Require.positive("maxStressMpa", maxStressMpa);
            Require.positive("maxStrain", maxStrain);
            Require.positive("nominalStrain", nominalStrain);
        }
    }

    record FatigueStrengths(
            @Describe(value = "Smooth", unit = "MPa") double smoothMpa,
            @Describe(value = "Notched", unit = "MPa") double notchedMpa,
            @Describe(value = "Life at which Kf is wanted", unit = "cycles") long cycles) {
        FatigueStrengths {
            Require.positive("smoothMpa", smoothMpa);
            Require.positive("notchedMpa", notchedMpa);
            Require.between("cycles", (double) cycles, SHORTEST_LIFE, LONGEST_LIFE);
        }
    }

    record NotchFactors(
            @Describe("Kt") double elasticFactor,
            @Describe(value = "Elastic peak stress", unit = "MPa") double elasticPeakMpa,
            @Describe("Kf at a million cycles") @Nullable Double notchFactor,
            @Describe("Kf at the given life") @Nullable Double notchFactorAtLife,
            List<Warning> warnings) {}

    static BarStresses stresses(BarLoad load) {
        Bar bar = new Bar(load.widthMm(), load.thicknessMm(), null, null, false, false);
        double bendingNm =
                load.momentAmplitudeNm() * Math.sin(Math.toRadians(90 - load.headAngleDeg()));
        double torsionNm = load.momentAmplitudeNm() * Math.sin(Math.toRadians(load.headAngleDeg()));
        double factor = Objects.requireNonNullElseGet(load.torsionFactor(), bar::torsionFactor);
        Swing bending = Swing.of(bar.bendingStressMpa(bendingNm), load.stressRatio());
        Swing shear = Swing.of(bar.shearStressMpa(torsionNm, factor), load.stressRatio());
        double vonMisesMpa =
                Math.hypot(bending.maxMpa(), Math.sqrt(3) * shear.maxMpa())
                        * Math.max(1, -load.stressRatio());
        List<Warning> warnings = new ArrayList<>();
        if (load.yieldStrengthMpa() != null && vonMisesMpa > load.yieldStrengthMpa()) {
            warnings.add(
                    new Warning(
                            "pseudo-elastic",
                            "The bar yields, so these elastic stresses are only nominal."));
        }
        if (factor > 1.05 * bar.torsionFactor()) {
            warnings.add(
                    new Warning(
                            "torsion-factor-too-high",
                            "The torsion factor exceeds Saint-Venant's for this section, so the shear stress is too low."));
        }
        return new BarStresses(
                2 * load.momentAmplitudeNm() / (1 - load.stressRatio()),
                bendingNm,
                torsionNm,
                bending,
                shear,
                factor,
                load.leverM() == null ? null : load.momentAmplitudeNm() / load.leverM(),
                warnings);
    }

    static NotchFactors concentration(Notch notch) {
        Local local = notch.local();
        double elastic =
                local == null
                        ? Require.present("elasticFactor", notch.elasticFactor())
                        : Math.sqrt(
                                local.maxStressMpa()
                                        / notch.nominalStressMpa()
                                        * local.maxStrain()
                                        / local.nominalStrain());
        FatigueStrengths fatigue = notch.fatigue();
        Double factor = null;
        Double atLife = null;
        if (fatigue != null) {
            factor = fatigue.smoothMpa() / fatigue.notchedMpa();
            atLife = factor * Math.pow(fatigue.cycles() / LONGEST_LIFE, Math.log10(factor) / 3);
        }
        List<Warning> warnings = new ArrayList<>();
        if (elastic < 1 || (factor != null && factor < 1)) {
            warnings.add(
                    new Warning(
                            "factor-below-one",
                            "A factor is below 1, as if the notch helped. Check that the local and nominal, or smooth and notched, values are not swapped."));
        }
        if (factor != null && factor > elastic) {
            warnings.add(
                    new Warning(
                            "notch-factor-above-elastic",
                            "Kf exceeds Kt, its upper bound. Kt is too low, or something besides the notch weakens the part."));
        }
        return new NotchFactors(
                elastic, elastic * notch.nominalStressMpa(), factor, atLife, warnings);
    }
}
