package io.beachmark.fold.crack;

import io.beachmark.mechanics.crack.StandardSpecimen;
import io.beachmark.mechanics.forecast.GrowthCase;
import io.beachmark.mechanics.mixedmode.Bar;
import io.beachmark.mechanics.mixedmode.BarSetup;
import io.beachmark.mechanics.mixedmode.DrivingForceTable;
import io.beachmark.mechanics.mixedmode.MixedMode;
import org.jspecify.annotations.Nullable;

/** What drives a crack under a load, and where that figure can be trusted. */
sealed interface DrivingForce {
    /** Returns ΔK in MPa·√m, if there is one above 0 at this length. */
    default @Nullable Double deltaK(Load load, double lengthMm) {
        return null;
    }

    /** Returns ΔJ in MPa·m, if there is one above 0 at this length. */
    default @Nullable Double deltaJ(Load load, double lengthMm) {
        return null;
    }

    default boolean isInRange(double lengthMm) {
        return true;
    }

    /** Tells whether the ligament is known to be too small for an elastic analysis. */
    default boolean ligamentYields(Load load, double lengthMm) {
        return false;
    }

    /** Returns ΔK or the nearest thing to it, at any length above 0. */
    double forForecast(Load load, double lengthMm);

    /** Tells what {@link #forForecast} gives. */
    GrowthCase.Drive kind();

    private static @Nullable Double ifUsable(@Nullable Double value) {
        return value != null && value > 0 && Double.isFinite(value) ? value : null;
    }

    private static double within(double brokenMm, double lengthMm) {
        return Math.max(1e-6 * brokenMm, Math.min(0.999 * brokenMm, lengthMm));
    }

    /** The definition lacks the geometry or the load. */
    record Unknown() implements DrivingForce {
        @Override
        public double forForecast(Load load, double lengthMm) {
            return load.openingRange() * Math.sqrt(lengthMm);
        }

        @Override
        public GrowthCase.Drive kind() {
            return GrowthCase.Drive.UNKNOWN;
        }
    }

    /** A standard specimen under a force. */
    record OfSpecimen(StandardSpecimen specimen, @Nullable Double yieldStrengthMpa)
            implements DrivingForce {
        @Override
        public @Nullable Double deltaK(Load load, double lengthMm) {
            return lengthMm < 0 || lengthMm >= specimen.brokenLengthMm()
                    ? null
                    : ifUsable(specimen.stressIntensityMpaSqrtM(load.openingRange(), lengthMm));
        }

        @Override
        public boolean isInRange(double lengthMm) {
            return specimen.isInRange(lengthMm);
        }

        @Override
        public boolean ligamentYields(Load load, double lengthMm) {
            return yieldStrengthMpa != null
                    && deltaK(load, lengthMm) != null
                    && specimen.ligamentMm(lengthMm)
                            < specimen.requiredLigamentMm(load.max(), lengthMm, yieldStrengthMpa);
        }

        @Override
        public double forForecast(Load load, double lengthMm) {
            return specimen.stressIntensityMpaSqrtM(
                    load.openingRange(), within(specimen.brokenLengthMm(), lengthMm));
        }

        @Override
        public GrowthCase.Drive kind() {
            return GrowthCase.Drive.ELASTIC;
        }
    }

    /** A bar under a moment. */
    record OfBar(BarSetup setup) implements DrivingForce {
        @Nullable MixedMode forces(Load load, double lengthMm) {
            Bar bar = setup.bar();
            return lengthMm > 1e-9 && lengthMm < bar.brokenLengthMm() * (1 - 1e-9)
                    ? setup.at(bar.bendingStressMpa(load.range()), lengthMm)
                    : null;
        }

        @Override
        public @Nullable Double deltaK(Load load, double lengthMm) {
            MixedMode forces = forces(load, lengthMm);
            return forces == null ? null : ifUsable(forces.deltaKMpaSqrtM());
        }

        @Override
        public @Nullable Double deltaJ(Load load, double lengthMm) {
            MixedMode forces = forces(load, lengthMm);
            return forces == null ? null : ifUsable(forces.deltaJMpaM());
        }

        @Override
        public boolean isInRange(double lengthMm) {
            return setup.bar().isInRange(lengthMm);
        }

        @Override
        public double forForecast(Load load, double lengthMm) {
            Bar bar = setup.bar();
            return setup.at(
                            bar.bendingStressMpa(load.range()),
                            within(bar.brokenLengthMm(), lengthMm))
                    .deltaKMpaSqrtM();
        }

        @Override
        public GrowthCase.Drive kind() {
            return GrowthCase.Drive.YIELDING;
        }
    }

    /** A table for one load. Another load scales ΔK by its range, and ΔJ by the square. */
    record OfTable(DrivingForceTable table, Load tabulated) implements DrivingForce {
        /** Lets the forecast treat ΔJ as a ΔK. Only its size matters, and it is never reported. */
        private static final double STAND_IN_MODULUS_MPA = 200_000;

        @Override
        public @Nullable Double deltaK(Load load, double lengthMm) {
            return table.givesDeltaJ() || lengthMm <= 0
                    ? null
                    : ifUsable(scale(load) * table.valueAt(lengthMm));
        }

        @Override
        public @Nullable Double deltaJ(Load load, double lengthMm) {
            return table.givesDeltaJ() && lengthMm > 0
                    ? ifUsable(Math.pow(scale(load), 2) * table.valueAt(lengthMm))
                    : null;
        }

        @Override
        public boolean isInRange(double lengthMm) {
            return table.isInRange(lengthMm);
        }

        @Override
        public double forForecast(Load load, double lengthMm) {
            double value = table.valueAt(Math.max(lengthMm, 1e-6));
            return scale(load)
                    * (table.givesDeltaJ() ? Math.sqrt(STAND_IN_MODULUS_MPA * value) : value);
        }

        @Override
        public GrowthCase.Drive kind() {
            return table.givesDeltaJ() ? GrowthCase.Drive.YIELDING : GrowthCase.Drive.ELASTIC;
        }

        private double scale(Load load) {
            return load.range() / tabulated.range();
        }
    }
}
