package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import org.jspecify.annotations.Nullable;

/** One specimen tested at constant amplitude. */
public record SnPoint(
        @Describe(value = "Stress S", unit = "MPa", help = "All amplitudes or all ranges.")
                double stressMpa,
        @Describe(value = "Life N", unit = "cycles") double cycles,
        @Describe(value = "Run-out", help = "The test was stopped before the specimen failed.")
                boolean runOut,
        @Describe(
                        value = "Nominal level",
                        unit = "MPa",
                        help =
                                "Groups replicates whose stresses differ a little. Without it, the stress.")
                @Nullable Double levelMpa) {

    public SnPoint {
        Require.between("stressMpa", Require.positive("stressMpa", stressMpa), 1e-9, 1e12);
        Require.between("cycles", Require.positive("cycles", cycles), 1e-3, 1e19);
        Require.positiveIfGiven("levelMpa", levelMpa);
    }

    public static SnPoint failure(double stressMpa, double cycles) {
        return new SnPoint(stressMpa, cycles, false, null);
    }

    public static SnPoint survivor(double stressMpa, double cycles) {
        return new SnPoint(stressMpa, cycles, true, null);
    }

    double level() {
        return levelMpa == null ? stressMpa : levelMpa;
    }

    double log10Stress() {
        return Math.log10(stressMpa);
    }

    double log10Cycles() {
        return Math.log10(cycles);
    }
}
