package io.beachmark.mechanics.sn;

/** How lives scatter at one stress: the distribution of {@code z = (log N - location) / scale}. */
public enum LifeDistribution {
    /** Normal z. The location is the median life. */
    LOGNORMAL,
    /** Smallest-extreme-value z. The location is the scale life, by which 63.2 % have failed. */
    WEIBULL;

    double logDensity(double z) {
        return this == LOGNORMAL ? Normal.logDensity(z) : z - Math.exp(z);
    }

    double logSurvival(double z) {
        return this == LOGNORMAL ? Normal.logSurvival(z) : -Math.exp(z);
    }

    double quantile(double probability) {
        return this == LOGNORMAL
                ? Normal.quantile(probability)
                : Math.log(-Math.log1p(-probability));
    }

    /** The derivatives in z of one specimen's log-likelihood. */
    record Derivatives(double first, double second) {}

    Derivatives derivatives(double z, boolean runOut) {
        if (this == WEIBULL) {
            double hazard = Math.exp(z);
            return new Derivatives((runOut ? 0 : 1) - hazard, -hazard);
        }
        if (!runOut) {
            return new Derivatives(-z, -1);
        }
        double hazard = Math.exp(logDensity(z) - logSurvival(z));
        // The curvature lies between 0 and 1, which rounding far out in the tail would spoil.
        return new Derivatives(-hazard, -Math.max(0, Math.min(1, hazard * (hazard - z))));
    }
}
