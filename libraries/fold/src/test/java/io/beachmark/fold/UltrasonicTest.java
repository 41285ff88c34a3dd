package io.beachmark.fold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.beachmark.events.Pulse;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestEvent;
import io.beachmark.events.json.Cbor;
import io.beachmark.mechanics.Warning;
import io.beachmark.results.RigAdvice;
import io.beachmark.results.RigAdvice.Action;
import io.beachmark.results.TestState;
import io.beachmark.results.UltrasonicResult;
import io.beachmark.results.UltrasonicResult.Excursion;
import io.beachmark.results.UltrasonicResult.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class UltrasonicTest {
    private static final String SETUP =
            "`ultrasonic`:{`rampCycles`:1000,`calibration`:{`version`:`v1`,`stressFactorMpaPerMm`:20000,`proportionalLimitMpa`:370}}";
    private static final String CURVE =
            "`damage`:{`curve`:{`measure`:`amplitude`,`stressMpa`:300,`cycles`:1e6,`slope`:10}}";

    @Test
    void pulsesBecomeStressAndOnlyTheirFullCyclesCount() {
        Rig rig =
                new Rig(SETUP + "," + CURVE)
                        .send(0, pulses("", ",`rampCycles`:500", ",`breakOpen`:true"));

        UltrasonicResult result = rig.result().ultrasonic();
        assertThat(rig.result().cycles()).isEqualTo(40_000);
        assertThat(rig.result().damage().total()).isCloseTo(0.04, within(1e-15));
        assertThat(List.of(result.pulses(), result.rampCycles(), result.breakOpenCycles()))
                .containsExactly(2L, 1500L, 20_000L);
        assertThat(rig.result().ending().cause()).isEqualTo("broken-open");
        assertThat(rig.result().ending().cycle()).isEqualTo(40_000);
    }

    @Test
    void aCorrectedCalibrationDerivesTheStressAgain() {
        Rig rig = new Rig(SETUP + "," + CURVE).send(0, pulses(""));
        rig.correct(SETUP.replace("v1", "v2").replace("20000", "22000") + "," + CURVE);

        assertThat(rig.result().ultrasonic().calibration().getVersion()).isEqualTo("v2");
        assertThat(rig.result().damage().total())
                .isCloseTo(0.02 * Math.pow(1.1, 10), within(1e-14));
    }

    @Test
    void theFinalSpikeIsToldFromAnExcursionInMidTest() {
        Rig rig = new Rig(SETUP).send(0, pulses(at(30), at(55), at(45)));
        assertThat(rig.result().ultrasonic().excursions())
                .containsExactly(new Excursion(Kind.UNDECIDED, 40_000, 60_000, 55));

        rig.send(1, "`pulses`:[{`cycles`:940000,`amplitudeUm`:15,`temperatureC`:30}]")
                .send(2, pulses(at(90), at(515) + ",`frequencyHz`:19400"))
                .send(3, "`temperatures`:[{`cycle`:1040000,`celsius`:25}]");

        assertThat(rig.result().ending().cause()).isEqualTo("frequency-window");
        assertThat(rig.result().ultrasonic().excursions())
                .containsExactly(
                        new Excursion(Kind.MID_TEST, 40_000, 60_000, 55),
                        new Excursion(Kind.FINAL_SPIKE, 1_020_000, 1_040_000, 515));
        assertThat(rig.result().ultrasonic().midTestExcursions()).isEqualTo(1);
        assertThat(warnings(rig)).containsExactly("temperature-excursion");
    }

    @Test
    void theFinalSpikeAloneCastsNoDoubt() {
        assertThat(
                        warnings(
                                new Rig(SETUP)
                                        .send(0, pulses(at(30), at(200)))
                                        .end("`outcome`:`failure`")))
                .isEmpty();
        assertThat(
                        warnings(
                                new Rig(SETUP)
                                        .send(0, pulses(at(30), at(200)))
                                        .end("`outcome`:`aborted`")))
                .containsExactly("temperature-excursion");
    }

    @Test
    void advisesAPauseUntilTheSpecimenHasCooledAndAStopAtRunOut() {
        Rig rig = new Rig(SETUP + ",`runOutCycles`:50000").send(0, pulses(at(34)));
        assertThat(action(rig)).isEqualTo(Action.CONTINUE);
        assertThat(action(rig.send(1, pulses(at(36))))).isEqualTo(Action.PAUSE_TO_COOL);
        assertThat(action(rig.send(2, "`temperatures`:[{`cycle`:40000,`celsius`:32}]")))
                .isEqualTo(Action.PAUSE_TO_COOL);
        assertThat(action(rig.send(3, "`temperatures`:[{`cycle`:40000,`celsius`:30}]")))
                .isEqualTo(Action.CONTINUE);

        RigAdvice last = RigAdvice.of(rig.send(4, pulses("")).result());
        assertThat(last)
                .isEqualTo(
                        new RigAdvice(
                                Action.STOP,
                                "run-out",
                                "The specimen ran out at cycle 60,000.",
                                Map.of("daq", 4L),
                                60_000,
                                1));
        assertThat(rig.raisedTypes()).containsExactly("run-out");
    }

    @Test
    void theEarlierOfFailureAndRunOutDecidesHoweverTheyAreBatched() {
        String planned = SETUP + ",`runOutCycles`:40000";
        String broken = ",`frequencyHz`:19000";
        assertThat(new Rig(planned).send(0, pulses("", "", broken)).result().state())
                .isEqualTo(TestState.RUN_OUT);
        assertThat(new Rig(planned).send(0, pulses("", broken, "")).result().state())
                .isEqualTo(TestState.FAILED);
    }

    @Test
    void overshootAlertsOnceAndAnInelasticPulseStopsTheRig() {
        Rig rig =
                new Rig(SETUP)
                        .send(
                                0,
                                pulses(
                                        ",`peakAmplitudeUm`:15.5",
                                        ",`peakAmplitudeUm`:16.5",
                                        ",`setAmplitudeUm`:12"))
                        .send(1, "`pulses`:[{`cycles`:20000,`amplitudeUm`:19}]");

        assertThat(rig.result().ultrasonic().overshoot())
                .isEqualTo(new UltrasonicResult.Overshoot(2, 25, 20_001));
        assertThat(rig.raisedTypes()).containsExactly("amplitude-overshoot");
        assertThat(RigAdvice.of(rig.result()).reason()).isEqualTo("above-proportional-limit");
    }

    @Test
    void pulsesNeedACalibration() {
        ReadingBatch batch =
                ReadingBatch.newBuilder()
                        .addPulses(Pulse.newBuilder().setCycles(1).setAmplitudeUm(1))
                        .build();
        TestPlan plan = TestPlan.of(new Rig("").result().definition());
        assertThatThrownBy(() -> plan.check(batch)).hasMessageContaining("ultrasonic.calibration");
    }

    @Test
    void tenBillionCyclesAreCountedExactlyInASmallState() {
        Rig defined =
                new Rig(
                        SETUP
                                + ",`runOutCycles`:10000000000,`damage`:{`hypotheses`:{"
                                + LiveHypothesesTest.S355
                                + "}}");
        TestAnalysis analysis =
                TestAnalysis.start(
                        "t",
                        TestEvent.newBuilder().setDefined(defined.result().definition()).build());
        Random random = new Random(1);
        for (int sequence = 0; sequence < 50; sequence++) {
            ReadingBatch.Builder batch =
                    ReadingBatch.newBuilder().setSource("daq").setSequence(sequence);
            for (int i = 0; i < 10_000; i++) {
                batch.addPulses(
                        Pulse.newBuilder()
                                .setCycles(20_000)
                                .setAmplitudeUm(14.2 + 0.1 * random.nextDouble())
                                .setFrequencyHz(19_900 + random.nextDouble())
                                .setTemperatureC(i % 1000 == 0 ? 45 : 25 + random.nextDouble()));
            }
            analysis.apply(TestEvent.newBuilder().setReadings(batch).build());
            byte[] saved = Cbor.write(analysis.state());
            assertThat(saved.length).isLessThan(136 * 1024);
            analysis = TestAnalysis.restore(Cbor.read(saved, TestAnalysis.State.class));
        }
        assertThat(analysis.result().state()).isEqualTo(TestState.RUN_OUT);
        assertThat(analysis.result().ending().cycle()).isEqualTo(10_000_000_000L);
        assertThat(analysis.result().ultrasonic().rampCycles()).isEqualTo(500_000_000L);
        assertThat(analysis.result().ultrasonic().midTestExcursions()).isEqualTo(500);
    }

    /** Writes pulses of 20,000 cycles at 15 µm, each with some more fields. */
    private static String pulses(String... fields) {
        return Arrays.stream(fields)
                .map(more -> "{`cycles`:20000,`amplitudeUm`:15" + more + "}")
                .collect(Collectors.joining(",", "`pulses`:[", "]"));
    }

    private static String at(int celsius) {
        return ",`temperatureC`:" + celsius;
    }

    private static Action action(Rig rig) {
        return RigAdvice.of(rig.result()).action();
    }

    private static List<String> warnings(Rig rig) {
        return rig.result().warnings().stream().map(Warning::code).toList();
    }
}
