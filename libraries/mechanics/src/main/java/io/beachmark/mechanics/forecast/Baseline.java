package io.beachmark.mechanics.forecast;

import io.beachmark.mechanics.crack.ParisLaw;
import java.util.function.DoubleUnaryOperator;

/**
 * The power law against which growth is measured. It only has to be roughly right: the model learns
 * how the real cycles depart from it.
 */
record Baseline(DoubleUnaryOperator drive, ParisLaw law) {
    private static final double MM_PER_METRE = 1000;
    private static final double LOG_STEP = 0.005;
    private static final int MAX_STEPS = 48;

    static Baseline of(GrowthCase crack) {
        ParisLaw given = crack.given();
        return new Baseline(
                crack.driveMpaSqrtM(),
                given == null ? new ParisLaw(1, crack.drive().exponent) : given);
    }

    double deltaK(double lengthMm) {
        return drive.applyAsDouble(lengthMm);
    }

    double cyclesPerMm(double deltaK) {
        return 1 / (MM_PER_METRE * law.c() * Math.pow(deltaK, law.m()));
    }

    /** Integrates between two lengths above 0 by the midpoint rule in their logarithm. */
    double cycles(double fromMm, double toMm) {
        double span = Math.log(toMm / fromMm);
        if (span <= 0) {
            return 0;
        }
        int steps = (int) Math.min(MAX_STEPS, Math.ceil(span / LOG_STEP));
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            double lengthMm = fromMm * Math.exp(span * (i + 0.5) / steps);
            sum += lengthMm * cyclesPerMm(deltaK(lengthMm));
        }
        return sum * span / steps;
    }
}
