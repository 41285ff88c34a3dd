package io.beachmark.fold;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.AlertEvent;
import io.beachmark.mechanics.Warning;
import io.beachmark.results.TestCharts.Entry;
import io.beachmark.results.TestResult.Ending;
import io.beachmark.results.TestState;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In each disturbance the specimen carries its load afterwards, so it has not failed. */
class WithdrawalTest {
    private static final String FORCE = "`failure`:{`forceDropPercent`:50}";
    private static final String STIFFNESS = "`failure`:{`stiffnessDropPercent`:20}";
    private static final String STEP = "`loadSteps`:[{`cycle`:101,`maxForceKn`:4}]";

    static Stream<Arguments> disturbances() {
        return Stream.of(
                Arguments.of(
                        FORCE,
                        new Peaks().force(5, 6.04, 5.96).force(1, 6.01, 5.99).force(8, 7, 5)),
                Arguments.of(FORCE, restart()),
                Arguments.of(
                        STIFFNESS,
                        new Peaks()
                                .both(100, 10, 1, 1, 0)
                                .both(1, 10, 1, 1.4, 0)
                                .both(99, 10, 1, 1, 0)),
                Arguments.of(
                        "`limits`:{`minFrequencyHz`:95}",
                        new Peaks().frequency(20, cycle -> cycle == 9 ? 50 : 100)));
    }

    private static Peaks restart() {
        return new Peaks().force(6, 10, 1).force(1, 3, 1).force(1, 6, 1).force(6, 10, 1);
    }

    @ParameterizedTest
    @MethodSource("disturbances")
    void failureAlertsAtOnceAndClearsWhenTheLoadIsBack(String criterion, Peaks peaks) {
        Rig rig = peaks.sendTo(new Rig(criterion), 1);

        assertThat(rig.result().state()).isEqualTo(TestState.RUNNING);
        assertThat(rig.alerts()).extracting(AlertEvent::hasCleared).containsExactly(false, true);
        assertThat(rig.alerts().get(1).getCleared().getNote()).contains("withdrawn", "came back");
        assertThat(rig.charts().timeline())
                .extracting(Entry::type)
                .containsExactly("defined", "specimen-failed", "failure-withdrawn");
    }

    @ParameterizedTest
    @MethodSource("disturbances")
    void whatTheSameBatchContradictsPagesNobody(String criterion, Peaks peaks) {
        Rig rig = peaks.sendTo(new Rig(criterion), 1000);

        assertThat(rig.result().state()).isEqualTo(TestState.RUNNING);
        assertThat(rig.alerts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 1000})
    void trueFailureAfterAFalseOneHasItsOwnAlert(int size) {
        Rig rig = restart().force(2, 0.1, 0).sendTo(new Rig(FORCE), size);

        assertThat(rig.result().ending())
                .extracting(Ending::cause, Ending::cycle)
                .containsExactly("force-collapse", 15L);
        assertThat(rig.alerts().get(rig.alerts().size() - 1).getRaised().getCycle()).isEqualTo(15);
    }

    @Test
    void pauseInSamplesLeavesNoLife() {
        String values =
                IntStream.range(0, 23_000)
                        .mapToObj(
                                i ->
                                        i / 1000 >= 10 && i / 1000 < 13
                                                ? 5
                                                : 5 + 4 * Math.sin(i * Math.PI / 10))
                        .map(String::valueOf)
                        .collect(Collectors.joining(","));
        Rig rig =
                new Rig(FORCE)
                        .send(
                                0,
                                "`samples`:[{`channel`:`f`,`unit`:`kN`,`values`:["
                                        + values
                                        + "]}]");

        assertThat(rig.result().state()).isEqualTo(TestState.RUNNING);
        assertThat(rig.alerts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"`forceDropPercent`:50", "`peakDropPercent`:25", "`automatic`:true"})
    void declaredStepGivesANewReferenceAndTheBreakAfterItIsFound(String criterion) {
        Rig rig = new Rig("`failure`:{" + criterion + "}");
        new Peaks().force(100, 10, 1).sendTo(rig, 100).send(1, STEP);
        new Peaks().from(101).force(100, 4, 0.4).sendTo(rig, 10);
        assertThat(rig.alerts()).isEmpty();

        new Peaks().from(201).force(3, 0, 0).sendTo(rig, 1);
        assertThat(rig.result().ending().cycle()).isEqualTo(201);
    }

