package io.beachmark.mechanics.ultrasonic;

import io.beachmark.mechanics.Require;

/**
 * The closed form of an hourglass's first mode, which takes the waist as {@code r = R1 cosh gx}.
 *
 * <p>Lengths are in mm from the centre, and values are per unit of amplitude at the end. The
 * source's printed centre stress lacks the factor ψ, without which its units fail.
 */
record CoshMode(
        double k, double g, double psi, double waistMm, double endMm, double resonantEndMm) {

    static CoshMode of(Hourglass shape, double k) {
        double waistMm = shape.waistHalfLengthMm();
        double ratio = shape.endDiameterMm() / shape.waistDiameterMm();
        double g = Math.log(ratio + Math.sqrt(ratio * ratio - 1)) / waistMm;
        Require.that(
                g > k,
                "specimen.waistHalfLengthMm",
                "is too long at this frequency: the closed form needs arcosh(D/d)/L2 above 2πf/c");
        double psi = Math.sqrt(g * g - k * k);
        double resonantMm =
                Math.atan((psi / Math.tanh(psi * waistMm) - g * Math.tanh(g * waistMm)) / k) / k;
        Require.that(
                resonantMm > 0,
                "specimen.waistHalfLengthMm",
                "is too long: the waist alone resonates below this frequency");
        Double endMm = shape.endLengthMm();
        Require.that(
                endMm == null || k * endMm < Math.PI / 2,
                "specimen.endLengthMm",
                "must be shorter than a quarter wave");
        return new CoshMode(k, g, psi, waistMm, endMm == null ? resonantMm : endMm, resonantMm);
    }

    double phi() {
        return Math.cos(k * endMm) * Math.cosh(g * waistMm) / Math.sinh(psi * waistMm);
    }

    double displacement(double xMm) {
        return xMm <= waistMm
                ? phi() * Math.sinh(psi * xMm) / Math.cosh(g * xMm)
                : Math.cos(k * (endMm + waistMm - xMm));
    }

    double strainPerMm(double xMm) {
        if (xMm > waistMm) {
            return k * Math.sin(k * (endMm + waistMm - xMm));
        }
        double cosh = Math.cosh(g * xMm);
        return phi()
                * (psi * Math.cosh(psi * xMm) * cosh
                        - g * Math.sinh(psi * xMm) * Math.sinh(g * xMm))
                / (cosh * cosh);
    }
}
