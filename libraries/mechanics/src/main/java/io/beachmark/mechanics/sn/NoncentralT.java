package io.beachmark.mechanics.sn;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Gamma;

/** The noncentral t distribution, in the form that tolerance limits need. */
final class NoncentralT {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(48);
    private static final double TAIL_SDS = 8;

    private NoncentralT() {}

    /**
     * Solves {@code E[Φ((k·s − z) / √h)] = confidence} for k. Here s is the sample standard
     * deviation over σ, so ν·s² is χ² with ν degrees of freedom.
     */
    static double toleranceFactor(double z, double confidence, double leverage, int degrees) {
        double spread = Math.sqrt(leverage);
        DoubleUnaryOperator excess = k -> probability(k, z, spread, degrees) - confidence;
        double low = 1e-9;
        if (excess.applyAsDouble(low) >= 0) {
            return 0;
        }
        double high = z + spread;
        while (excess.applyAsDouble(high) < 0) {
            low = high;
            high *= 2;
        }
        return new BrentSolver(1e-12, 1e-10).solve(200, excess::applyAsDouble, low, high);
    }

    /** Integrates only where both factors vary, so one rule resolves a steep step in either. */
    private static double probability(double k, double z, double spread, int degrees) {
        double width = TAIL_SDS / Math.sqrt(2.0 * degrees);
        double from = Math.max(Math.max(0, 1 - width), (z - TAIL_SDS * spread) / k);
        double to = Math.min(1 + width, (z + TAIL_SDS * spread) / k);
        double shape = degrees / 2.0;
        double above = Gamma.regularizedGammaQ(shape, shape * to * to);
        if (from >= to) {
            return above;
        }
        double logConstant = Math.log(2) + shape * Math.log(shape) - Gamma.logGamma(shape);
        double half = (to - from) / 2;
        return above
                + half
                        * RULE.integrate(
                                node -> {
                                    double s = from + half * (1 + node);
                                    double logDensity =
                                            logConstant
                                                    + (degrees - 1) * Math.log(s)
                                                    - shape * s * s;
                                    return Normal.survival((z - k * s) / spread)
                                            * Math.exp(logDensity);
                                });
    }
}
