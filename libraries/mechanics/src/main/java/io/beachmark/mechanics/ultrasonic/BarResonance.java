package io.beachmark.mechanics.ultrasonic;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;

/**
 * A straight bar in its first longitudinal mode: {@code u = A cos kx}, {@code σ = -E k A sin kx}.
 */
public record BarResonance(
        @Describe(value = "Resonant length c/2f", unit = "mm") double lengthMm,
        @Describe(value = "Speed of sound c", unit = "m/s") double soundSpeedMPerS,
        @Describe(value = "Stress amplitude at the middle", unit = "MPa") double stressMpa,
        @Describe(value = "Stress factor kσ", unit = "MPa/mm") double stressFactorMpaPerMm,
        List<Warning> warnings) {

    /** The material and how it is driven. */
    public record Input(
            @Describe("Material") ElasticSolid material,
            @Describe(value = "Frequency f", unit = "Hz") double frequencyHz,
            @Describe(value = "Amplitude at the end A", unit = "µm") double amplitudeUm) {
        public Input {
            Plausible.positive("frequencyHz", frequencyHz);
            Plausible.positive("amplitudeUm", amplitudeUm);
        }
    }

    public static BarResonance of(Input input) {
        ElasticSolid material = input.material();
        double k = material.waveNumberPerMm(input.frequencyHz());
        double factor = material.youngsModulusMpa() * k;
        return new BarResonance(
                Math.PI / k,
                material.soundSpeedMPerS(),
                factor * input.amplitudeUm() / 1e3,
                factor,
                List.of());
    }
}
