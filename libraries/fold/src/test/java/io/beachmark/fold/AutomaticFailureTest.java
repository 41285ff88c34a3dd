package io.beachmark.fold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.beachmark.fold.condition.FailureResult;
import io.beachmark.fold.condition.FailureResult.Control;
import io.beachmark.fold.condition.FailureResult.PeakDropLife;
import io.beachmark.fold.condition.FailureResult.Phase;
import io.beachmark.fold.condition.FailureTracker;
import io.beachmark.mechanics.Warning;
import io.beachmark.results.TestResult.Ending;
import io.beachmark.results.TestState;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The automatic criterion and the drop of the tensile peak, on cases that are worked by hand. */
class AutomaticFailureTest {
    private static final String AUTOMATIC = "`failure`:{`automatic`:true}";
    private static final Duration SILENCE = Duration.ofSeconds(10);

    private static Rig run(String definition, Peaks peaks) {
        return peaks.sendTo(new Rig(definition), 97).tickAfter(SILENCE);
    }

    private static FailureResult failure(Rig rig) {
        return rig.result().get(FailureTracker.RESULT);
    }

    private static void assertFailed(Rig rig, String cause, long cycle) {
        assertThat(rig.result().ending())
                .extracting(Ending::cause, Ending::cycle)
                .containsExactly(cause, cycle);
        assertThat(failure(rig).criterion()).isEqualTo(cause);
        assertThat(rig.raisedTypes()).containsExactly("specimen-failed");
    }

    /** The line is 500 - 0.1·N, so the drops are reached where 2·(N - 900) passes their share. */
    @ParameterizedTest
    @CsvSource({"10, 921", "25, 951"})
    void peakDropIsMeasuredFromTheSofteningTrend(int percent, long life) {
        Peaks peaks = new Peaks().peak(990, n -> 500 - 0.1 * n - 2 * Math.max(0, n - 900), -400);
        Rig rig = run("`failure`:{`peakDropPercent`:" + percent + "}", peaks);

        assertFailed(rig, "peak-drop", life);
        assertThat(failure(rig).peakDropLives())
                .containsExactly(new PeakDropLife(10, 921), new PeakDropLife(25, 951));
    }

    /** The named phase has the level 10, and 10 - 0.01·(N - 200) falls below 7.5 after N = 450. */
    @Test
    void stablePhaseMayBeNamed() {
        Peaks peaks = new Peaks().peak(600, n -> 10 - 0.01 * Math.max(0, n - 200.5), -10);
        String named = "`peakDropPercent`:25,`stableFromCycle`:50,`stableToCycle`:150";

        assertFailed(run("`failure`:{" + named + "}", peaks), "peak-drop", 451);
        assertThatThrownBy(() -> new Rig("`failure`:{`peakDropPercent`:25,`stableToCycle`:150}"))
                .hasMessageContaining("stableFromCycle");
    }

    @ParameterizedTest
    @ValueSource(strings = {"`forceDropPercent`:50", "`peakDropPercent`:50", "`automatic`:true"})
    void specimenThatCarriesOnlyCompressionHasFailed(String criterion) {
        Peaks peaks = new Peaks().force(8, 10, -10).force(1, 6, -10).force(2, 0, -11);

        assertThat(run("`failure`:{" + criterion + "}", peaks).result().ending().cycle())
                .isEqualTo(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"`peakDropPercent`:25", "`automatic`:true"})
    void softeningIsNoFailure(String criterion) {
        Peaks peaks = new Peaks();
        for (int n = 1; n <= 1000; n++) {
            double kn = 10 * (0.7 + 0.3 * Math.exp(-n / 40.0));
            peaks.both(1, kn, -kn, 1, -1);
        }

        assertThat(run("`failure`:{" + criterion + "}", peaks).alerts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"`peakDropPercent`:25", "`automatic`:true"})
    void softeningThatSetsInLateIsWithdrawnOnceItHasSettled(String criterion) {
        Peaks peaks = new Peaks();
        for (int n = 1; n <= 1000; n++) {
            double kn = 10 * (0.65 + 0.35 * Math.exp(-Math.max(0, n - 100) / 10.0));
            peaks.both(1, kn, -kn, 1, -1);
        }
        Rig rig = run("`failure`:{" + criterion + "}", peaks.both(3, 2, -6.5, 1, -1));

        assertThat(rig.result().ending().cycle()).isEqualTo(1001);
    }

    @Test
    void pauseLowersForceAndDisplacementTogetherAndABreakDoesNot() {
        Rig paused =
                run(
                        AUTOMATIC,
                        new Peaks().both(50, 10, -10, 1, -1).both(50, 0.01, -0.01, 0.001, -0.001));
        Rig broken =
                run(AUTOMATIC, new Peaks().both(50, 10, -10, 1, -1).both(50, 0.01, -0.01, 1, -1));

        assertThat(paused.alerts()).isEmpty();
        assertThat(failure(paused).phase()).isEqualTo(Phase.PAUSED);
        assertFailed(broken, "separation", 51);
    }

