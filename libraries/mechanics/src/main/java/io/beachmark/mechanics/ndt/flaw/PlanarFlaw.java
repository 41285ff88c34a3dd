package io.beachmark.mechanics.ndt.flaw;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;

/** The rectangle around a planar flaw, in the plane normal to the largest principal stress. */
public record PlanarFlaw(
        @Describe(value = "Start along the weld", unit = "mm") double positionMm,
        @Describe(value = "Length 2c", unit = "mm") double lengthMm,
        @Describe(
                        value = "Height",
                        unit = "mm",
                        help = "a for a surface flaw, 2a for an embedded one.")
                double heightMm,
        @Describe(value = "Depth of its upper edge", unit = "mm", help = "0 for a surface flaw.")
                double depthMm) {
    public PlanarFlaw {
        Require.between("positionMm", positionMm, -1e9, 1e9);
        Require.positive("lengthMm", lengthMm);
        Require.positive("heightMm", heightMm);
        Require.nonNegative("depthMm", depthMm);
    }

    /** Returns the flaw as it is once the ligament to the nearer surface has failed. */
    public SurfaceFlaw atSurface(double thicknessMm) {
        return new SurfaceFlaw(heightMm + ligamentMm(thicknessMm), lengthMm);
    }

    public boolean isEmbedded(double thicknessMm) {
        return ligamentMm(thicknessMm) > FlawMerging.ROUND_OFF_MM;
    }

    double endMm() {
        return positionMm + lengthMm;
    }

    double bottomMm() {
        return depthMm + heightMm;
    }

    private double ligamentMm(double thicknessMm) {
        return Math.max(0, Math.min(depthMm, thicknessMm - bottomMm()));
    }
}
