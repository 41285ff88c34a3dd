package io.beachmark.results.inspections;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import org.jspecify.annotations.Nullable;

/** What the fracture surface of a broken specimen shows. A feature not looked for is absent. */
public record Fractography(
        @Describe("Origin") Origin origin,
        @Describe("Number of origins") @Nullable Integer origins,
        @Describe(value = "Inside V90", help = "The volume stressed to 90 % of the peak or more.")
                @Nullable Boolean insideV90,
        @Describe("Necking") @Nullable Boolean necking,
        @Describe("Heat tint") @Nullable Boolean heatTint,
        @Describe("Fish-eye") @Nullable Boolean fishEye,
        @Describe("Fine granular area") @Nullable Boolean fineGranularArea,
        @Describe(value = "Load step at failure", help = "From 1.")
                @Nullable Integer stepAtFailure) {
    /** Where the crack began. */
    public enum Origin {
        SURFACE,
        SUBSURFACE,
        INTERIOR
    }

    public Fractography {
        Require.that(origins == null || origins > 0, "origins", "must be 1 or more");
        Require.that(
                stepAtFailure == null || stepAtFailure > 0, "stepAtFailure", "must be 1 or more");
    }
}
