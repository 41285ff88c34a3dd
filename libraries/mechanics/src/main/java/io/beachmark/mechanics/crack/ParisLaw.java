package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.Require;

/**
 * Stable crack growth after Paris and Erdogan (1963), {@code da/dN = C · ΔK^m}. It describes the
 * straight middle of the growth curve, and neither the threshold nor the approach to fracture.
 *
 * @param c the growth in m/cycle at ΔK = 1 MPa·√m
 */
public record ParisLaw(double c, double m) {
    public ParisLaw {
        Require.positive("c", c);
        Require.positive("m", m);
    }

    public double metresPerCycle(double deltaKMpaSqrtM) {
        return c * Math.pow(Require.nonNegative("deltaKMpaSqrtM", deltaKMpaSqrtM), m);
    }
}
