package io.beachmark.mechanics.ndt.flaw;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;

/** The strength and toughness of the metal around a flaw. */
public record Steel(
        @Describe(value = "Yield strength σy", unit = "MPa") double yieldStrengthMpa,
        @Describe(value = "Tensile strength σu", unit = "MPa") double tensileStrengthMpa,
        @Describe(value = "Young's modulus E", unit = "MPa") double youngsModulusMpa,
        @Describe(value = "Toughness Kmat", unit = "MPa·√m") double toughnessMpaSqrtM,
        @Describe(value = "Yield plateau", help = "Common in S355.") boolean yieldPlateau) {
    public Steel {
        Require.between("yieldStrengthMpa", yieldStrengthMpa, 1, 1e4);
        Require.between("tensileStrengthMpa", tensileStrengthMpa, 1, 1e4);
        Require.that(
                tensileStrengthMpa > yieldStrengthMpa,
                "tensileStrengthMpa",
                "must be above yieldStrengthMpa");
        Require.between("youngsModulusMpa", youngsModulusMpa, 1e3, 1e7);
        Require.between("toughnessMpaSqrtM", toughnessMpaSqrtM, 0.1, 1e4);
        Require.that(
                !yieldPlateau || yieldStrengthMpa < 1000,
                "yieldPlateau",
                "has an estimated length only for a yield strength below 1000 MPa");
    }
}
