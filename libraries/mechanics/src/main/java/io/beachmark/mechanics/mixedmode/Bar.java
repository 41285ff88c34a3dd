package io.beachmark.mechanics.mixedmode;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rectangular bar, solid or welded, with an edge crack that grows through its thickness.
 *
 * <p>With x = (a0 + a)/t, {@code Y_I = 5/√(20 − 13x − 7x²)} and {@code Y_III = √(2/(πx) ·
 * tan(πx/2))}. Both are singular at x = 1, and Y_I falls short of the handbook solution for bending
 * beyond x = 0.5. Source: Lewandowski's thesis on fillet welds under bending with torsion (Opole
 * University of Technology), with its errata.
 */
public record Bar(
        @Describe(value = "Width g", unit = "mm") double widthMm,
        @Describe(value = "Thickness t", unit = "mm", help = "In the plane of bending.")
                double thicknessMm,
        @Describe(value = "Notch depth a0", unit = "mm") @Nullable Double notchDepthMm,
        @Describe("Fillet weld") @Nullable FilletWeld weld,
        @Describe(
                        value = "Mode III factor as printed",
                        help = "The thesis prints one that is √π larger.")
                boolean printedModeThreeFactor,
        @Describe("Take K with √(π(a0 + a))") boolean notchCountsAsCrack) {

    private static final int SERIES_TERMS = 200;

    public Bar {
        Require.positive("widthMm", widthMm);
        Require.positive("thicknessMm", thicknessMm);
        Require.that(
                notchDepthMm == null || (notchDepthMm >= 0 && notchDepthMm < thicknessMm),
                "notchDepthMm",
                "must be 0 or more, and below the thickness");
    }

    /** Returns the crack length at which nothing is left of the bar. */
    public double brokenLengthMm() {
        return thicknessMm - notchMm();
    }

    /** Tells whether crack and notch together stay within half the thickness. */
    public boolean isInRange(double lengthMm) {
        return lengthMm > 0 && notchMm() + lengthMm <= thicknessMm / 2;
    }

    /** Returns the elastic stress that a moment gives in bending the uncracked section. */
    public double bendingStressMpa(double momentNm) {
        return 6000 * momentNm / (widthMm * thicknessMm * thicknessMm);
    }

    /** Returns what to beware of in this bar, whatever its crack. */
    public List<Warning> warnings() {
        return weld == null || weld.isInRange(thicknessMm)
                ? List.of()
                : List.of(
                        new Warning(
                                "weld-outside-range",
                                "Mk holds for weld heights and widths from 0.2 to 1 thickness."));
    }

    double shearStressMpa(double momentNm, double torsionFactor) {
        double shorterMm = Math.min(widthMm, thicknessMm);
        return 1000
                * momentNm
                / (torsionFactor * Math.max(widthMm, thicknessMm) * shorterMm * shorterMm);
    }

    /** Returns k1 of a rectangle in torsion, by the series of Saint-Venant. */
    double torsionFactor() {
        double ratio = Math.max(widthMm, thicknessMm) / Math.min(widthMm, thicknessMm);
        double stiffness = 0;
        double stress = 0;
        for (int n = 1; n < SERIES_TERMS; n += 2) {
            stiffness += Math.tanh(n * Math.PI * ratio / 2) / Math.pow(n, 5);
            stress += 1 / (n * n * Math.cosh(n * Math.PI * ratio / 2));
        }
        return (1 - 192 / Math.pow(Math.PI, 5) / ratio * stiffness)
                / 3
                / (1 - 8 / (Math.PI * Math.PI) * stress);
    }

    double modeOneFactor(double lengthMm) {
        double x = crackedShare(lengthMm);
        return 5 / Math.sqrt((1 - x) * (20 + 7 * x));
    }

    double modeThreeFactor(double lengthMm) {
        double angle = Math.PI * crackedShare(lengthMm) / 2;
        return Math.sqrt((printedModeThreeFactor ? Math.PI : 1) * Math.tan(angle) / angle);
    }

    double weldFactor(double lengthMm) {
        return weld == null ? 1 : weld.factor(lengthMm, thicknessMm);
    }

    /** Returns the length that enters K and J. */
    double effectiveMetres(double lengthMm) {
        return (notchCountsAsCrack ? notchMm() + lengthMm : lengthMm) / 1000;
    }

    private double crackedShare(double lengthMm) {
        double x = (notchMm() + Require.positive("lengthMm", lengthMm)) / thicknessMm;
        if (x >= 1) {
            throw new InvalidInputException(
                    "lengthMm", "must be below " + brokenLengthMm() + ", but was " + lengthMm);
        }
        return x;
    }

    private double notchMm() {
        return notchDepthMm == null ? 0 : notchDepthMm;
    }
}
