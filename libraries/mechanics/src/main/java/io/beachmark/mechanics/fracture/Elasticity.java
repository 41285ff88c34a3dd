package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;

/** The elastic constants of an isotropic material. */
public record Elasticity(
        @Describe(value = "Young's modulus E", unit = "MPa") double youngsModulusMpa,
        @Describe("Poisson's ratio ν") double poissonsRatio) {
    public Elasticity {
        Require.positive("youngsModulusMpa", youngsModulusMpa);
        Require.between("poissonsRatio", poissonsRatio, 0, 0.5);
    }

    double shearModulusMpa() {
        return youngsModulusMpa / (2 * (1 + poissonsRatio));
    }

    /** Returns E′ of {@code G = K²/E′}. */
    double effectiveModulusMpa(StressState state) {
        return state == StressState.PLANE_STRESS
                ? youngsModulusMpa
                : youngsModulusMpa / (1 - Lefm.square(poissonsRatio));
    }

    /** Returns Kolosov's constant κ. */
    double kappa(StressState state) {
        return state == StressState.PLANE_STRESS
                ? (3 - poissonsRatio) / (1 + poissonsRatio)
                : 3 - 4 * poissonsRatio;
    }
}
