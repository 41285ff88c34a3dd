package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;

/** A crack's length after a number of cycles. */
public record CrackPoint(
        @Describe("Cycle") long cycle,
        @Describe(value = "Crack length", unit = "mm") double lengthMm) {
    public CrackPoint {
        Require.nonNegative("cycle", (double) cycle);
        Require.nonNegative("lengthMm", lengthMm);
    }
}
