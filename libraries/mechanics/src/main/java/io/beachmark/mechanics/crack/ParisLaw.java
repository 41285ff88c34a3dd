package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;

/**
 * Stable crack growth after Paris and Erdogan (1963), {@code da/dN = C · ΔK^m}. It describes the
 * straight middle of the growth curve, and neither the threshold nor the approach to fracture.
 *
 * @param c the growth in m/cycle at ΔK = 1 MPa·√m
 */
public record ParisLaw(
        @Describe(value = "C", help = "For da/dN in m/cycle and ΔK in MPa·√m.") double c,
        @Describe("Exponent m") double m) {
    public ParisLaw {
        Require.positive("c", c);
        Require.positive("m", m);
    }

    public double metresPerCycle(double deltaKMpaSqrtM) {
        return c * Math.pow(Require.nonNegative("deltaKMpaSqrtM", deltaKMpaSqrtM), m);
    }
}
