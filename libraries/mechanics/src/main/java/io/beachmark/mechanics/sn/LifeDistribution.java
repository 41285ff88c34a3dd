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
}
