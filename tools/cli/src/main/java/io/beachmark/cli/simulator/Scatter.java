package io.beachmark.cli.simulator;

import java.util.Random;

/** The seeded randomness of specimens and sensors. */
final class Scatter {
    private final Random random;

    Scatter(long seed) {
        random = new Random(seed);
    }

    double normal(double standardDeviation) {
        return standardDeviation * random.nextGaussian();
    }

    /** Returns a lognormal factor with a median of 1. */
    double factor(double standardDeviationOfLog) {
        return Math.exp(normal(standardDeviationOfLog));
    }

    /** Returns a peak of narrow-band noise whose root mean square is 1. */
    double rayleigh() {
        return Math.sqrt(-2 * Math.log(1 - random.nextDouble()));
    }

    /** Returns what a sensor shows: the value with noise, rounded to so many decimals. */
    double measured(double value, double noise, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.rint((value + normal(noise)) * scale) / scale;
    }
}
