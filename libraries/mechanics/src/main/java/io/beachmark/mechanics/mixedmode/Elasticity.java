package io.beachmark.mechanics.mixedmode;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;

/** A material's elastic constants, which link K and J in plane strain. */
public record Elasticity(
        @Describe(value = "Young's modulus E", unit = "MPa") double youngsModulusMpa,
        @Describe("Poisson's ratio ν") double poissonsRatio) {

    public Elasticity {
        Require.positive("youngsModulusMpa", youngsModulusMpa);
        Require.between("poissonsRatio", poissonsRatio, 0, 0.5);
    }

    /** Returns J in MPa·m for a K in MPa·√m, in mode I or II. */
    public double jMpaM(double kMpaSqrtM) {
        return (1 - poissonsRatio * poissonsRatio) * kMpaSqrtM * kMpaSqrtM / youngsModulusMpa;
    }
}
