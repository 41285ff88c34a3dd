package io.beachmark.mechanics.mixedmode;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;

/**
 * The fillet weld at whose toe a crack grows, with Hobbacher's factor for a transverse attachment
 * (Eng. Fract. Mech. 46, 1993), {@code Mk = B·(a/t)^k}. It knows no toe radius or angle.
 */
public record FilletWeld(
        @Describe(value = "Weld height h", unit = "mm") double heightMm,
        @Describe(value = "Weld width w", unit = "mm") double widthMm,
        @Describe("Let Mk fall below 1") boolean withoutFloor) {

    public FilletWeld {
        Require.positive("heightMm", heightMm);
        Require.positive("widthMm", widthMm);
    }

    double factor(double lengthMm, double thicknessMm) {
        double h = heightMm / thicknessMm;
        double w = widthMm / thicknessMm;
        double b = 0.8068 - 0.1554 * h + 0.0429 * h * h + 0.0794 * w;
        double k = -0.1993 - 0.1839 * h + 0.0495 * h * h + 0.0815 * w;
        double factor = b * Math.pow(lengthMm / thicknessMm, k);
        return withoutFloor ? factor : Math.max(1, factor);
    }

    boolean isInRange(double thicknessMm) {
        return Math.min(heightMm, widthMm) >= thicknessMm / 5
                && Math.max(heightMm, widthMm) <= thicknessMm;
    }
}
