package io.beachmark.fold.crack;

import io.beachmark.events.LoadStep;

/**
 * A constant-amplitude load.
 *
 * @param max the highest force in kN or, on a bar, the highest moment in N·m
 */
record Load(double max, double stressRatio) {
    double range() {
        return max * (1 - stressRatio);
    }

    /** Returns the tensile part of the range, which is what counts in ASTM E647. */
    double openingRange() {
        return max * (1 - Math.max(stressRatio, 0));
    }

    Load after(LoadStep step) {
        return new Load(
                step.hasMaxForceKn()
                        ? step.getMaxForceKn()
                        : step.hasMaxMomentNm() ? step.getMaxMomentNm() : max,
                step.hasStressRatio() ? step.getStressRatio() : stressRatio);
    }
}
