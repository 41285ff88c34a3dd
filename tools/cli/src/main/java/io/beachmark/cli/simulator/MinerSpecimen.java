package io.beachmark.cli.simulator;

import io.beachmark.events.Curve;

/** A specimen that breaks at a damage sum of its own, which scatters lognormally about 1. */
final class MinerSpecimen {
    private static final double LIFE_SCATTER = 0.2;

    private final Curve curve;
    private final double damageAtFailure;
    private double damage;

    /** Takes a curve that is one straight line. */
    MinerSpecimen(Curve curve, Scatter scatter) {
        this.curve = curve;
        damageAtFailure = scatter.factor(LIFE_SCATTER);
    }

    void load(double amplitudeMpa, long count) {
        double stressMpa = amplitudeMpa * (curve.getMeasure() == Curve.Measure.RANGE ? 2 : 1);
        damage +=
                count
                        * Math.pow(stressMpa / curve.getStressMpa(), curve.getSlope())
                        / curve.getCycles();
    }

    /** Returns the share of its life that is gone; 1 once it has broken. */
    double lifeUsed() {
        return Math.min(1, damage / damageAtFailure);
    }
}
