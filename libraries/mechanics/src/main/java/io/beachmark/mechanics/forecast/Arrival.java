package io.beachmark.mechanics.forecast;

import org.hipparchus.distribution.continuous.TDistribution;

/**
 * The cycles N from the last reading to a length: ln N = ln(median) + scale·t, with Student's t and
 * one scale on each side of the median.
 */
record Arrival(double median, double earlyScale, double lateScale, double degreesOfFreedom) {
    private static final double TAIL = 0.05;
    private static final double MOST_CYCLES = 1e15;

    boolean isUsable() {
        return median > 0
                && median < MOST_CYCLES
                && Double.isFinite(earlyScale + lateScale)
                && Double.isFinite(degreesOfFreedom);
    }

    /** Returns the quantiles of N − elapsed, conditional on N above elapsed. */
    CycleRange after(long elapsed) {
        TDistribution student = new TDistribution(degreesOfFreedom);
        double survival =
                elapsed == 0
                        ? 1
                        : student.cumulativeProbability(
                                Math.log(median / elapsed)
                                        / (elapsed < median ? earlyScale : lateScale));
        return new CycleRange(
                left(student, survival / 2, elapsed),
                left(student, survival * (1 - TAIL), elapsed),
                left(student, survival * TAIL, elapsed));
    }

    private long left(TDistribution student, double survival, long elapsed) {
        double quantile = -student.inverseCumulativeProbability(Math.max(survival, 1e-12));
        double scale = quantile < 0 ? earlyScale : lateScale;
        double cycles = Math.min(MOST_CYCLES, median * Math.exp(scale * quantile));
        return Math.max(0, Math.round(cycles) - elapsed);
    }
}
