package io.beachmark.cli.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.beachmark.events.Messages;
import io.beachmark.events.Peak;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestEnd;
import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.mechanics.crack.GrowthRate;
import io.beachmark.mechanics.crack.GrowthRates;
import io.beachmark.mechanics.crack.ParisFit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RigModelsTest {
    private record Outcome(int steps, ReadingBatch readings, TestEnd end) {}

    @Test
    void everyModelSendsValidRepeatableReadingsAndEnds() {
        for (RigModel model : RigModel.ALL) {
            for (int index = 0; index < 3; index++) {
                SimulatedTest test = model.factory().start(index, new Scatter(index));
                Messages.check(test.definition().setMachine("m").build());
                Outcome outcome = run(test);
                assertThat(outcome.steps()).as(model.name()).isBetween(25, 900);
                assertThat(outcome)
                        .isEqualTo(run(model.factory().start(index, new Scatter(index))));
            }
        }
    }

    @Test
    void compactSpecimensFailAfterAboutFortyStepsAndShowTheirLaw() {
        SplittableRandom seeds = new SplittableRandom(1);
        CrackSeries series = CrackSeries.COMPACT;
        List<ParisFit.Point> points = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            Outcome outcome = run(series.start(0, new Scatter(seeds.nextLong())));
            assertThat(outcome.steps()).isBetween(30, 55);
            List<CrackPoint> readings =
                    outcome.readings().getCracksList().stream()
                            .map(
                                    reading ->
                                            new CrackPoint(
                                                    reading.getCycle(), reading.getLengthMm()))
                            .toList();
            for (GrowthRate rate : GrowthRates.secant(readings)) {
                double deltaK = series.specimen().stressIntensityMpaSqrtM(13.5, rate.lengthMm());
                points.add(new ParisFit.Point(deltaK, rate.metresPerCycle()));
            }
        }
        ParisFit fit = ParisFit.of(points).orElseThrow();
        assertEquals(3, fit.m(), 0.1);
        assertEquals(Math.log10(6.9e-12), fit.log10C(), 0.15);
    }

    @Test
    void blockRigOverheatsOnceAndRunsOutAtItsLowestLevel() {
        ReadingBatch readings = run(new BlockRig(0, new Scatter(1))).readings();
        long crossings =
                IntStream.range(1, readings.getTemperaturesCount())
                        .filter(i -> readings.getTemperatures(i - 1).getCelsius() <= 60)
                        .filter(i -> readings.getTemperatures(i).getCelsius() > 60)
                        .count();
        assertThat(crossings).isEqualTo(1);
        assertThat(run(new BlockRig(2, new Scatter(1))).end().getOutcome())
                .isEqualTo(TestEnd.Outcome.RUN_OUT);
    }

    @Test
    void strainRigLosesMoreStiffnessThanItsCriterion() {
        List<Peak> peaks = run(new StrainRig(0, new Scatter(1))).readings().getPeaksList();
        assertThat(stiffness(peaks.get(peaks.size() - 1)) / stiffness(peaks.get(0)))
                .isBetween(0.6, 0.72);
    }

    private static double stiffness(Peak peak) {
        return (peak.getMaxForceKn() - peak.getMinForceKn())
                / (peak.getMaxDisplacementMm() - peak.getMinDisplacementMm());
    }

    private static Outcome run(SimulatedTest test) {
        ReadingBatch.Builder readings = ReadingBatch.newBuilder().setSource("s").setSequence(0);
        for (int step = 1; step < 10_000; step++) {
            Optional<TestEnd> end = test.advance(readings);
            if (end.isPresent()) {
                return new Outcome(
                        step, Messages.check(readings.build()), Messages.check(end.get()));
            }
        }
        throw new AssertionError("The test never ended");
    }
}
