package io.beachmark.mechanics.ndt.pod;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import org.jspecify.annotations.Nullable;

/**
 * A fitted detection curve, with sizes as x = ln a.
 *
 * @param scatter τ of a signal response; null for hit/miss
 * @param x9095 the upper 95 % confidence bound of x90, by the rule of MIL-HDBK-1823A
 * @param oneSidedX9095 the strictly one-sided bound of hit/miss data
 */
record Estimate(
        double intercept,
        double slope,
        @Nullable Double scatter,
        double x50,
        double x90,
        double x9095,
        @Nullable Double oneSidedX9095) {
    /** One-sided 95 % quantile of the normal distribution. Its square is χ²(1) at 0.90. */
    static final double Z_95 = 1.6448536269514722;

    /** A bound this far above the largest flaw, in ln a, is taken for none. */
    static final double MOST_EXTRAPOLATION = Math.log(1000);

    static void requireRising(double slope) {
        Require.that(
                slope > 1e-9,
                "points",
                "show no rise in detection with size, so no size can be relied on");
    }

    static InvalidInputException unbounded() {
        return new InvalidInputException(
                "points",
                "rise too weakly with size to bound a90 with 95 % confidence; add flaws, above all larger ones");
    }
}
