package io.beachmark.mechanics.ultrasonic;

import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The first mode of the machined shape, from {@code (S u')' + k² S u = 0} with a node at the centre
 * and a free end. It knows no radial gradient of stress.
 */
final class ArcMode {
    private static final int STEPS = 2000;
    private static final int EVALUATIONS = 200;

    private final Hourglass shape;
    private final double stepMm;
    private final double k;

    /** The strain at each step over the strain at the centre. */
    private final double[] strain = new double[STEPS + 1];

    private double endDisplacementMm;

    ArcMode(Hourglass shape, double endLengthMm) {
        this.shape = shape;
        double halfLengthMm = shape.waistHalfLengthMm() + endLengthMm;
        stepMm = halfLengthMm / STEPS;
        // Heavier ends put the first mode below a straight bar's, and leave the second above it.
        double straightBar = Math.PI / (2 * halfLengthMm);
        k =
                new BrentSolver(1e-12, 1e-15, 0)
                        .solve(EVALUATIONS, this::shoot, 1e-6 * straightBar, 1.01 * straightBar);
        shoot(k);
    }

    double frequencyHz(ElasticSolid material) {
        return k / material.waveNumberPerMm(1);
    }

    /** Returns the strain at the centre for each mm of amplitude at the end. */
    double centreStrainPerMm() {
        return 1 / endDisplacementMm;
    }

    /**
     * Returns the distance from the centre at which the stress has fallen to a share of its peak.
     */
    double reachMm(double share) {
        int i = 1;
        while (i < STEPS && strain[i] > share) {
            i++;
        }
        return stepMm * (i - 1 + (strain[i - 1] - share) / (strain[i - 1] - strain[i]));
    }

    /** Returns the volume within a distance of the centre, on both sides. */
    double volumeMm3(double reachMm) {
        double sum = 0;
        for (int i = 0; i < STEPS; i++) {
            sum += shape.areaMm2((i + 0.5) * reachMm / STEPS);
        }
        return 2 * sum * reachMm / STEPS;
    }

    /** Steps outwards by the midpoint rule, and returns the strain left at the end. */
    private double shoot(double waveNumber) {
        double inertia = waveNumber * waveNumber;
        double displacement = 0;
        double force = shape.areaMm2(0);
        strain[0] = 1;
        for (int i = 0; i < STEPS; i++) {
            double area = shape.areaMm2((i + 0.5) * stepMm);
            double midDisplacement = displacement + stepMm / 2 * force / area;
            double midForce = force - stepMm / 2 * inertia * area * displacement;
            displacement += stepMm * midForce / area;
            force -= stepMm * inertia * area * midDisplacement;
            strain[i + 1] = force / shape.areaMm2((i + 1) * stepMm);
        }
        endDisplacementMm = displacement;
        return strain[STEPS];
    }
}
