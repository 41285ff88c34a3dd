package io.beachmark.cli.simulator;

import io.beachmark.events.CrackGrowthSetup;
import io.beachmark.events.CrackReading;
import io.beachmark.events.Limits;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import io.beachmark.mechanics.crack.ForceCycle;
import java.util.Optional;

/**
 * A crack that grows by the Paris law and is read at even steps of length. Its rate has a lognormal
 * factor for the specimen and another that wanders along the crack's path.
 */
final class CrackRig implements SimulatedTest {
    private static final int READINGS = 60;
    private static final double SPECIMEN_SCATTER = 0.07;
    private static final double PATH_SCATTER = 0.12;
    private static final double PATH_CORRELATION = 0.7;
    private static final double READING_NOISE_MM = 0.008;

    private final CrackSeries series;
    private final ForceCycle load;
    private final Scatter scatter;
    private final Thermometer thermometer;
    private final double stepMm;
    private final double specimenFactor;
    private final long cyclesPerStep;
    private double logPathFactor;
    private long cycle;
    private long nextReadingCycle;
    private double nextLengthMm;

    CrackRig(CrackSeries series, ForceCycle load, Scatter scatter) {
        this.series = series;
        this.load = load;
        this.scatter = scatter;
        thermometer = new Thermometer(scatter);
        stepMm = (series.criticalLengthMm() - series.initialLengthMm()) / READINGS;
        specimenFactor = scatter.factor(SPECIMEN_SCATTER);
        logPathFactor = scatter.normal(PATH_SCATTER);
        nextLengthMm = series.initialLengthMm();
        double firstLife = 0;
        for (int i = 0; i < READINGS; i++) {
            firstLife +=
                    series.cyclesToGrow(series.loads().get(0), nextLengthMm + i * stepMm, stepMm);
        }
        cyclesPerStep = Math.round(firstLife / series.firstLifeSteps());
    }

    @Override
    public TestDefinition.Builder definition() {
        return TestDefinition.newBuilder()
                .setSpecimen(series.material().asSpecimen())
                .setCrackGrowth(
                        CrackGrowthSetup.newBuilder()
                                .setGeometry(series.geometry())
                                .setMaxForceKn(load.maxForceKn())
                                .setStressRatio(load.stressRatio())
                                .setCriticalLengthMm(series.criticalLengthMm())
                                .setReadingAccuracyMm(2 * READING_NOISE_MM))
                .setLimits(Limits.newBuilder().setMaxTemperatureC(40));
    }

    @Override
    public Optional<TestEnd> advance(ReadingBatch.Builder batch) {
        cycle += cyclesPerStep;
        boolean failed = false;
        while (!failed && nextReadingCycle <= cycle) {
            double lengthMm = scatter.measured(nextLengthMm, READING_NOISE_MM, 3);
            batch.addCracks(
                    CrackReading.newBuilder().setCycle(nextReadingCycle).setLengthMm(lengthMm));
            failed = lengthMm >= series.criticalLengthMm();
            if (failed) {
                cycle = nextReadingCycle;
            } else {
                grow();
            }
        }
        double cracked = nextLengthMm / series.criticalLengthMm();
        batch.addTemperatures(thermometer.read(cycle, 2 + 8 * cracked * cracked));
        return SimulatedTest.endsIf(failed, TestEnd.Outcome.FAILURE, cycle);
    }

    private void grow() {
        double rateFactor = specimenFactor * Math.exp(logPathFactor);
        nextReadingCycle +=
                Math.round(series.cyclesToGrow(load, nextLengthMm, stepMm) / rateFactor);
        nextLengthMm += stepMm;
        double freshShare = Math.sqrt(1 - PATH_CORRELATION * PATH_CORRELATION);
        logPathFactor =
                PATH_CORRELATION * logPathFactor + scatter.normal(PATH_SCATTER * freshShare);
    }
}
