package io.beachmark.mechanics.crack;

/** A specimen with a through crack, whose stress intensity K follows from the force on it. */
public sealed interface StandardSpecimen
        permits CompactSpecimen, MiddleTensionSpecimen, BendSpecimen {

    double widthMm();

    double thicknessMm();

    /** Returns the crack length at which nothing is left of the specimen. */
    double brokenLengthMm();

    /**
     * Returns K in MPa·√m. K is linear in the force, so a force range gives ΔK.
     *
     * @param lengthMm 0 or more, and below {@link #brokenLengthMm}
     */
    double stressIntensityMpaSqrtM(double forceKn, double lengthMm);

    /** Tells whether the K solution holds at this crack length. */
    boolean isInRange(double lengthMm);

    /** Returns the uncracked width. */
    double ligamentMm(double lengthMm);

    /** Returns the least ligament that stays mostly elastic, as K presumes. */
    double requiredLigamentMm(double maxForceKn, double lengthMm, double yieldStrengthMpa);
}
