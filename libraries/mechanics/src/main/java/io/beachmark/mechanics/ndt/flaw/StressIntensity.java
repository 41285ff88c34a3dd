package io.beachmark.mechanics.ndt.flaw;

/**
 * The stress intensity at one point of a surface flaw in a plate, {@code K = fw · (Mkm·Mm·Pm +
 * Mkb·Mb·Pb) · √(π·a)}.
 *
 * <p>Valid for a/c ≤ 2, 2c/W ≤ 0.8 and a/B ≤ 0.8. Sources: Newman and Raju, Eng. Fract. Mech. 15
 * (1981), 185-192; the weld toe factors Mk are those of Maddox for a sharp 45° toe, as in BS 7910.
 */
record StressIntensity(double depthMm, double fw, double mm, double mb, double mkm, double mkb) {
    /** The depth at which Mk is taken for the surface point, where it would be infinite. */
    private static final double SURFACE_DEPTH_MM = 0.15;

    static StressIntensity at(CrackFront point, SurfaceFlaw flaw, Plate plate) {
        double a = flaw.depthMm();
        double c = flaw.halfLengthMm();
        double x = a / plate.thicknessMm();
        boolean deepest = point == CrackFront.DEEPEST;
        double fw = Math.sqrt(1 / Math.cos(Math.PI * c / plate.widthMm() * Math.sqrt(x)));
        double mm = a <= c ? shallowMembrane(a / c, x, deepest) : deepMembrane(c / a, x, deepest);
        double mb =
                mm * (a <= c ? shallowBending(a / c, x, deepest) : deepBending(c / a, x, deepest));
        Double attachmentMm = plate.attachmentLengthMm();
        if (attachmentMm == null) {
            return new StressIntensity(a, fw, mm, mb, 1, 1);
        }
        double z = (deepest ? a : SURFACE_DEPTH_MM) / plate.thicknessMm();
        double lambda = attachmentMm / plate.thicknessMm();
        return new StressIntensity(
                a,
                fw,
                mm,
                mb,
                Math.max(1, toeMembrane(z, lambda)),
                Math.max(1, toeBending(z, lambda)));
    }

    /** Returns K in MPa·√m from applied stresses. */
    double primary(Stresses.Linear stress) {
        return fw * (mkm * mm * stress.membrane() + mkb * mb * stress.bending()) * rootPiA();
    }

    /** Returns K in MPa·√m from residual stresses, which neither the toe nor the width raises. */
    double secondary(Stresses.Linear stress) {
        return (mm * stress.membrane() + mb * stress.bending()) * rootPiA();
    }

    private double rootPiA() {
        return Math.sqrt(Math.PI * depthMm / 1000);
    }

    private static double shallowMembrane(double r, double x, boolean deepest) {
        double m1 = 1.13 - 0.09 * r;
        double m2 = -0.54 + 0.89 / (0.2 + r);
        double m3 = 0.5 - 1 / (0.65 + r) + 14 * Math.pow(1 - r, 24);
        double angular = deepest ? 1 : (1.1 + 0.35 * x * x) * Math.sqrt(r);
        return (m1 + m2 * x * x + m3 * Math.pow(x, 4)) * angular / rootQ(r);
    }

    private static double deepMembrane(double r, double x, boolean deepest) {
        double m1 = Math.sqrt(r) * (1 + 0.04 * r);
        double angular = deepest ? Math.sqrt(r) : 1.1 + 0.35 * r * x * x;
        return (m1 + Math.pow(r, 4) * (0.2 * x * x - 0.11 * Math.pow(x, 4))) * angular / rootQ(r);
    }

    private static double rootQ(double r) {
        return Math.sqrt(1 + 1.464 * Math.pow(r, 1.65));
    }

    private static double shallowBending(double r, double x, boolean deepest) {
        if (!deepest) {
            return 1 - 0.34 * x - 0.11 * r * x;
        }
        double g2 = 0.55 - 1.05 * Math.pow(r, 0.75) + 0.47 * Math.pow(r, 1.5);
        return 1 + (-1.22 - 0.12 * r) * x + g2 * x * x;
    }

    private static double deepBending(double r, double x, boolean deepest) {
        if (!deepest) {
            double second = 0.55 - 1.93 * Math.pow(r, 0.75) + 1.38 * Math.pow(r, 1.5);
            return 1 - (0.04 + 0.41 * r) * x + second * x * x;
        }
        double g2 = 0.55 - 0.72 * Math.pow(r, 0.75) + 0.14 * Math.pow(r, 1.5);
        return 1 + (-2.11 + 0.77 * r) * x + g2 * x * x;
    }

    private static double toeMembrane(double z, double lambda) {
        if (lambda > 2) {
            return z <= 0.073 ? 0.615 * Math.pow(z, -0.31) : 0.83 * Math.pow(z, -0.20);
        }
        return z <= 0.05 * Math.pow(lambda, 0.55)
                ? 0.51 * Math.pow(lambda, 0.27) * Math.pow(z, -0.31)
                : 0.83 * Math.pow(z, -0.15 * Math.pow(lambda, 0.46));
    }

    private static double toeBending(double z, double lambda) {
        double capped = Math.min(lambda, 1);
        return z <= 0.03 * Math.pow(capped, 0.55)
                ? 0.45 * Math.pow(capped, 0.21) * Math.pow(z, -0.31)
                : 0.68 * Math.pow(z, -0.19 * Math.pow(capped, 0.21));
    }
}
