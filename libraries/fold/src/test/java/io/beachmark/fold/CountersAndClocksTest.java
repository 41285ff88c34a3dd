package io.beachmark.fold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.beachmark.events.Events;
import io.beachmark.mechanics.Warning;
import io.beachmark.results.TestCharts.Entry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountersAndClocksTest {
    /** A cycle of 10 and -10 kN has an amplitude of 100 MPa, and so a damage of 1e-6. */
    private static final String CURVE =
            "`specimen`:{`areaMm2`:100},`damage`:{`curve`:{`measure`:`amplitude`,`stressMpa`:100,`cycles`:1e6,`slope`:5}}";

    private static final Instant START = Instant.parse("2026-03-01T08:00:00Z");

    private static void assertCounted(Rig rig, long cycles, String... warnings) {
        assertThat(rig.result().lastCycle()).isEqualTo(cycles);
        assertThat(rig.result().damage().total()).isCloseTo(cycles * 1e-6, within(1e-12));
        assertThat(codes(rig)).containsExactlyInAnyOrder(warnings);
        assertThat(rig.alerts()).isEmpty();
    }

    private static List<String> codes(Rig rig) {
        return rig.result().warnings().stream().map(Warning::code).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 101, 1000})
    void counterThatRestartsGoesOnCounting(int size) {
        Rig rig =
                new Peaks()
                        .force(100, 10, -10)
                        .from(1)
                        .force(80, 10, -10)
                        .sendTo(new Rig(CURVE), size);

        assertCounted(rig, 180, "counter-restarted");
        assertThat(rig.charts().timeline()).extracting(Entry::type).contains("counter-restarted");
        assertThat(rig.end("`outcome`:`failure`,`cycle`:80").result().ending().cycle())
                .isEqualTo(180);
    }

    @Test
    void rigThatRestartsUnderANewSourceNameGoesOnCounting() {
        Rig rig = new Peaks().force(100, 10, -10).sendTo(new Rig(CURVE), 100);

        assertCounted(
                rig.send("daq-2", 0, new Peaks().force(80, 10, -10).json()),
                180,
                "counter-restarted");
    }

    @Test
    void fileOfTheCyclesThatCameLiveIsNoRestart() {
        Rig rig = new Peaks().force(100, 10, -10).sendTo(new Rig(CURVE), 100);
        rig.send("file", 0, "`historical`:true," + new Peaks().force(100, 10, -10).json());

        assertCounted(rig, 100, "peaks-out-of-order");
    }

    @Test
    void batchThatComesLateIsNoRestart() {
        Rig rig = new Rig(CURVE).send(1, new Peaks().from(11).force(90, 10, -10).json());
        rig.tickAfter(Duration.ofMinutes(6)).send(0, new Peaks().force(10, 10, -10).json());

        assertThat(rig.result().lastCycle()).isEqualTo(100);
    }

    @Test
    void sixteenBitCounterThatWrapsGivesTheWholeLife() {
        Peaks peaks = new Peaks();
        for (long cycle = 20; cycle < 125_556; cycle += 100) {
            peaks.from(cycle % 65_536).both(1, 10, 1, 1, 0);
        }
        peaks.from(60_020).both(1, 10, 1, 2, 0);
        Rig rig = peaks.sendTo(new Rig("`failure`:{`stiffnessDropPercent`:20}"), 300);

        assertThat(rig.result().ending().cycle()).isEqualTo(125_556);
    }

    @Test
    void otherReadingsOfTheSourceFollowItsRestart() {
        Peaks peaks = new Peaks().force(100, 10, -10).from(1).force(80, 10, -10);
        String temperatures =
                "`temperatures`:[{`cycle`:90,`celsius`:20},{`cycle`:30,`celsius`:21}],";

        assertThat(
                        new Rig(CURVE)
                                .send(0, temperatures + peaks.json())
                                .charts()
                                .temperatureC()
                                .cycles())
                .containsExactly(90, 130);
    }

    @ParameterizedTest
    @CsvSource({"4294967295, 1", "4294967295, 101", "4294967295, 500", "5000, 1", "0, 1", "0, 500"})
    void wildCycleNumberIsSetAside(long wild, int size) {
        Peaks peaks =
                new Peaks()
                        .force(100, 10, -10)
                        .from(wild)
                        .force(1, 10, -10)
                        .from(101)
                        .force(99, 10, -10);

        assertCounted(peaks.sendTo(new Rig(CURVE), size), 199, "cycles-set-aside");
    }

    @Test
    void wildNumberAtEitherEndPoisonsNothing() {
        Peaks first = new Peaks().from(987_654_321).force(1, 10, -10).from(1).force(199, 10, -10);
        Peaks last = new Peaks().force(199, 10, -10).from(987_654_321).force(1, 10, -10);

        assertCounted(first.sendTo(new Rig(CURVE), 50), 199, "cycles-set-aside");
        assertCounted(
                last.sendTo(new Rig(CURVE), 50).tickAfter(Duration.ofHours(1)),
                199,
                "cycle-in-doubt");
    }

    @Test
    void wildNumberBeforeTheLogHasARhythmIsSetAside() {
        Peaks peaks =
                new Peaks()
                        .force(2, 10, -10)
                        .from(999_999_999)
                        .force(1, 10, -10)
                        .from(3)
                        .force(20, 10, -10);

        assertCounted(peaks.sendTo(new Rig(CURVE), 1), 22, "cycles-set-aside");
    }

    @Test
    void wildNumberOfATemperatureIsSetAside() {
        Rig rig = new Peaks().force(199, 10, -10).sendTo(new Rig(CURVE), 200);
        rig.send(1, "`temperatures`:[{`cycle`:4294967295,`celsius`:20}]");

        assertCounted(rig, 199, "cycles-set-aside");
    }

    @Test
    void logThatSkipsAheadCountsOnceTheNextReadingOrSilenceBearsItOut() {
        Peaks peaks = new Peaks().force(100, 10, -10).from(50_000).force(1, 10, -10);
        Rig silent = peaks.sendTo(new Rig(CURVE), 200).tickAfter(Duration.ofSeconds(10));
        Rig goingOn = peaks.force(1, 10, -10).sendTo(new Rig(CURVE), 101);

        assertCounted(silent, 50_000, "interpolated-cycles");
        assertCounted(goingOn, 50_001, "interpolated-cycles");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2099-01-01T00:00:00Z",
                "1970-01-01T00:00:00Z",
                "2026-03-09T00:00:00Z",
                "2001-01-01T00:00:00Z"
            })
    void wildDateSpoilsNeitherSpeedNorAlert(String wild) {
        Rig rig = new Rig("`limits`:{`maxTemperatureC`:40}");
        for (int i = 0; i < 6; i++) {
            String at = i == 3 ? wild : START.plusSeconds(10L * i).toString();
            rig.send(
                    i,
                    "`measuredAt`:`%s`,`temperatures`:[{`cycle`:%s,`celsius`:%s}]"
                            .formatted(at, 100 * i, i == 3 ? 50 : 39));
            rig.tickAfter(Duration.ofSeconds(10));
        }

        assertThat(rig.result().cyclesPerSecond()).isEqualTo(10);
        assertThat(codes(rig)).containsExactly("dates-set-aside");
        assertThat(Events.instant(rig.alerts().get(0).getAt())).isEqualTo(START.plusSeconds(30));
    }

    @ParameterizedTest
    @ValueSource(strings = {"`ticket`:`t%s`", "`historical`:true"})
    void typedOrImportedReadingsGiveNoSpeedOfTheirOwn(String origin) {
        Rig rig = new Rig("`crackGrowth`:{`criticalLengthMm`:20}");
        for (int i = 0; i < 5; i++) {
            rig.send(
                    i,
                    origin.replace("%s", "" + i)
                            + ",`cracks`:[{`cycle`:%s,`lengthMm`:%s}]"
                                    .formatted(20_000 * i, 5 + i));
            rig.tickAfter(Duration.ofSeconds(3));
        }

        assertThat(rig.result().cyclesPerSecond()).isNull();
        assertThat(rig.result().crackGrowth().forecast().remainingCycles().median()).isPositive();
        assertThat(rig.result().crackGrowth().forecast().failureAt()).isNull();
    }

    @Test
    void importedReadingsTakeTheirSpeedFromTimesOrAFrequency() {
        String timed = "`historical`:true,`measuredAt`:`%s`,`peaks`:[{`cycle`:%s}]";
        Rig rig = new Rig("").send(0, timed.formatted("2020-01-01T00:00:00Z", 0));

        assertThat(
                        rig.send(1, timed.formatted("2020-01-01T00:01:40Z", 500))
                                .result()
                                .cyclesPerSecond())
                .isEqualTo(5);
        assertThat(
                        new Rig("")
                                .send(
                                        0,
                                        "`historical`:true,"
                                                + new Peaks().frequency(3, n -> 8).json())
                                .result()
                                .cyclesPerSecond())
                .isEqualTo(8);
    }
}
