package io.beachmark.results.inspections;

import io.beachmark.mechanics.calculator.Describe;
import org.jspecify.annotations.Nullable;

/** How much was examined, by which procedure, and in what state. */
public record Conditions(
        @Describe("Procedure") @Nullable String procedure,
        @Describe("Revision") @Nullable String revision,
        @Describe("Standards with editions") @Nullable String standards,
        @Describe("Extent examined") @Nullable String extent,
        @Describe("Zones not reached") @Nullable String zonesNotReached,
        @Describe(value = "Datum", help = "The point from which positions are measured.")
                @Nullable String datum,
        @Describe("Surface state") @Nullable String surfaceState,
        @Describe(value = "Temperature", unit = "°C") @Nullable Double temperatureC) {}
