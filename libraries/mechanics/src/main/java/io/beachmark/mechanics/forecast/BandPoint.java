package io.beachmark.mechanics.forecast;

import io.beachmark.mechanics.calculator.Describe;

/** The cycle at which a crack is expected to reach a length. */
public record BandPoint(
        @Describe(value = "Crack length", unit = "mm") double lengthMm,
        @Describe("Cycle") CycleRange cycle) {}
