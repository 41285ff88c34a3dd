package io.beachmark.fold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.beachmark.events.SiblingCurve;
import io.beachmark.events.SiblingNews;
import io.beachmark.mechanics.forecast.CycleRange;
import io.beachmark.results.Forecast;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The forecast in a running test, on simulated panels that follow da/dN ∝ ΔK³ exactly. */
class LiveForecastTest {
    private static final double LIFE = 200_000 * (1 - Math.sqrt(10 / 40.0));

    @Test
    void siblingsNarrowTheForecastAndARepeatChangesNothing() {
        Rig rig = panel(10, "").send(0, readings(1, 10, 15));
        CycleRange alone = forecast(rig).remainingCycles();
        SiblingNews news =
                news(curve("a", 10, 0.95, 5), curve("b", 10, 1, 5), curve("c", 10, 1.05, 5));
        Forecast told = forecast(rig.learn(news));
        assertThat(told.basis().siblings()).containsExactly("a", "b", "c");
        assertEquals(LIFE, (double) told.failureCycle().median(), 0.01 * LIFE);
        assertThat(told.remainingCycles().high() - told.remainingCycles().low())
                .isLessThan((alone.high() - alone.low()) / 3);
        assertThat(forecast(rig.learn(news))).isEqualTo(told);
    }

    @Test
    void onlyNewerNewsReplacesOrRemovesASibling() {
        Rig rig = panel(10, "").learn(news(curve("a", 10, 1, 5))).send(0, readings(1, 10, 10));
        assertEquals(LIFE, (double) forecast(rig).failureCycle().median(), 0.01 * LIFE);
        rig.learn(news(curve("a", 10, 2, 9))).learn(news(curve("a", 10, 1, 5)));
        assertEquals(2 * LIFE, (double) forecast(rig).failureCycle().median(), 0.02 * LIFE);
        assertThat(
                        forecast(
                                rig.learn(
                                        news(
                                                SiblingCurve.newBuilder()
                                                        .setTest("a")
                                                        .setPosition(9)
                                                        .build()))))
                .isNull();
    }

    @Test
    void siblingAtAnotherLoadCountsThroughDeltaK() {
        Rig rig =
                panel(10, "")
                        .learn(news(curve("a", 11, Math.pow(1.1, -3), 5)))
                        .send(0, readings(1, 10, 10));
        assertThat(forecast(rig).basis().siblingsThroughDeltaK()).isEqualTo(1);
        assertEquals(LIFE, (double) forecast(rig).failureCycle().median(), 0.02 * LIFE);
    }

    @Test
    void loadStepShortensWhatIsLeft() {
        Rig rig = panel(10, "").send(0, readings(1, 10, 20));
        long before = forecast(rig).remainingCycles().median();
        rig.send(1, "`loadSteps`:[{`cycle`:" + rig.result().lastCycle() + ",`maxForceKn`:20}]");
        assertEquals(
                before / 8.0, (double) forecast(rig).remainingCycles().median(), before / 400.0);
    }

    @Test
    void alertComesOnceAndEndsWithTheTest() {
        Rig rig = panel(10, ",`forecast`:{`alertWithinMinutes`:10,`frequencyHz`:20}");
        rig.send(0, readings(1, 10, 20));
        assertThat(rig.raised()).isEmpty();
        Forecast early = forecast(rig);
        assertEquals(
                early.remainingCycles().median() / 20.0,
                (double)
                        Duration.between(rig.result().lastReadingAt(), early.failureAt().median())
                                .toSeconds(),
                1);
        for (int mm = 21; mm <= 40; mm++) {
            rig.send(mm - 20, readings(1, mm, mm));
        }
        assertThat(rig.raisedTypes()).containsExactly("failure-forecast", "specimen-failed");
        assertThat(rig.raised().get(0).getEvidenceMap().get("remainingCyclesLow"))
                .isBetween(9000.0, 12_000.0);
        assertThat(rig.alerts().get(2).hasCleared()).isTrue();
        assertThat(forecast(rig)).isNull();
        List<Long> widths =
                rig.charts().crack().forecasts().stream()
                        .map(each -> each.failureCycle().high() - each.failureCycle().low())
                        .toList();
        assertThat(widths).hasSizeGreaterThan(10).isSortedAccordingTo(Comparator.reverseOrder());
    }

    private static Forecast forecast(Rig rig) {
        return rig.result().crackGrowth().forecast();
    }

    private static SiblingNews news(SiblingCurve... curves) {
        return SiblingNews.newBuilder().addAllCurves(List.of(curves)).build();
    }

    private static SiblingCurve curve(String name, int forceKn, double slowness, long position) {
        SiblingCurve curve =
                panel(forceKn, "").send(0, readings(slowness, 10, 40)).charts().kinship().curve();
        return curve.toBuilder().setTest(name).setPosition(position).build();
    }

    /** A panel so wide that ΔK is proportional to √a. */
    private static Rig panel(int forceKn, String more) {
        return new Rig(
                "`crackGrowth`:{`geometry`:{`type`:`middle-tension`,`widthMm`:5000,`thicknessMm`:1},"
                        + "`stressRatio`:0,`criticalLengthMm`:40,`maxForceKn`:"
                        + forceKn
                        + more
                        + "}");
    }

    private static String readings(double slowness, int fromMm, int toMm) {
        return LabReadingsTest.cracks(
                IntStream.rangeClosed(fromMm, toMm)
                        .mapToObj(
                                mm ->
                                        Math.round(slowness * 200_000 * (1 - Math.sqrt(10.0 / mm)))
                                                + ","
                                                + mm)
                        .toArray(String[]::new));
    }
}
