package io.beachmark.cli.simulator;

import io.beachmark.events.FailureCriteria;
import io.beachmark.events.Peak;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Specimen;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import java.util.Optional;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * A strain-controlled test that sends the peaks of single cycles. Its life follows Basquin and
 * Coffin-Manson. The specimen softens slowly, and loses stiffness fast in the last fifth of it.
 */
final class StrainRig implements SimulatedTest {
    private static final double[] STRAIN_AMPLITUDES = {0.005, 0.004, 0.006};
    private static final double MODULUS_MPA = 205_000;
    private static final double STRENGTH_COEFFICIENT_MPA = 950;
    private static final double STRENGTH_EXPONENT = -0.09;
    private static final double DUCTILITY_COEFFICIENT = 0.35;
    private static final double DUCTILITY_EXPONENT = -0.55;
    private static final double AREA_MM2 = 50;
    private static final double GAUGE_MM = 12.5;
    private static final int CYCLES_PER_STEP = 16;

    private final Scatter scatter;
    private final double displacementMm;
    private final double forceKn;
    private final double lifeCycles;
    private long cycle;

    StrainRig(int index, Scatter scatter) {
        this.scatter = scatter;
        double strain = STRAIN_AMPLITUDES[index % STRAIN_AMPLITUDES.length];
        double reversals = new BrentSolver().solve(200, n -> strainAt(n) - strain, 1, 1e7);
        displacementMm = strain * GAUGE_MM;
        forceKn = stressMpaAt(reversals) * AREA_MM2 / 1000;
        lifeCycles = reversals / 2 * scatter.factor(0.15);
    }

    @Override
    public TestDefinition.Builder definition() {
        return TestDefinition.newBuilder()
                .setSpecimen(
                        Specimen.newBuilder()
                                .setMaterial("Structural steel")
                                .setAreaMm2(AREA_MM2)
                                .setYoungsModulusMpa(MODULUS_MPA))
                .setFailure(FailureCriteria.newBuilder().setStiffnessDropPercent(25));
    }

    @Override
    public Optional<TestEnd> advance(ReadingBatch.Builder batch) {
        for (int i = 0; i < CYCLES_PER_STEP && cycle < lifeCycles; i++) {
            cycle++;
            double used = cycle / lifeCycles;
            double softenedKn = forceKn * (1 - 0.04 * used);
            double cracked = 0.5 * Math.pow(Math.max(0, used - 0.8) / 0.2, 2);
            // A crack closes under compression, so it takes far less off the lower peak.
            batch.addPeaks(
                    Peak.newBuilder()
                            .setCycle(cycle)
                            .setMaxForceKn(scatter.measured(softenedKn * (1 - cracked), 0.03, 3))
                            .setMinForceKn(
                                    scatter.measured(softenedKn * (cracked / 5 - 1), 0.03, 3))
                            .setMaxDisplacementMm(scatter.measured(displacementMm, 5e-5, 5))
                            .setMinDisplacementMm(scatter.measured(-displacementMm, 5e-5, 5)));
        }
        // The end names no cycle, so the life stays where the stiffness criterion was met.
        return cycle < lifeCycles
                ? Optional.empty()
                : Optional.of(TestEnd.newBuilder().setOutcome(TestEnd.Outcome.FAILURE).build());
    }

    private static double stressMpaAt(double reversals) {
        return STRENGTH_COEFFICIENT_MPA * Math.pow(reversals, STRENGTH_EXPONENT);
    }

    private static double strainAt(double reversals) {
        return stressMpaAt(reversals) / MODULUS_MPA
                + DUCTILITY_COEFFICIENT * Math.pow(reversals, DUCTILITY_EXPONENT);
    }
}