    @ParameterizedTest
    @ValueSource(strings = {"`forceDropPercent`:50", "`peakDropPercent`:25", "`automatic`:true"})
    void stepThatIsDeclaredAfterItsReadingsWithdrawsTheFailure(String criterion) {
        Rig rig = new Rig("`failure`:{" + criterion + "}");
        new Peaks().force(100, 10, 1).force(30, 4, 0.4).sendTo(rig, 50);
        assertThat(rig.result().state()).isEqualTo(TestState.FAILED);

        rig.send("engineer", 0, STEP);
        new Peaks().from(131).force(100, 4, 0.4).sendTo(rig, 50);
        assertThat(rig.result().state()).isEqualTo(TestState.RUNNING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"`forceDropPercent`:50", "`peakDropPercent`:25", "`automatic`:true"})
    void specimenThatBreaksAtADeclaredStepIsNotTakenForItsNewLoad(String criterion) {
        Rig rig = new Rig("`failure`:{" + criterion + "}");
        rig.send(0, "`loadSteps`:[{`cycle`:101,`maxForceKn`:14}]");
        new Peaks().force(100, 10, 1).force(2, 14, 1.4).force(50, 0.01, 0).sendTo(rig, 7);

        assertThat(rig.result().ending().cycle()).isEqualTo(103);
    }

    @Test
    void stiffnessThatWaversAboutItsLimitIsOneFailure() {
        Peaks peaks = new Peaks().both(50, 10, 0, 1, 0);
        for (int i = 0; i < 30; i++) {
            peaks.both(1, 7.95, 0, 1, 0).both(4, 8.1, 0, 1, 0);
        }
        Rig rig = peaks.sendTo(new Rig(STIFFNESS), 3);

        assertThat(rig.alerts()).hasSize(1);
        assertThat(rig.result().ending().cycle()).isEqualTo(51);
    }

    @Test
    void criticalLengthReachedDuringAFalseFailureStillEndsTheTest() {
        Rig rig = new Rig(FORCE + ",`crackGrowth`:{`criticalLengthMm`:5}");
        new Peaks().force(6, 10, 1).force(1, 3, 1).sendTo(rig, 7);
        rig.send("camera", 0, "`cracks`:[{`cycle`:8,`lengthMm`:5}]");
        new Peaks().from(8).force(5, 10, 1).sendTo(rig, 5);

        assertThat(rig.result().ending())
                .extracting(Ending::cause, Ending::cycle)
                .containsExactly("critical-length", 8L);
        assertThat(rig.alerts()).noneMatch(AlertEvent::hasCleared);
    }

    @Test
    void lifeSetByHandStandsOverCriteriaReportsAndCorrections() {
        Rig rig = new Peaks().force(20, 10, 1).force(5, 1, 1).sendTo(new Rig(FORCE), 25);
        rig.end("`outcome`:`failure`,`cycle`:900,`reason`:`The load cell was unplugged.`");
        new Peaks().from(26).force(10, 10, 1).sendTo(rig, 10);
        rig.end("`outcome`:`aborted`").correct(FORCE + ",`notes`:`again`");

        assertThat(rig.result().state()).isEqualTo(TestState.FAILED);
        assertThat(rig.result().ending())
                .extracting(Ending::cause, Ending::cycle)
                .containsExactly("set-by-hand", 900L);
        assertThat(rig.charts().timeline())
                .filteredOn(entry -> entry.type().equals("life-set"))
                .singleElement()
                .matches(entry -> entry.message().endsWith("The load cell was unplugged."))
                .matches(entry -> "engineer-1".equals(entry.actor()));
    }

    @Test
    void reportThatDeniesAFailureInTheReadingsGetsAWarning() {
        Rig rig = new Peaks().force(20, 10, 1).force(5, 0, 0).sendTo(new Rig(FORCE), 25);

        assertThat(rig.end("`outcome`:`run-out`").result().warnings())
                .extracting(Warning::code)
                .contains("ending-in-doubt");
    }
}