    @Test
    void lastReadingCountsOnceTheRigHasFallenSilent() {
        Rig rig =
                new Peaks()
                        .both(50, 10, 1, 1, 0.1)
                        .both(1, 9, 0, 5, 0.1)
                        .sendTo(new Rig(AUTOMATIC), 51);
        assertThat(failure(rig.tickAfter(Duration.ofSeconds(9))).phase())
                .isEqualTo(Phase.CONFIRMING);
        assertThat(rig.alerts()).isEmpty();

        assertFailed(rig.tickAfter(Duration.ofSeconds(1)), "stiffness-drop", 51);
        assertThat(failure(rig).control()).isEqualTo(Control.FORCE);
        assertThat(failure(rig).evidence()).containsEntry("referenceStiffness", 10.0);
    }

    @Test
    void lastReadingCountsAtAReportedFailureButPagesNobodyAtARunOut() {
        Peaks peaks = new Peaks().force(50, 10, 1).force(1, 0, 0);

        assertFailed(
                peaks.sendTo(new Rig(AUTOMATIC), 51).end("`outcome`:`failure`,`cycle`:60"),
                "separation",
                51);
        assertThat(peaks.sendTo(new Rig(AUTOMATIC), 51).end("`outcome`:`run-out`").alerts())
                .isEmpty();
    }

    @Test
    void forceAloneTellsARecoilInTheLastCycleFromUnloading() {
        assertFailed(
                run(AUTOMATIC, new Peaks().force(50, 10, 1).force(1, 9.5, -0.8)), "separation", 51);
        assertThat(run(AUTOMATIC, new Peaks().force(50, 10, 1).force(1, 9.5, 0)).alerts())
                .isEmpty();
    }

    /** The stroke grows by 0.3 % of its first value a cycle, too slowly for a sudden fall. */
    @Test
    void rigThatTripsOnAGrowingStrokeHasAFailureUnlessItGoesOn() {
        Peaks peaks = new Peaks().both(800, 10, 1, 1, 0);
        for (int i = 1; i <= 200; i++) {
            peaks.both(1, 10, 1, 1 + 0.003 * i, 0);
        }
        Rig rig = run(AUTOMATIC, peaks);
        assertFailed(rig, "stiffness-drop", 1000);

        new Peaks().from(1001).both(1, 10, 1, 1.6, 0).sendTo(rig, 1);
        assertThat(rig.result().state()).isEqualTo(TestState.RUNNING);
    }

    static Stream<Arguments> breaksThatResembleSomethingElse() {
        return Stream.of(
                Arguments.of(
                        "after a sag",
                        new Peaks().force(10, 10, -10).force(3, 8.5, -8.5).force(9, 0, 0),
                        14),
                Arguments.of(
                        "after idling below zero",
                        new Peaks().force(20, -0.02, -0.05).force(80, 10, -10).force(9, 0, -10),
                        101),
                Arguments.of(
                        "crushed, with a residual load",
                        new Peaks().both(100, -1, -10, -0.1, -1).both(9, -1.5, -1.6, -5, -5.01),
                        101),
                Arguments.of(
                        "after a shift of the mean",
                        new Peaks()
                                .both(100, 10, -5, 1, -0.5)
                                .both(100, 5, -10, 0.5, -1)
                                .both(3, 0, 0, 5, 3),
                        201),
                Arguments.of(
                        "after the counter was set back",
                        new Peaks().force(1000, 10, 1).from(901).force(50, 10, 1).force(3, 0, 0),
                        951),
                Arguments.of(
                        "after a cycle number that was a little wild",
                        new Peaks()
                                .force(100, 10, 1)
                                .from(118)
                                .force(1, 10, 1)
                                .from(102)
                                .force(9, 10, 1)
                                .force(3, 0, 0),
                        111));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("breaksThatResembleSomethingElse")
    void breakIsFound(String story, Peaks peaks, long life) {
        assertThat(peaks.sendTo(new Rig(AUTOMATIC), 101).result().ending().cycle())
                .as(story)
                .isEqualTo(life);
    }

    @ParameterizedTest
    @ValueSource(strings = {"`peakDropPercent`:25", "`automatic`:true"})
    void unloadingAtTheEndIsNoFailure(String criterion) {
        Peaks peaks = new Peaks().both(100, 10, 1, 1, 0.1);
        for (double kn : new double[] {8, 6, 4, 2, 0}) {
            peaks.both(1, kn, kn / 10, kn / 10, kn / 100);
        }

        assertThat(run("`failure`:{" + criterion + "}", peaks).alerts()).isEmpty();
    }

    @Test
    void pauseThatGoesOnAndOnRaisesAnAlertUntilTheLoadIsBack() {
        Peaks peaks =
                new Peaks().force(50, 10, 1).force(5, 5.5, 5.49).from(10_051).force(2, 5.5, 5.49);
        Rig rig = run(AUTOMATIC, peaks);
        assertThat(rig.raisedTypes()).containsExactly("load-lost");

        assertThat(
                        new Peaks()
                                .from(10_053)
                                .force(1, 10, 1)
                                .sendTo(rig, 1)
                                .alerts()
                                .get(1)
                                .hasCleared())
                .isTrue();
    }

    @Test
    void burstOfBadSamplesCostsOnlyAFewCycles() {
        String values =
                IntStream.range(0, 6200)
                        .mapToDouble(
                                i ->
                                        i / 2 == 1000
                                                ? 500
                                                : i < 6000 ? 5 + 4 * Math.sin(i * Math.PI / 10) : 0)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(","));
        Rig rig =
                new Rig(AUTOMATIC)
                        .send(
                                0,
                                "`samples`:[{`channel`:`f`,`unit`:`kN`,`values`:["
                                        + values
                                        + "]}]");

        assertThat(rig.tickAfter(SILENCE).result().ending().cycle()).isBetween(294L, 301L);
    }

