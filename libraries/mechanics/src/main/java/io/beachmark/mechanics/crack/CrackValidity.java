package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.Warning;
import java.util.Optional;

/**
 * The rules of ASTM E647 on a crack's shape. Their limits have not been checked against its text.
 */
public final class CrackValidity {
    private CrackValidity() {}

    /** Checks the difference between the lengths on the front and the back. */
    public static Optional<Warning> faces(StandardSpecimen specimen, double differenceMm) {
        return unless(
                Math.abs(differenceMm) <= 0.25 * specimen.thicknessMm(),
                "crack-faces-differ",
                "The crack's faces differ by more than a quarter of the thickness, so its rates are not valid.");
    }

    /** Checks the difference between the two halves of a middle-tension crack. */
    public static Optional<Warning> halves(StandardSpecimen specimen, double differenceMm) {
        return unless(
                Math.abs(differenceMm) <= 0.025 * specimen.widthMm(),
                "crack-halves-differ",
                "The crack's halves differ by more than 2.5 % of the width, so its rates are not valid.");
    }

    /** Checks the crack's angle to the plane of symmetry. */
    public static Optional<Warning> angle(double angleDeg) {
        return unless(
                        Math.abs(angleDeg) <= 20,
                        "crack-out-of-plane",
                        "The crack is more than 20° off the plane of symmetry, so its rates are not valid.")
                .or(
                        () ->
                                unless(
                                        Math.abs(angleDeg) < 10,
                                        "crack-deviates",
                                        "The crack is 10° to 20° off the plane of symmetry, which must be reported."));
    }

    static double leastPrecrackMm(StandardSpecimen specimen, double notchHeightMm) {
        return Math.max(1, Math.max(0.1 * specimen.thicknessMm(), notchHeightMm));
    }

    static Optional<Warning> unless(boolean valid, String code, String message) {
        return valid ? Optional.empty() : Optional.of(new Warning(code, message));
    }
}
