package io.beachmark.mechanics.mixedmode;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;

/** The local ranges behind the plastic part of ΔJ. */
public record Plasticity(
        @Describe("Cyclic hardening exponent n′") double hardeningExponent,
        @Describe(value = "Local stress range Δσ", unit = "MPa") double stressRangeMpa,
        @Describe("Plastic strain range Δεp") double plasticStrainRange,
        @Describe(value = "Local shear stress range Δτ", unit = "MPa", help = "0 in pure bending.")
                double shearStressRangeMpa,
        @Describe(value = "Plastic shear strain range Δγp", help = "0 in pure bending.")
                double plasticShearStrainRange) {

    public Plasticity {
        Require.positive("hardeningExponent", hardeningExponent);
        Require.nonNegative("stressRangeMpa", stressRangeMpa);
        Require.nonNegative("plasticStrainRange", plasticStrainRange);
        Require.nonNegative("shearStressRangeMpa", shearStressRangeMpa);
        Require.nonNegative("plasticShearStrainRange", plasticShearStrainRange);
    }

    /** Returns {@code π·Y²·(Δσ·Δεp/√n′)·a} for a product of stress and plastic strain ranges. */
    static double jMpaM(
            double hardeningExponent, double geometryFactor, double workMpa, double lengthM) {
        return Math.PI
                * geometryFactor
                * geometryFactor
                * workMpa
                / Math.sqrt(hardeningExponent)
                * lengthM;
    }
}
