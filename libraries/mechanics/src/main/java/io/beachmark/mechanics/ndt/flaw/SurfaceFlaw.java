package io.beachmark.mechanics.ndt.flaw;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;

/** A semi-elliptical surface flaw, normal to the stress. */
public record SurfaceFlaw(
        @Describe(value = "Depth a", unit = "mm") double depthMm,
        @Describe(value = "Full length 2c", unit = "mm") double lengthMm) {
    public SurfaceFlaw {
        Require.positive("depthMm", depthMm);
        Require.positive("lengthMm", lengthMm);
    }

    double halfLengthMm() {
        return lengthMm / 2;
    }
}
