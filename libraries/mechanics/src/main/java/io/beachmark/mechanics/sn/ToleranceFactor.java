package io.beachmark.mechanics.sn;

import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.TDistribution;

/** The factors k in use for 95 % survival at 75 % confidence, in {@code mean - k·s}. */
public enum ToleranceFactor {
    /** Bounds the mean and the scatter separately, and is the most cautious. */
    IIW_2008,
    /** The simplified factor, for ten specimens or more. */
    IIW_2016,
    /** The one-sided tolerance factor, from the noncentral t distribution. */
    EXACT;

    private static final double Z95 = Normal.quantile(0.95);

    /** Returns k for a number of specimens, 3 or more. */
    public double of(int n) {
        return switch (this) {
            case IIW_2008 ->
                    new TDistribution(n - 1).inverseCumulativeProbability(0.875) / Math.sqrt(n)
                            + Z95
                                    * Math.sqrt(
                                            (n - 1)
                                                    / new ChiSquaredDistribution(n - 1)
                                                            .inverseCumulativeProbability(0.125));
            case IIW_2016 -> 1.645 * (1 + 1 / Math.sqrt(n));
            case EXACT -> NoncentralT.toleranceFactor(Z95, 0.75, 1.0 / n, n - 1);
        };
    }
}
