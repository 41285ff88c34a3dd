package io.beachmark.mechanics.ultrasonic;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.calculator.Describe;

/** What a longitudinal wave needs to know of a material. */
public record ElasticSolid(
        @Describe(value = "Young's modulus E", unit = "MPa") double youngsModulusMpa,
        @Describe(value = "Density ρ", unit = "kg/m³") double densityKgPerM3) {
    public ElasticSolid {
        Plausible.positive("youngsModulusMpa", youngsModulusMpa);
        Plausible.positive("densityKgPerM3", densityKgPerM3);
    }

    /** {@code c = √(E/ρ)}. */
    double soundSpeedMPerS() {
        return Math.sqrt(youngsModulusMpa * 1e6 / densityKgPerM3);
    }

    /** {@code k = 2πf/c}. */
    double waveNumberPerMm(double frequencyHz) {
        return 2 * Math.PI * frequencyHz / (soundSpeedMPerS() * 1e3);
    }
}