    @Test
    void rigThatSendsSeldomIsGivenThreeOfItsIntervals() {
        Rig rig = new Rig(AUTOMATIC);
        for (int minute = 0; minute < 5; minute++) {
            new Peaks()
                    .from(10L * minute + 1)
                    .force(10, 10, 1)
                    .sendTo(rig, 10)
                    .tickAfter(Duration.ofMinutes(1));
        }
        new Peaks().from(51).force(1, 0, 0).sendTo(rig, 1);

        assertThat(rig.tickAfter(Duration.ofSeconds(179)).alerts()).isEmpty();
        assertFailed(rig.tickAfter(Duration.ofSeconds(1)), "separation", 51);
    }

    @Test
    void specimenInCompressionIsWatchedToo() {
        Peaks peaks = new Peaks().both(50, -1, -10, -0.1, -1).both(3, 0, -0.2, -2, -6);

        assertFailed(run(AUTOMATIC, peaks), "separation", 51);
    }

    @Test
    void blockProgrammeIsNoFailureButItsBreakIs() {
        Peaks peaks = new Peaks();
        for (int block = 0; block < 12; block++) {
            double kn = new double[] {10, 3, 6}[block % 3];
            peaks.both(40, kn, kn / 10, kn / 10, kn / 100);
        }

        assertFailed(run(AUTOMATIC, peaks.both(2, 0, 0, 9, 4)), "separation", 481);
    }

    /** 100 - 0.11·(N - 900) passes 97.5 at N = 923. */
    @Test
    void resonanceFrequencyThatSinksIsAFailureAndOneThatIsSetIsNot() {
        Peaks sinking = new Peaks().frequency(950, n -> 100 - 0.11 * Math.max(0, n - 900));
        Peaks set = new Peaks().frequency(950, n -> n < 400 ? 10 : n < 700 ? 9.7 : 5);

        assertFailed(run(AUTOMATIC, sinking), "frequency-drop", 923);
        assertThat(run(AUTOMATIC, set).alerts()).isEmpty();
        Peaks slowly = new Peaks().frequency(1400, n -> 100 - 0.022 * Math.max(0, n - 1000));
        assertFailed(run(AUTOMATIC, slowly), "frequency-drop", 1114);
    }

    @Test
    void noiseBeforeAndAfterTheLoadAddsNothingToTheLife() {
        String values =
                IntStream.range(0, 5000)
                        .mapToDouble(
                                i ->
                                        0.01 * Math.sin(i * 2.4)
                                                + (i >= 500 && i < 4500
                                                        ? 8 * Math.sin((i - 500) * Math.PI / 20)
                                                        : 0))
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(","));
        Rig rig =
                new Rig(AUTOMATIC)
                        .send(
                                0,
                                "`samples`:[{`channel`:`f`,`unit`:`kN`,`values`:["
                                        + values
                                        + "]}]");

        assertThat(rig.result().ending().cycle()).isBetween(99L, 101L);
        assertThat(rig.result().warnings())
                .extracting(Warning::code)
                .contains("life-without-noise");
    }

    @Test
    void readingsThatNoCriterionCanUseAreWarnedOf() {
        Rig rig = new Rig(AUTOMATIC).send(0, "`blocks`:[{`count`:1000,`amplitudeMpa`:100}]");

        assertThat(rig.result().state()).isEqualTo(TestState.RUNNING);
        assertThat(rig.result().warnings())
                .extracting(Warning::code)
                .containsExactly("failure-not-watched");
    }
}
