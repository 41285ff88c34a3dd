package io.beachmark.cli.simulator;

import io.beachmark.events.Block;
import io.beachmark.events.Curve;
import io.beachmark.events.DamageSetup;
import io.beachmark.events.Limits;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Specimen;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import java.util.Optional;

/**
 * An ultrasonic rig that runs a block programme and counts its own cycles. Its resonance falls as a
 * crack forms, and its cooling stops once, during the first specimen.
 */
final class BlockRig implements SimulatedTest {
    private static final Curve CURVE =
            Curve.newBuilder()
                    .setMeasure(Curve.Measure.AMPLITUDE)
                    .setStressMpa(340)
                    .setCycles(6e6)
                    .setSlope(10)
                    .build();
    private static final double[] PROGRAMME_MPA = {300, 340, 380, 340};
    private static final double[] LEVELS = {1, 1.04, 0.85};
    private static final int STEPS_PER_BLOCK = 8;
    private static final long CYCLES_PER_STEP = 20_000;
    private static final long RUN_OUT_CYCLES = 10_000_000;
    private static final double RESONANCE_HZ = 20_000;
    private static final int COOLING_STOPS_STEP = 60;
    private static final int COOLING_RETURNS_STEP = 80;

    private final Scatter scatter;
    private final MinerSpecimen specimen;
    private final Thermometer thermometer;
    private final int index;
    private int step;

    BlockRig(int index, Scatter scatter) {
        this.index = index;
        this.scatter = scatter;
        specimen = new MinerSpecimen(CURVE, scatter);
        thermometer = new Thermometer(scatter);
    }

    @Override
    public TestDefinition.Builder definition() {
        return TestDefinition.newBuilder()
                .setSpecimen(Specimen.newBuilder().setMaterial("Tempered steel"))
                .setDamage(DamageSetup.newBuilder().setCurve(CURVE))
                .setLimits(Limits.newBuilder().setMaxTemperatureC(60).setMinFrequencyHz(19_500))
                .setRunOutCycles(RUN_OUT_CYCLES);
    }

    @Override
    public Optional<TestEnd> advance(ReadingBatch.Builder batch) {
        double programmeMpa = PROGRAMME_MPA[(step / STEPS_PER_BLOCK) % PROGRAMME_MPA.length];
        double amplitudeMpa = Math.rint(LEVELS[index % LEVELS.length] * programmeMpa);
        specimen.load(amplitudeMpa, CYCLES_PER_STEP);
        step++;
        long cycle = step * CYCLES_PER_STEP;
        boolean failed = specimen.lifeUsed() >= 1;
        double dropHz = failed ? 700 : 350 * Math.pow(specimen.lifeUsed(), 30);
        boolean uncooled = index == 0 && step >= COOLING_STOPS_STEP && step < COOLING_RETURNS_STEP;
        double riseC = 16 * Math.pow(amplitudeMpa / CURVE.getStressMpa(), 2) + (uncooled ? 45 : 0);
        batch.addBlocks(
                        Block.newBuilder()
                                .setCount(CYCLES_PER_STEP)
                                .setAmplitudeMpa(amplitudeMpa)
                                .setFrequencyHz(scatter.measured(RESONANCE_HZ - dropHz, 1.5, 1)))
                .addTemperatures(thermometer.read(cycle, riseC));
        return SimulatedTest.endsIf(
                failed || cycle >= RUN_OUT_CYCLES,
                failed ? TestEnd.Outcome.FAILURE : TestEnd.Outcome.RUN_OUT,
                cycle);
    }
}
