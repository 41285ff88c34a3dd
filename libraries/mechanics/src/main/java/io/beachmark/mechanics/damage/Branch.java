package io.beachmark.mechanics.damage;

/** One straight line of an S-N curve on log-log axes. */
final class Branch {
    private static final int LARGEST_MULTIPLIED_SLOPE = 128;

    private final double stressMpa;
    private final double cycles;
    private final double slope;
    private final int wholeSlope;

    Branch(double stressMpa, double cycles, double slope) {
        this.stressMpa = stressMpa;
        this.cycles = cycles;
        this.slope = slope;
        wholeSlope =
                slope == Math.rint(slope) && slope <= LARGEST_MULTIPLIED_SLOPE ? (int) slope : 0;
    }

    double log10Life(double atStressMpa) {
        return Math.log10(cycles) + slope * (Math.log10(stressMpa) - Math.log10(atStressMpa));
    }

    /** Returns 1/N. Only the ratio of stresses is raised, which stays near 1 on a steep line. */
    double damagePerCycle(double atStressMpa) {
        return power(atStressMpa / stressMpa) / cycles;
    }

    /** Replaces each of the first {@code count} stresses by its 1/N. */
    void damagePerCycle(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = damagePerCycle(values[i]);
        }
    }

    private double power(double ratio) {
        double square = ratio * ratio;
        return switch (wholeSlope) {
            case 0 -> Math.pow(ratio, slope);
            case 3 -> square * ratio;
            case 5 -> square * square * ratio;
            default -> bySquaring(ratio);
        };
    }

    private double bySquaring(double ratio) {
        double result = 1;
        double factor = ratio;
        for (int bits = wholeSlope; bits != 0; bits >>= 1) {
            if ((bits & 1) != 0) {
                result *= factor;
            }
            factor *= factor;
        }
        return result;
    }
}
