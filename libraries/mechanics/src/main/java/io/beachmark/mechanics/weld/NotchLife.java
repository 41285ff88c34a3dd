package io.beachmark.mechanics.weld;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.damage.DamageState;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The constant-amplitude life of an as-welded joint from the elastic stress in a rounded notch.
 *
 * <p>The energy criterion is T. Łagoda's normal strain energy density on the plane of the largest
 * normal stress, {@code Wa = σ1a · [σ1a - ν(σ2a + σ3a)] / 2E}, entered on the notch curve as {@code
 * Δσ = 2·√(2·E·Wa)}.
 */
public record NotchLife(
        @Describe("Criterion") Criterion criterion,
        @Describe(value = "Life", unit = "cycles") @Nullable Double lifeCycles,
        @Describe("All criteria") List<CriterionLife> criteria,
        @Describe(value = "Principal amplitudes", unit = "MPa") List<Double> principalAmplitudesMpa,
        @Describe("Normal of the critical plane") List<Double> criticalPlaneNormal,
        @Describe(value = "Energy density amplitude Wa", unit = "MPa") double energyDensityMpa,
        @Describe(value = "Wa at two million cycles", unit = "MPa") double classEnergyDensityMpa,
        @Describe(value = "Radius of the model", unit = "mm") double radiusMm,
        @Describe("Curve") WeldCurve curve,
        List<Warning> warnings) {

    private static final double RADIUS_TOLERANCE_MM = 0.01;
    private static final double NO_STRESS_MPA = 1e-6;

    /** Which stress enters which curve. */
    public enum Criterion {
        /** The largest principal stress on FAT 225, or FAT 71 for aluminium. */
        PRINCIPAL_STRESS,
        /** The von Mises stress on the same curve, as earlier work has it. */
        VON_MISES,
        /** The von Mises stress on FAT 200, after later IIW guidance. Steel only. */
        VON_MISES_REDUCED_CLASS,
        STRAIN_ENERGY;

        /** Returns the radius with which the notch must have been modelled. */
        double radiusMm() {
            return this == STRAIN_ENERGY ? 0.8 : 1;
        }

        boolean suits(double modelRadiusMm) {
            return Math.abs(modelRadiusMm - radiusMm()) <= RADIUS_TOLERANCE_MM;
        }
    }

    /** The life by one criterion. */
    public record CriterionLife(
            @Describe("Criterion") Criterion criterion,
            @Describe(value = "Equivalent range", unit = "MPa") double rangeMpa,
            @Describe(value = "Class", unit = "MPa") double classMpa,
            @Describe("State") DamageState state,
            @Describe(value = "Life", unit = "cycles") @Nullable Double lifeCycles,
            @Describe("The model's radius suits it") boolean radiusSuits) {}

    /** The notch stress, as a tensor of amplitudes or as a factor on a nominal range. */
    public record Input(
            @Describe(
                            value = "Stress amplitudes at the notch",
                            help = "Negative when in antiphase.")
                    @Nullable StressTensor amplitudes,
            @Describe("Notch factor, in place of amplitudes") @Nullable Double notchFactor,
            @Describe(
                            value = "Nominal range",
                            unit = "MPa",
                            help =
                                    "Needed with a notch factor. With amplitudes, it bounds the life of a mild notch.")
                    @Nullable Double nominalRangeMpa,
            @Describe(
                            value = "Radius of the model ρf",
                            unit = "mm",
                            help = "1 for stress, 0.8 for energy.")
                    double radiusMm,
            @Describe(value = "Plate thickness t", unit = "mm") double thicknessMm,
            @Describe(value = "Criterion", help = "Without it, the principal stress.")
                    @Nullable Criterion criterion,
            @Describe(value = "Stress ratio R", help = "Without it, -1.")
                    @Nullable Double stressRatio,
            @Describe("The load is not proportional") boolean nonProportional,
            @Describe("Aluminium, not steel") boolean aluminium,
            @Describe(
                            value = "Young's modulus E",
                            unit = "MPa",
                            help = "Without it 210 000, or 70 000 for aluminium.")
                    @Nullable Double youngsModulusMpa,
            @Describe(value = "Poisson's ratio ν", help = "Without it, 0.3.")
                    @Nullable Double poissonsRatio) {
        public Input {
            Require.that(
                    (amplitudes == null) != (notchFactor == null),
                    "amplitudes",
                    "or notchFactor is required, but not both");
            Require.that(
                    nominalRangeMpa != null || notchFactor == null,
                    "nominalRangeMpa",
                    "is required with notchFactor");
            Require.betweenIfGiven("notchFactor", notchFactor, 1, 100);
            Require.betweenIfGiven("nominalRangeMpa", nominalRangeMpa, 1e-3, 1e6);
            Plausible.positive("radiusMm", radiusMm);
            Plausible.positive("thicknessMm", thicknessMm);
            Plausible.signedIfGiven("stressRatio", stressRatio);
            Require.that(
                    stressRatio == null || stressRatio != 1,
                    "stressRatio",
                    "must not be 1, which is a load without a range");
            Plausible.positiveIfGiven("youngsModulusMpa", youngsModulusMpa);
            Require.betweenIfGiven("poissonsRatio", poissonsRatio, 0, 0.5);
            Require.that(
                    !aluminium || criterion != Criterion.VON_MISES_REDUCED_CLASS,
                    "criterion",
                    "has no class for aluminium");
        }

        private StressTensor tensor() {
            return amplitudes != null
                    ? amplitudes
                    : StressTensor.of(
                            Objects.requireNonNull(notchFactor)
                                    * Objects.requireNonNull(nominalRangeMpa)
                                    / 2,
                            0);
        }
    }

    public static NotchLife of(Input input) {
        StressTensor tensor = input.tensor();
        List<StressTensor.Principal> principals = tensor.principals();
        StressTensor.Principal first = principals.get(0);
        double phase = Math.signum(first.stressMpa());
        double modulus =
                Objects.requireNonNullElse(
                        input.youngsModulusMpa(), input.aluminium() ? 70e3 : 210e3);
        double poisson = Objects.requireNonNullElse(input.poissonsRatio(), 0.3);
        double energy = phase * tensor.energyDensityMpa(first.normal(), modulus, poisson);
        double energyRangeMpa = 2 * Math.sqrt(2 * modulus * energy);
        Require.that(
                energyRangeMpa > NO_STRESS_MPA,
                "amplitudes",
                "must give a strain energy density above 0");
        double principalMpa = 2 * Math.abs(first.stressMpa());
        MildNotch bounds = MildNotch.of(input, principalMpa);
        Ranges ranges =
                new Ranges(
                        bounds.scale() * principalMpa,
                        bounds.scale() * 2 * tensor.vonMisesMpa(),
                        bounds.scale() * energyRangeMpa);
        Criterion chosen =
                Objects.requireNonNullElse(input.criterion(), Criterion.PRINCIPAL_STRESS);
        WeldLife life = life(input, chosen, ranges);
        return new NotchLife(
                chosen,
                bounds.capped(life),
                Arrays.stream(Criterion.values())
                        .filter(
                                each ->
                                        !input.aluminium()
                                                || each != Criterion.VON_MISES_REDUCED_CLASS)
                        .map(each -> row(input, each, ranges, bounds))
                        .toList(),
                principals.stream().map(each -> phase * each.stressMpa() + 0.0).toList(),
                Arrays.stream(first.normal().toArray()).boxed().toList(),
                energy,
                Math.pow(life.curve().classMpa(), 2) / (8 * modulus),
                input.radiusMm(),
                life.curve(),
                warnings(input, chosen, life, bounds));
    }

    private record Ranges(double principalMpa, double vonMisesMpa, double energyMpa) {
        double by(Criterion criterion) {
            return switch (criterion) {
                case PRINCIPAL_STRESS -> principalMpa;
                case VON_MISES, VON_MISES_REDUCED_CLASS -> vonMisesMpa;
                case STRAIN_ENERGY -> energyMpa;
            };
        }
    }

    private static CriterionLife row(
            Input input, Criterion criterion, Ranges ranges, MildNotch bounds) {
        WeldLife life = life(input, criterion, ranges);
        return new CriterionLife(
                criterion,
                ranges.by(criterion),
                life.curve().classMpa(),
                life.state(),
                bounds.capped(life),
                criterion.suits(input.radiusMm()));
    }

    private static WeldLife life(Input input, Criterion criterion, Ranges ranges) {
        WeldDetail steel =
                criterion == Criterion.VON_MISES_REDUCED_CLASS
                        ? WeldDetail.NOTCH_STEEL_VON_MISES
                        : WeldDetail.NOTCH_STEEL;
        DetailClass detail =
                new DetailClass(
                        WeldStandard.IIW,
                        input.aluminium() ? WeldDetail.NOTCH_ALUMINIUM : steel,
                        null,
                        StressKind.NOTCH,
                        DetailClass.Loading.CONSTANT_AMPLITUDE,
                        null,
                        input.thicknessMm(),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null);
        double rangeMpa = ranges.by(criterion);
        return rangeMpa > NO_STRESS_MPA
                ? WeldLife.at(detail, rangeMpa)
                : WeldLife.of(detail, List.of());
    }

    private static List<Warning> warnings(
            Input input, Criterion chosen, WeldLife life, MildNotch bounds) {
        WarningSet warningSet = new WarningSet();
        bounds.warn(life, warningSet);
        if (input.nominalRangeMpa() == null) {
            warningSet.add(
                    "mild-notch-unchecked",
                    "Give nominalRangeMpa too: without it, a mild notch may get a longer life than its plate.");
        }
        warningSet.addAll(life.warnings());
        if (!chosen.suits(input.radiusMm())) {
            warningSet.add(
                    "wrong-notch-radius",
                    "This criterion needs stresses from a model with a radius of "
                            + chosen.radiusMm()
                            + " mm.");
        }
        if (input.nonProportional()) {
            warningSet.add(
                    "non-proportional-load", "These criteria hold for proportional load only.");
        }
        if (!input.aluminium()) {
            warningSet.unconfirmed(
                    "The pairing of FAT 225 with principal and FAT 200 with von Mises stress");
        }
        if (chosen == Criterion.STRAIN_ENERGY) {
            warningSet.unconfirmed("The sign function of the strain energy density");
            if (input.aluminium() || (input.stressRatio() != null && input.stressRatio() != -1)) {
                warningSet.add(
                        "outside-range",
                        "The energy model has been tested only on steel at R = -1.");
            }
        }
        return warningSet.list();
    }
}
