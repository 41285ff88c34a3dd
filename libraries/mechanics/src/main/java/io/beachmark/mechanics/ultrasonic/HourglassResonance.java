package io.beachmark.mechanics.ultrasonic;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The resonance and stress of an hourglass specimen, and whether a rig can test it. */
public record HourglassResonance(
        @Describe(value = "Resonant frequency of the machined arc", unit = "Hz") double frequencyHz,
        @Describe(value = "Stress amplitude at the centre", unit = "MPa") double stressMpa,
        @Describe(value = "Stress factor kσ", unit = "MPa/mm") double stressFactorMpaPerMm,
        @Describe(value = "Radius of the arc", unit = "mm") double arcRadiusMm,
        @Describe(value = "Length of each end L1", unit = "mm") double endLengthMm,
        @Describe("Closed form, for a cosh profile") ClosedForm closedForm,
        @Describe("Acceptance") @Nullable Acceptance acceptance,
        List<Warning> warnings) {

    private static final double USUAL_WINDOW_HZ = 500;

    /** The textbook solution, which for a machined arc is some per cent low. */
    public record ClosedForm(
            @Describe(value = "Stress amplitude at the centre", unit = "MPa") double stressMpa,
            @Describe(value = "Resonant length of each end", unit = "mm")
                    double resonantEndLengthMm,
            @Describe(value = "k", unit = "1/m") double waveNumberPerM,
            @Describe(value = "g", unit = "1/m") double taperPerM,
            @Describe(value = "ψ", unit = "1/m") double psiPerM,
            @Describe("φ") double phi) {}

    /** What the rig and the material allow. */
    public record Limits(
            @Describe(value = "Proportional limit RH", unit = "MPa") double proportionalLimitMpa,
            @Describe(value = "Smallest amplitude of the rig", unit = "µm") double minAmplitudeUm,
            @Describe(value = "Largest amplitude of the rig", unit = "µm") double maxAmplitudeUm) {
        public Limits {
            Plausible.positive("proportionalLimitMpa", proportionalLimitMpa);
            Plausible.positive("minAmplitudeUm", minAmplitudeUm);
            Require.that(
                    Plausible.positive("maxAmplitudeUm", maxAmplitudeUm) > minAmplitudeUm,
                    "maxAmplitudeUm",
                    "must be above minAmplitudeUm");
        }
    }

    /**
     * A result from a finite-element model at the same amplitude, which then decides acceptance.
     */
    public record FiniteElements(
            @Describe(value = "Frequency", unit = "Hz") double frequencyHz,
            @Describe(value = "Stress amplitude", unit = "MPa") double stressMpa) {
        public FiniteElements {
            Plausible.positive("frequencyHz", frequencyHz);
            Plausible.positive("stressMpa", stressMpa);
        }
    }

    /** The rig must reach from half the proportional limit to all of it. */
    public record Acceptance(
            @Describe("Accepted") boolean accepted,
            @Describe(value = "Smallest usable kσ", unit = "MPa/mm") double minFactorMpaPerMm,
            @Describe(value = "Largest usable kσ", unit = "MPa/mm") double maxFactorMpaPerMm) {}

    /** A specimen and how it is driven. */
    public record Input(
            @Describe("Material") ElasticSolid material,
            @Describe("Specimen") Hourglass specimen,
            @Describe(value = "Frequency of the rig", unit = "Hz") double frequencyHz,
            @Describe(value = "Amplitude at the end A", unit = "µm") double amplitudeUm,
            @Describe(
                            value = "Half width of the frequency window",
                            unit = "Hz",
                            help = "Without it, 500.")
                    @Nullable Double windowHz,
            @Describe("Limits, for acceptance") @Nullable Limits limits,
            @Describe("Finite-element result") @Nullable FiniteElements finiteElements) {
        public Input {
            Plausible.positive("frequencyHz", frequencyHz);
            Plausible.positive("amplitudeUm", amplitudeUm);
            Plausible.positiveIfGiven("windowHz", windowHz);
        }

        CoshMode closedForm() {
            return CoshMode.of(specimen, material.waveNumberPerMm(frequencyHz));
        }
    }

    public static HourglassResonance of(Input input) {
        CoshMode cosh = input.closedForm();
        ArcMode arc = new ArcMode(input.specimen(), cosh.endMm());
        double modulusMpa = input.material().youngsModulusMpa();
        double amplitudeMm = input.amplitudeUm() / 1e3;
        double frequencyHz = arc.frequencyHz(input.material());
        double factor = modulusMpa * arc.centreStrainPerMm();
        FiniteElements imported = input.finiteElements();
        List<Warning> warnings = new ArrayList<>();
        Acceptance acceptance =
                imported == null
                        ? judge(input, frequencyHz, factor * amplitudeMm, warnings)
                        : judge(input, imported.frequencyHz(), imported.stressMpa(), warnings);
        if (imported == null) {
            warnings.add(
                    new Warning(
                            "preliminary-design",
                            "A one-dimensional model suits a first design only. Take the stress factor from"
                                    + " finite elements, and check it with a strain gauge."));
        }
        return new HourglassResonance(
                frequencyHz,
                factor * amplitudeMm,
                factor,
                input.specimen().arcRadiusMm(),
                cosh.endMm(),
                new ClosedForm(
                        modulusMpa * amplitudeMm * cosh.strainPerMm(0),
                        cosh.resonantEndMm(),
                        1e3 * cosh.k(),
                        1e3 * cosh.g(),
                        1e3 * cosh.psi(),
                        cosh.phi()),
                acceptance,
                List.copyOf(warnings));
    }

    private static @Nullable Acceptance judge(
            Input input, double frequencyHz, double stressMpa, List<Warning> faults) {
        if (Math.abs(frequencyHz - input.frequencyHz())
                > Objects.requireNonNullElse(input.windowHz(), USUAL_WINDOW_HZ)) {
            faults.add(
                    new Warning(
                            "outside-frequency-window",
                            "The specimen resonates outside the rig's window."));
        }
        Limits limits = input.limits();
        if (limits == null) {
            return null;
        }
        double limitMpa = limits.proportionalLimitMpa();
        if (stressMpa > limitMpa) {
            faults.add(
                    new Warning(
                            "above-proportional-limit",
                            "The stress exceeds the proportional limit."));
        }
        double lowest = 1e3 * limitMpa / limits.maxAmplitudeUm();
        double highest = 1e3 * limitMpa / 2 / limits.minAmplitudeUm();
        double factor = 1e3 * stressMpa / input.amplitudeUm();
        if (factor < lowest || factor > highest) {
            faults.add(
                    new Warning(
                            "stress-factor-out-of-range",
                            "The rig's amplitudes do not reach from half the proportional limit to all of it."));
        }
        return new Acceptance(faults.isEmpty(), lowest, highest);
    }
}
