package io.beachmark.cli.simulator;

import io.beachmark.events.Curve;
import io.beachmark.events.DamageSetup;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import io.beachmark.events.Specimen;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import java.util.Optional;

/** A welded joint under random amplitudes and a drifting mean, sent as force samples. */
final class SpectrumRig implements SimulatedTest {
    private static final Curve CURVE =
            Curve.newBuilder()
                    .setMeasure(Curve.Measure.RANGE)
                    .setStressMpa(80)
                    .setCycles(2e6)
                    .setSlope(3)
                    .build();
    private static final double[] RMS_LEVELS_MPA = {85, 100, 70};
    private static final double CLIPPING_RATIO = 3;
    private static final double AREA_MM2 = 200;
    private static final int CYCLES_PER_STEP = 200;
    private static final int SAMPLES_PER_CYCLE = 8;
    private static final String CHANNEL = "force";

    private final Scatter scatter;
    private final MinerSpecimen specimen;
    private final Thermometer thermometer;
    private final double rmsMpa;
    private long cycle;

    SpectrumRig(int index, Scatter scatter) {
        this.scatter = scatter;
        specimen = new MinerSpecimen(CURVE, scatter);
        thermometer = new Thermometer(scatter);
        rmsMpa = RMS_LEVELS_MPA[index % RMS_LEVELS_MPA.length];
    }

    @Override
    public TestDefinition.Builder definition() {
        return TestDefinition.newBuilder()
                .setSpecimen(Specimen.newBuilder().setMaterial("Welded steel").setAreaMm2(AREA_MM2))
                .setDamage(DamageSetup.newBuilder().setChannel(CHANNEL).setCurve(CURVE));
    }

    @Override
    public Optional<TestEnd> advance(ReadingBatch.Builder batch) {
        Samples.Builder samples =
                Samples.newBuilder()
                        .setChannel(CHANNEL)
                        .setUnit("kN")
                        .setRateHz(CYCLES_PER_STEP * SAMPLES_PER_CYCLE);
        for (int i = 0; i < CYCLES_PER_STEP && specimen.lifeUsed() < 1; i++) {
            double amplitudeMpa = rmsMpa * Math.min(CLIPPING_RATIO, scatter.rayleigh());
            double meanMpa = 120 + 25 * Math.sin(cycle / 300.0);
            for (int j = 0; j < SAMPLES_PER_CYCLE; j++) {
                double stressMpa =
                        meanMpa + amplitudeMpa * Math.sin(2 * Math.PI * j / SAMPLES_PER_CYCLE);
                samples.addValues(scatter.measured(stressMpa * AREA_MM2 / 1000, 0.01, 3));
            }
            specimen.load(amplitudeMpa, 1);
            cycle++;
        }
        batch.addSamples(samples).addTemperatures(thermometer.read(cycle, rmsMpa / 10));
        return SimulatedTest.endsIf(specimen.lifeUsed() >= 1, TestEnd.Outcome.FAILURE, cycle);
    }
}
