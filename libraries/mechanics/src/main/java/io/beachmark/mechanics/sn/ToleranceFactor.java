package io.beachmark.mechanics.sn;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.solvers.BrentSolver;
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
            case EXACT -> exact(n);
        };
    }

    /**
     * Solves {@code E[Φ(√n·(k·s − z₉₅))] = 0.75} for k. Here s is the sample standard deviation
     * over σ, so (n − 1)·s² is χ² with n − 1 degrees of freedom.
     */
    private static double exact(int n) {
        int degrees = n - 1;
        ChiSquaredDistribution chiSquared = new ChiSquaredDistribution(degrees);
        double halfWidth = 8 / Math.sqrt(2.0 * degrees);
        GaussIntegrator rule =
                new GaussIntegratorFactory()
                        .legendre(96, Math.max(0, 1 - halfWidth), 1 + halfWidth);
        return new BrentSolver(1e-9)
                .solve(
                        200,
                        k ->
                                rule.integrate(
                                                s ->
                                                        Normal.survival(
                                                                        Math.sqrt(n)
                                                                                * (Z95 - k * s))
                                                                * chiSquared.density(
                                                                        degrees * s * s)
                                                                * 2
                                                                * degrees
                                                                * s)
                                        - 0.75,
                        1,
                        10);
    }
}
