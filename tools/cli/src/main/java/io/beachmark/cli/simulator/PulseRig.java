package io.beachmark.cli.simulator;

import io.beachmark.events.Curve;
import io.beachmark.events.DamageSetup;
import io.beachmark.events.HypothesesSetup;
import io.beachmark.events.Pulse;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Specimen;
import io.beachmark.events.StressCalibration;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import io.beachmark.events.UltrasonicSetup;
import java.util.List;
import java.util.Optional;

/**
 * An ultrasonic rig that reports each pulse in displacement, and follows all twelve hypotheses. The
 * curves and programmes are Swacha's for S355J2+N; the specimens are made up. The second overheats
 * in mid-test, and the third runs out.
 */
final class PulseRig implements SimulatedTest {
    /** Low pulses and then one high pulse. */
    private record Programme(double lowMpa, int lowPulses, double highMpa, int pulsesPerStep) {}

    private static final List<Programme> PROGRAMMES =
            List.of(
                    new Programme(308, 44, 330, 25),
                    new Programme(315, 59, 345, 5),
                    new Programme(280, 329, 295, 500));
    private static final Curve TRUE_CURVE =
            Curve.newBuilder()
                    .setMeasure(Curve.Measure.AMPLITUDE)
                    .setStressMpa(308)
                    .setCycles(8e7)
                    .setSlope(56.4)
                    .build();
    private static final double MPA_PER_MM = 20_461;
    private static final long PULSE_CYCLES = 20_000;
    private static final long RUN_OUT_CYCLES = 1_000_000_000;
    private static final int UNCOOLED_PULSE = 100;

    private final Scatter scatter;
    private final MinerSpecimen specimen;
    private final Programme programme;
    private final boolean coolingStops;
    private int pulses;

    /** The pulses that remain once the crack has begun to run; 0 until then. */
    private int pulsesLeft;

    PulseRig(int index, Scatter scatter) {
        this.scatter = scatter;
        specimen = new MinerSpecimen(TRUE_CURVE, scatter);
        programme = PROGRAMMES.get(index % PROGRAMMES.size());
        coolingStops = index == 1;
    }

    @Override
    public TestDefinition.Builder definition() {
        HypothesesSetup.Builder hypotheses =
                HypothesesSetup.newBuilder()
                        .setClassical(
                                HypothesesSetup.Classical.newBuilder()
                                        .setSlope(43.8118641112)
                                        .setLog10C(116.4545046516)
                                        .setFatigueLimitMpa(315))
                        .setTwoSlope(
                                HypothesesSetup.TwoSlope.newBuilder()
                                        .setSlope(44.7894368712)
                                        .setLog10C(118.9382214518)
                                        .setSecondSlope(94.9813370558)
                                        .setSecondLog10C(244.1448814553))
                        .setSingleLine(
                                HypothesesSetup.Line.newBuilder()
                                        .setSlope(56.377423216)
                                        .setLog10C(148.2730790878))
                        .addSteps(step(programme.lowMpa(), programme.lowPulses()))
                        .addSteps(step(programme.highMpa(), 1));
        StressCalibration.Builder calibration =
                StressCalibration.newBuilder()
                        .setVersion("sim-1")
                        .setStressFactorMpaPerMm(MPA_PER_MM)
                        .setProportionalLimitMpa(370);
        return TestDefinition.newBuilder()
                .setSpecimen(Specimen.newBuilder().setMaterial("Normalised structural steel"))
                .setDamage(DamageSetup.newBuilder().setHypotheses(hypotheses))
                .setUltrasonic(
                        UltrasonicSetup.newBuilder()
                                .setCalibration(calibration)
                                .setRampCycles(1000))
                .setRunOutCycles(RUN_OUT_CYCLES);
    }

    @Override
    public Optional<TestEnd> advance(ReadingBatch.Builder batch) {
        for (int i = 0; i < programme.pulsesPerStep(); i++) {
            batch.addPulses(nextPulse());
            long cycle = pulses * PULSE_CYCLES;
            if (pulsesLeft == 1 || cycle >= RUN_OUT_CYCLES) {
                return SimulatedTest.endsIf(
                        true,
                        pulsesLeft == 1 ? TestEnd.Outcome.FAILURE : TestEnd.Outcome.RUN_OUT,
                        cycle);
            }
        }
        return Optional.empty();
    }

    private Pulse nextPulse() {
        boolean high = ++pulses % (programme.lowPulses() + 1) == 0;
        double stressMpa = high ? programme.highMpa() : programme.lowMpa();
        specimen.load(stressMpa, PULSE_CYCLES);
        if (specimen.lifeUsed() >= 1) {
            pulsesLeft = pulsesLeft == 0 ? 4 : pulsesLeft - 1;
        }
        double crack = pulsesLeft == 0 ? 0 : Math.pow(pulsesLeft, -2);
        double uncooledC =
                coolingStops ? 22 * Math.exp(-Math.pow((pulses - UNCOOLED_PULSE) / 8.0, 2)) : 0;
        double celsius = 22 + 8 * Math.pow(stressMpa / 330, 4) + uncooledC + 180 * crack;
        return Pulse.newBuilder()
                .setCycles(PULSE_CYCLES)
                .setStep(high ? 2 : 1)
                .setAmplitudeUm(scatter.measured(1000 * stressMpa / MPA_PER_MM, 0.002, 3))
                .setFrequencyHz(scatter.measured(19_900 - 600 * crack, 1.5, 1))
                .setTemperatureC(scatter.measured(celsius, 0.2, 1))
                .setPauseSeconds(high ? 4 : 2)
                .build();
    }

    private static HypothesesSetup.Step step(double amplitudeMpa, int pulses) {
        return HypothesesSetup.Step.newBuilder()
                .setAmplitudeMpa(amplitudeMpa)
                .setCycles(pulses * PULSE_CYCLES)
                .build();
    }
}
