package io.beachmark.mechanics.fracture;

/** The relations of linear elastic fracture mechanics that the methods share, in mm and MPa. */
final class Lefm {
    static final double MM_PER_M = 1000;

    private Lefm() {}

    /** Returns {@code K = σ·√(πa)} of a through crack in a wide plate, in MPa·√m. */
    static double intensity(double stressMpa, double halfLengthMm) {
        return stressMpa * Math.sqrt(Math.PI * halfLengthMm / MM_PER_M);
    }

    /** Returns the half length at which such a crack reaches a stress intensity. */
    static double halfLengthMm(double kMpaSqrtM, double stressMpa) {
        return squaredRatioMm(kMpaSqrtM, stressMpa) / Math.PI;
    }

    /** Returns Irwin's plastic zone in plane stress, {@code (K/Re)²/2π}. */
    static double plasticZoneMm(double kMpaSqrtM, double yieldStrengthMpa) {
        return squaredRatioMm(kMpaSqrtM, yieldStrengthMpa) / (2 * Math.PI);
    }

    /** Returns {@code (K/σ)²}, the length that scales plastic zones and specimens. */
    static double squaredRatioMm(double kMpaSqrtM, double stressMpa) {
        return square(kMpaSqrtM / stressMpa) * MM_PER_M;
    }

    static double square(double value) {
        return value * value;
    }
}
