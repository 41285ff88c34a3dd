package io.beachmark.mechanics.ultrasonic;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import org.jspecify.annotations.Nullable;

/** A round specimen whose waist is a circular arc between two cylindrical ends. */
public record Hourglass(
        @Describe(value = "Waist diameter d", unit = "mm") double waistDiameterMm,
        @Describe(value = "End diameter D", unit = "mm") double endDiameterMm,
        @Describe(value = "Half length of the waist L2", unit = "mm") double waistHalfLengthMm,
        @Describe(
                        value = "Length of each end L1",
                        unit = "mm",
                        help = "Without it, the closed form's resonant one.")
                @Nullable Double endLengthMm) {

    private static final double SMALLEST_MM = 0.01;
    private static final double LARGEST_MM = 1e4;
    private static final double STEEPEST = 30;

    public Hourglass {
        Require.between("waistDiameterMm", waistDiameterMm, SMALLEST_MM, LARGEST_MM);
        Require.that(
                endDiameterMm >= 1.001 * waistDiameterMm
                        && endDiameterMm <= STEEPEST * waistDiameterMm,
                "endDiameterMm",
                "must be above waistDiameterMm, and at most 30 times as large");
        Require.between("waistHalfLengthMm", waistHalfLengthMm, SMALLEST_MM, LARGEST_MM);
        Require.that(
                waistHalfLengthMm >= (endDiameterMm - waistDiameterMm) / 2,
                "waistHalfLengthMm",
                "is too short for an arc between these diameters");
        Require.betweenIfGiven("endLengthMm", endLengthMm, 0, LARGEST_MM);
    }

    double arcRadiusMm() {
        double rise = (endDiameterMm - waistDiameterMm) / 2;
        return (waistHalfLengthMm * waistHalfLengthMm + rise * rise) / (2 * rise);
    }

    /** Returns the section at a distance from the centre. */
    double areaMm2(double xMm) {
        double arc = arcRadiusMm();
        double x = Math.min(xMm, waistHalfLengthMm);
        double radius = waistDiameterMm / 2 + arc - Math.sqrt(Math.max(0, arc * arc - x * x));
        return Math.PI * radius * radius;
    }
}
