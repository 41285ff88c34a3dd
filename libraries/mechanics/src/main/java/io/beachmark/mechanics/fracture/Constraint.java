package io.beachmark.mechanics.fracture;

/**
 * How much stronger neighbours raise the strength of a thin, perfectly plastic layer: {@code K_λ =
 * base + gain/λ}, where λ is the layer's width over the joint's thickness or diameter.
 *
 * <p>Source: Ranatowski (1980), eqs. 19 to 42 and 111.
 */
record Constraint(double base, double gain) {
    /** The most by which a triaxial stress at a crack or notch raises the flow stress, about. */
    static final double LARGEST_FACTOR = 3;

    private static final double ROOT_3 = Math.sqrt(3);
    private static final double PLANE_STRAIN = 2 / ROOT_3;

    static final Constraint PLATE_BENDING =
            new Constraint(PLANE_STRAIN * Math.PI / 4, PLANE_STRAIN / 8);
    static final Constraint BAR_TENSION = new Constraint(Math.PI / 4, 1 / (3 * ROOT_3));
    static final Constraint BAR_BENDING = new Constraint(Math.PI / 4, 1 / (6 * ROOT_3));

    /** A plate in tension, whose layer carries a share q of its shear strength; 0 if square. */
    static Constraint plateTension(double q) {
        double arc = Math.PI / 2 + 2 * (1 - 2 * q) * Math.sqrt(q * (1 - q)) - Math.asin(2 * q - 1);
        return new Constraint(PLANE_STRAIN * arc / (4 * (1 - q)), PLANE_STRAIN * (1 - q) / 4);
    }

    /** A girth seam, where γ is the mean radius over the outer one. */
    static Constraint girthSeam(double gamma) {
        return new Constraint(Math.PI / 4, (1 + 2 * gamma) / (3 * ROOT_3 * (1 + gamma)));
    }

    /** Returns K_λ. A wide layer has its own strength, so it is never below 1. */
    double factor(double widthRatio) {
        return Math.max(1, base + gain / widthRatio);
    }

    /** Returns the λ that gives a factor of 1 or more. */
    double widthRatioAt(double factor) {
        return gain / (factor - base);
    }
}
