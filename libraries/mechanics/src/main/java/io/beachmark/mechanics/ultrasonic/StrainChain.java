package io.beachmark.mechanics.ultrasonic;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A quarter bridge and its amplifier, {@code Uout = G · Uin · K · ε / 4}, with a shunt calibration.
 */
public record StrainChain(
        @Describe(
                        value = "Sensitivity",
                        unit = "µm/m per V",
                        help = "The shunt's, if there is one.")
                double strainUmPerMPerV,
        @Describe(value = "Output for the given strain", unit = "V") @Nullable Double outputV,
        @Describe(value = "Strain for the given output", unit = "µm/m")
                @Nullable Double strainUmPerM,
        @Describe("Shunt calibration") @Nullable ShuntResult shunt,
        @Describe("Validation against a known force") @Nullable ValidationResult validation,
        List<Warning> warnings) {

    private static final double SHUNT_TOLERANCE = 0.05;
    private static final double FORCE_TOLERANCE_PERCENT = 1.5;

    /** A resistor across the gauge, and the step that it causes. */
    public record Shunt(
            @Describe(value = "Gauge resistance R", unit = "Ω") double gaugeOhm,
            @Describe(value = "Shunt resistance Rk", unit = "Ω") double shuntOhm,
            @Describe(value = "Step of the output ΔU", unit = "V") double stepV) {
        public Shunt {
            Plausible.positive("gaugeOhm", gaugeOhm);
            Plausible.positive("shuntOhm", shuntOhm);
            Plausible.positive("stepV", stepV);
        }
    }

    /** The strain that the shunt stands for, and the one that the chain shows. */
    public record ShuntResult(
            @Describe(value = "Simulated strain εt", unit = "µm/m") double simulatedUmPerM,
            @Describe(value = "Indicated strain εz", unit = "µm/m") double indicatedUmPerM,
            @Describe("Correction Wk") double correction) {}

    /** A round bar under a known force, {@code ε = 4F / (π d² E)}. */
    public record Validation(
            @Describe(value = "Force amplitude F", unit = "kN") double forceKn,
            @Describe(value = "Diameter d", unit = "mm") double diameterMm,
            @Describe(value = "Young's modulus E", unit = "MPa") double youngsModulusMpa,
            @Describe(value = "Measured strain", unit = "µm/m") double strainUmPerM) {
        public Validation {
            Plausible.positive("forceKn", forceKn);
            Plausible.positive("diameterMm", diameterMm);
            Plausible.positive("youngsModulusMpa", youngsModulusMpa);
            Plausible.positive("strainUmPerM", strainUmPerM);
        }
    }

    /** How far the chain is from the bar's strain. */
    public record ValidationResult(
            @Describe(value = "Strain of the bar", unit = "µm/m") double expectedUmPerM,
            @Describe(value = "Error", unit = "%") double errorPercent) {}

    /** The chain, and what to convert with it. */
    public record Input(
            @Describe("Gauge factor K") double gaugeFactor,
            @Describe(value = "Excitation Uin", unit = "V") double excitationV,
            @Describe("Gain G") double gain,
            @Describe(value = "A strain to turn into an output", unit = "µm/m")
                    @Nullable Double strainUmPerM,
            @Describe(value = "An output to turn into a strain", unit = "V")
                    @Nullable Double outputV,
            @Describe("Shunt calibration") @Nullable Shunt shunt,
            @Describe("Validation against a known force") @Nullable Validation validation) {
        public Input {
            Plausible.positive("gaugeFactor", gaugeFactor);
            Plausible.positive("excitationV", excitationV);
            Plausible.positive("gain", gain);
            Plausible.signedIfGiven("strainUmPerM", strainUmPerM);
            Plausible.signedIfGiven("outputV", outputV);
        }
    }

    public static StrainChain of(Input input) {
        double nominal = 4e6 / (input.gaugeFactor() * input.gain() * input.excitationV());
        ShuntResult shunt =
                input.shunt() == null
                        ? null
                        : calibrate(input.shunt(), input.gaugeFactor(), nominal);
        double sensitivity = shunt == null ? nominal : nominal * shunt.correction();
        ValidationResult validation =
                input.validation() == null ? null : validate(input.validation());
        List<Warning> warnings = new ArrayList<>();
        if (shunt != null && Math.abs(shunt.correction() - 1) > SHUNT_TOLERANCE) {
            warnings.add(
                    new Warning(
                            "shunt-mismatch",
                            "The shunt corrects the chain by more than 5 %. Check the gain and the excitation."));
        }
        if (validation != null && Math.abs(validation.errorPercent()) > FORCE_TOLERANCE_PERCENT) {
            warnings.add(
                    new Warning(
                            "validation-error",
                            "The chain is more than 1.5 % from the strain of the bar."));
        }
        return new StrainChain(
                sensitivity,
                input.strainUmPerM() == null
                        ? null
                        : Double.valueOf(input.strainUmPerM() / sensitivity),
                input.outputV() == null ? null : Double.valueOf(input.outputV() * sensitivity),
                shunt,
                validation,
                List.copyOf(warnings));
    }

    private static ShuntResult calibrate(
            Shunt shunt, double gaugeFactor, double nominalUmPerMPerV) {
        double simulated =
                1e6 * shunt.gaugeOhm() / (gaugeFactor * (shunt.gaugeOhm() + shunt.shuntOhm()));
        double indicated = nominalUmPerMPerV * shunt.stepV();
        return new ShuntResult(simulated, indicated, simulated / indicated);
    }

    private static ValidationResult validate(Validation bar) {
        double expected =
                4e9
                        * bar.forceKn()
                        / (Math.PI * bar.diameterMm() * bar.diameterMm() * bar.youngsModulusMpa());
        return new ValidationResult(expected, 100 * (bar.strainUmPerM() / expected - 1));
    }
}
