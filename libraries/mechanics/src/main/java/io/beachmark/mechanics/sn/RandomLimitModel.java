package io.beachmark.mechanics.sn;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of {@code ln N = b0 + b1·ln(S - γ) + σ·e}, with e and ln γ normal and b1 below
 * 0.
 *
 * <p>The integral over γ is taken in {@code t = ln(γ / (S - γ))}, in which both ln γ and {@code
 * ln(S - γ)} are asymptotically linear, and only where neither normal density is negligible. So one
 * Gauss-Legendre rule resolves it however small either scatter is.
 */
record RandomLimitModel(double b0, double b1, double sigma, double meanLnLimit, double sdLnLimit) {
    /** A normal density is negligible beyond so many standard e. */
    private static final double TAIL_SDS = 8;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(40);

    /** Returns the marginal density of ln N: the density given γ, averaged over γ. */
    double density(double stressMpa, double lnCycles) {
        return integral(stressMpa, lnCycles, e -> Math.exp(Normal.logDensity(e)) / sigma);
    }

    /** Returns the share of specimens that outlive a life, those that never fail included. */
    double survival(double stressMpa, double lnCycles) {
        double limitOfSureSurvivalMpa = stressMpa - excessMpa(lnCycles, -TAIL_SDS);
        return shareOfLimitsAbove(limitOfSureSurvivalMpa)
                + integral(stressMpa, lnCycles, Normal::survival);
    }

    double shareOfLimitsAbove(double stressMpa) {
        return stressMpa <= 0
                ? 1
                : Normal.survival((Math.log(stressMpa) - meanLnLimit) / sdLnLimit);
    }

    /** Returns the life by which a share has failed, or null if so many never do. */
    @Nullable Double life(double stressMpa, double failedShare) {
        double longest = Points.LARGEST_LOG10_LIFE * Math.log(10);
        if (survival(stressMpa, longest) >= 1 - failedShare
                || survival(stressMpa, -longest) <= 1 - failedShare) {
            return null;
        }
        return Math.exp(
                new BrentSolver(1e-8)
                        .solve(
                                500,
                                w -> survival(stressMpa, w) - (1 - failedShare),
                                -longest,
                                longest));
    }

    /** Returns infinity where half the specimens never fail. */
    double log10Median(double stressMpa) {
        Double median = life(stressMpa, 0.5);
        return median == null ? Double.POSITIVE_INFINITY : Math.log10(median);
    }

    /** Solves the model for S - γ, given ln N and the standardised error e. */
    private double excessMpa(double lnCycles, double e) {
        return Math.exp((lnCycles - e * sigma - b0) / b1);
    }

    private double integral(double stressMpa, double lnCycles, DoubleUnaryOperator givenLimit) {
        double from =
                Math.max(
                        logit(Math.exp(meanLnLimit - TAIL_SDS * sdLnLimit), stressMpa),
                        -logit(excessMpa(lnCycles, TAIL_SDS), stressMpa));
        double to =
                Math.min(
                        logit(Math.exp(meanLnLimit + TAIL_SDS * sdLnLimit), stressMpa),
                        -logit(excessMpa(lnCycles, -TAIL_SDS), stressMpa));
        if (!(from < to) || Double.isInfinite(to - from)) {
            return 0;
        }
        double lnStress = Math.log(stressMpa);
        double half = (to - from) / 2;
        double sum =
                RULE.integrate(
                        node -> {
                            double t = from + half * (1 + node);
                            double lnExcessShare =
                                    -Math.max(t, 0) - Math.log1p(Math.exp(-Math.abs(t)));
                            double lnExcess = lnStress + lnExcessShare;
                            double z = (lnExcess + t - meanLnLimit) / sdLnLimit;
                            return givenLimit.applyAsDouble((lnCycles - b0 - b1 * lnExcess) / sigma)
                                    * Math.exp(Normal.logDensity(z) + lnExcessShare);
                        });
        return sum * half / sdLnLimit;
    }

    private static double logit(double part, double whole) {
        return part >= whole ? Double.POSITIVE_INFINITY : Math.log(part / (whole - part));
    }
}
