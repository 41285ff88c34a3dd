package io.beachmark.mechanics.sn;

import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.special.Erf;

/** The standard normal distribution, safe far out in its tails. */
final class Normal {
    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    /** From here on, the series for Mills' ratio is exact to 1e-9 and erfc nears underflow. */
    private static final double FAR_TAIL = 30;

    private Normal() {}

    static double logDensity(double z) {
        return -0.5 * z * z - LOG_ROOT_TWO_PI;
    }

    static double survival(double z) {
        return 0.5 * Erf.erfc(z / Math.sqrt(2));
    }

    static double logSurvival(double z) {
        if (z < FAR_TAIL) {
            return Math.log(survival(z));
        }
        double w = 1 / (z * z);
        return logDensity(z) - Math.log(z) + Math.log1p(-w * (1 - 3 * w * (1 - 5 * w)));
    }

    static double quantile(double probability) {
        return new NormalDistribution().inverseCumulativeProbability(probability);
    }
}
