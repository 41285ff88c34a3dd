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
 * The static strength of a joint with a flawless soft layer between stronger metal, which is the
 * layer's own times its {@link Constraint}, but no more than that of its neighbours.
 */
public record SoftLayer(
        @Describe("Constraint factor K_λ") double constraintFactor,
        @Describe(value = "Joint's yield strength", unit = "MPa") double yieldStrengthMpa,
        @Describe(value = "Joint's tensile strength", unit = "MPa") double tensileStrengthMpa,
        @Describe(value = "Joint's creep strength", unit = "MPa") @Nullable Double creepStrengthMpa,
        @Describe("λ_cr, below which it should match the parent") double criticalWidthRatio,
        @Describe("λ above which nothing is gained") double unconstrainedWidthRatio,
        @Describe("Factor for rate and temperature") @Nullable Double conditionFactor,
        List<Warning> warnings) {

    private static final double GAS_CONSTANT_KJ_PER_MOL_K = 8.314462618e-3;
    private static final double REFERENCE_RATE_PER_S = 1e-3;
    private static final double REFERENCE_TEMPERATURE_K = 293;

    /** The section and its load. */
    public enum Joint {
        @Describe(value = "Plate in tension", help = "Also the axial seam of a vessel.")
        PLATE_TENSION,
        @Describe("Bar in tension")
        BAR_TENSION,
        @Describe("Plate in bending")
        PLATE_BENDING,
        @Describe("Bar in bending")
        BAR_BENDING,
        GIRTH_SEAM
    }

    /** The strengths of one zone. */
    public record Metal(
            @Describe(value = "Yield strength Re", unit = "MPa") double yieldStrengthMpa,
            @Describe(value = "Tensile strength Rm", unit = "MPa") double tensileStrengthMpa) {
        public Metal {
            Require.positive("yieldStrengthMpa", yieldStrengthMpa);
            Require.that(
                    tensileStrengthMpa >= yieldStrengthMpa,
                    "tensileStrengthMpa",
                    "must be at least the yield strength");
        }
    }

    /** Service away from 10⁻³/s and 293 K. It scales the strengths of both metals. */
    public record Conditions(
            @Describe(value = "Strain rate", unit = "1/s") double strainRatePerS,
            @Describe(value = "Temperature", unit = "K") double temperatureK,
            @Describe("Rate exponent n") double rateExponent,
            @Describe(value = "Activation energy H", unit = "kJ/mol")
                    double activationEnergyKjPerMol) {
        public Conditions {
            Require.positive("strainRatePerS", strainRatePerS);
            Require.positive("temperatureK", temperatureK);
            Require.between("rateExponent", rateExponent, 0, 1);
            Require.nonNegative("activationEnergyKjPerMol", activationEnergyKjPerMol);
        }

        double factor() {
            double cooling = 1 / temperatureK - 1 / REFERENCE_TEMPERATURE_K;
            return Math.pow(strainRatePerS / REFERENCE_RATE_PER_S, rateExponent)
                    * Math.exp(
                            rateExponent
                                    * activationEnergyKjPerMol
                                    / GAS_CONSTANT_KJ_PER_MOL_K
                                    * cooling);
        }
    }

    /** A joint and its two metals. */
    public record Input(
            @Describe("Joint") Joint joint,
            @Describe(
                            value = "Width ratio λ",
                            help = "The layer's width over the thickness or diameter.")
                    double widthRatio,
            @Describe(value = "Radius ratio γ", help = "Of a girth seam: mean over outer radius.")
                    @Nullable Double radiusRatio,
            @Describe(
                            value = "Shear ratio q",
                            help =
                                    "Of an inclined layer in a plate in tension: its mean shear stress over Re/√3.")
                    @Nullable Double shearRatio,
            @Describe(value = "Layer's creep strength", unit = "MPa")
                    @Nullable Double layerCreepStrengthMpa,
            @Describe("Soft layer") Metal layer,
            @Describe("Neighbouring metal") Metal neighbour,
            @Describe("Another rate or temperature") @Nullable Conditions conditions) {
        public Input {
            Require.positive("widthRatio", widthRatio);
            if (joint == Joint.GIRTH_SEAM) {
                Require.between("radiusRatio", Require.present("radiusRatio", radiusRatio), 0.5, 1);
            } else {
                Require.that(radiusRatio == null, "radiusRatio", "applies only to a girth seam");
            }
            if (shearRatio != null) {
                Require.that(
                        joint == Joint.PLATE_TENSION,
                        "shearRatio",
                        "applies only to a plate in tension");
                Require.that(
                        shearRatio >= 0 && shearRatio < 1,
                        "shearRatio",
                        "must be from 0 to below 1");
            }
            Optionals.positive("layerCreepStrengthMpa", layerCreepStrengthMpa);
            Require.that(
                    layerCreepStrengthMpa == null
                            || layerCreepStrengthMpa <= layer.tensileStrengthMpa(),
                    "layerCreepStrengthMpa",
                    "must not exceed the layer's tensile strength");
            Require.that(
                    layer.yieldStrengthMpa() < neighbour.yieldStrengthMpa(),
                    "layer.yieldStrengthMpa",
                    "must be below the neighbour's, as there is no formula for a hard layer");
        }

        Constraint constraint() {
            return switch (joint) {
                case PLATE_TENSION ->
                        Constraint.plateTension(Objects.requireNonNullElse(shearRatio, 0.0));
                case BAR_TENSION -> Constraint.BAR_TENSION;
                case PLATE_BENDING -> Constraint.PLATE_BENDING;
                case BAR_BENDING -> Constraint.BAR_BENDING;
                case GIRTH_SEAM -> Constraint.girthSeam(Objects.requireNonNull(radiusRatio));
            };
        }

        double scale() {
            return conditions == null ? 1 : conditions.factor();
        }

        double tensileStrengthMpa(double ratio) {
            double raised = layer.tensileStrengthMpa() * constraint().factor(ratio);
            return scale() * Math.min(raised, neighbour.tensileStrengthMpa());
        }
    }

    public static SoftLayer of(Input input) {
        Constraint constraint = input.constraint();
        double factor = constraint.factor(input.widthRatio());
        double layerYield = input.layer().yieldStrengthMpa();
        Double creep = input.layerCreepStrengthMpa();
        return new SoftLayer(
                factor,
                input.scale() * Math.min(layerYield * factor, input.neighbour().yieldStrengthMpa()),
                input.tensileStrengthMpa(input.widthRatio()),
                creep == null
                        ? null
                        : (Double)
                                Math.min(
                                        creep * factor,
                                        input.tensileStrengthMpa(input.widthRatio())),
                constraint.widthRatioAt(input.neighbour().tensileStrengthMpa() / layerYield),
                constraint.widthRatioAt(1),
                input.conditions() == null ? null : input.scale(),
                warnings(input));
    }

    private static List<Warning> warnings(Input input) {
        List<Warning> warnings = new ArrayList<>();
        if (input.joint() == Joint.PLATE_TENSION || input.joint() == Joint.PLATE_BENDING) {
            warnings.add(
                    new Warning(
                            "can-overpredict",
                            "The plate formula is unsafe as a prediction: in tension it overrated"
                                    + " measured strengths by up to 32 %."));
        }
        warnings.add(
                new Warning(
                        "static-only",
                        "Nothing is gained in fatigue, shear or torsion, and constraint makes"
                                + " fracture more brittle."));
        if (input.conditions() != null || input.layerCreepStrengthMpa() != null) {
            warnings.add(
                    new Warning(
                            "unconfirmed",
                            "The source gives no data for the effects of rate, temperature or creep."));
        }
        return warnings;
    }

    static Plot plot(Input input, SoftLayer result) {
        double end = 1.2 * Math.max(input.widthRatio(), result.unconstrainedWidthRatio());
        return Plots.linear(
                "Strength against the layer's width",
                "Width ratio λ",
                "Tensile strength (MPa)",
                Plots.curve("Joint", 0, end, input::tensileStrengthMpa),
                Plots.level(
                        "Layer alone", 0, end, input.scale() * input.layer().tensileStrengthMpa()),
                Plots.point("This joint", input.widthRatio(), result.tensileStrengthMpa()));
    }
}
