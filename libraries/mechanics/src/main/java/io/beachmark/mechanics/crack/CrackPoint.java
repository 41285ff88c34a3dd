package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.Require;

/** A crack's length after a number of cycles. */
public record CrackPoint(long cycle, double lengthMm) {
    public CrackPoint {
        Require.nonNegative("cycle", (double) cycle);
        Require.nonNegative("lengthMm", lengthMm);
    }
}
