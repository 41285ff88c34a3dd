package io.beachmark.fold.crack;

import io.beachmark.mechanics.crack.ForceCycle;
import io.beachmark.mechanics.crack.StandardSpecimen;
import org.jspecify.annotations.Nullable;

/** A specimen under its load: what drives the crack, and where that figure can be trusted. */
record Loading(StandardSpecimen specimen, ForceCycle force, @Nullable Double yieldStrengthMpa) {

    /** Returns ΔK, if the formula gives one above 0 at this length. */
    @Nullable Double deltaKMpaSqrtM(double lengthMm) {
        if (lengthMm < 0 || lengthMm >= specimen.brokenLengthMm()) {
            return null;
        }
        double deltaK = specimen.stressIntensityMpaSqrtM(force.openingRangeKn(), lengthMm);
        return deltaK > 0 && Double.isFinite(deltaK) ? deltaK : null;
    }

    boolean isInRange(double lengthMm) {
        return specimen.isInRange(lengthMm) && deltaKMpaSqrtM(lengthMm) != null;
    }

    /** Tells whether the ligament is known to be too small for an elastic analysis. */
    boolean ligamentYields(double lengthMm) {
        return yieldStrengthMpa != null
                && deltaKMpaSqrtM(lengthMm) != null
                && specimen.ligamentMm(lengthMm)
                        < specimen.requiredLigamentMm(
                                force.maxForceKn(), lengthMm, yieldStrengthMpa);
    }
}
