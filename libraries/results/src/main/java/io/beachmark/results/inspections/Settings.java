package io.beachmark.results.inspections;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.ndt.acceptance.EchoReference;
import org.jspecify.annotations.Nullable;

/** How the instrument was set. Each method uses some of these. */
public record Settings(
        @Describe(value = "Illuminance", unit = "lx") @Nullable Double illuminanceLux,
        @Describe("Gauges") @Nullable String gauges,
        @Describe("Radiation source") @Nullable String source,
        @Describe(value = "Energy", unit = "kV") @Nullable Double energyKv,
        @Describe(value = "Source to object", unit = "mm") @Nullable Double sourceDistanceMm,
        @Describe(value = "Object to detector", unit = "mm") @Nullable Double detectorDistanceMm,
        @Describe("Testing class") @Nullable String testingClass,
        @Describe("Image quality indicator") @Nullable String imageQualityIndicator,
        @Describe("Optical density") @Nullable Double density,
        @Describe("Signal to noise ratio") @Nullable Double signalToNoise,
        @Describe(value = "Echo reference", help = "Echoes cannot be judged without it.")
                @Nullable EchoReference echoReference,
        @Describe(value = "Probe angle", unit = "°") @Nullable Double probeAngleDegrees,
        @Describe(value = "Frequency", unit = "MHz") @Nullable Double frequencyMhz,
        @Describe("Reference block") @Nullable String referenceBlock,
        @Describe(value = "Gain", unit = "dB") @Nullable Double gainDb,
        @Describe("Magnetisation") @Nullable String magnetisation,
        @Describe(value = "Field strength", unit = "kA/m") @Nullable Double fieldKaPerM,
        @Describe("Medium") @Nullable String medium,
        @Describe(value = "UV-A irradiance", unit = "W/m²") @Nullable Double ultravioletWPerM2,
        @Describe("Product batch") @Nullable String productBatch,
        @Describe(value = "Dwell time", unit = "min") @Nullable Double dwellMinutes,
        @Describe(value = "Developing time", unit = "min") @Nullable Double developingMinutes,
        @Describe(value = "Coating thickness", unit = "mm") @Nullable Double coatingMm) {
    public Settings {
        if (illuminanceLux != null) {
            Require.nonNegative("illuminanceLux", illuminanceLux);
        }
    }
}
