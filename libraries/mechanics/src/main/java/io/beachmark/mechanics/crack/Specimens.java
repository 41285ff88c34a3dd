package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;

/** What the K solutions share. They are written in newtons and millimetres. */
final class Specimens {
    /** One MPa·√m in N/mm^1.5. */
    static final double MPA_SQRT_M = Math.sqrt(1000);

    private Specimens() {}

    static double newtons(double forceKn) {
        return 1000 * Require.finite("forceKn", forceKn);
    }

    /** Returns α, the cracked share of the width. */
    static double crackedShare(StandardSpecimen specimen, double lengthMm) {
        double brokenMm = specimen.brokenLengthMm();
        if (Require.nonNegative("lengthMm", lengthMm) >= brokenMm) {
            throw new InvalidInputException(
                    "lengthMm", "must be below " + brokenMm + ", but was " + lengthMm);
        }
        return lengthMm / brokenMm;
    }
}
