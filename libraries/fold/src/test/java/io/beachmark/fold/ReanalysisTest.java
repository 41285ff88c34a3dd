package io.beachmark.fold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.beachmark.events.AlertEvent;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestState;
import org.junit.jupiter.api.Test;

class ReanalysisTest {
    private static final String HALF_A_MILLION = "`blocks`:[{`count`:500000,`amplitudeMpa`:100}]";

    private static String curve(double cyclesAt100Mpa) {
        return "`damage`:{`curve`:{`measure`:`amplitude`,`stressMpa`:100,`cycles`:%s,`slope`:5}}"
                .formatted(cyclesAt100Mpa);
    }

    @Test
    void correctedCurveAppliesToEarlierAndLaterReadings() {
        Rig rig = new Rig(curve(1e6)).send(0, HALF_A_MILLION).correct(curve(4e6));
        rig.send(0, HALF_A_MILLION).send(1, HALF_A_MILLION);

        assertThat(rig.result().revision()).isEqualTo(2);
        assertThat(rig.result().damage().total()).isCloseTo(1e6 / 4e6, within(1e-12));
        assertThat(rig.charts().timeline())
                .extracting(TestCharts.Entry::type)
                .containsExactly("defined", "revised");
    }

    @Test
    void sameDefinitionIsNoCorrection() {
        assertThat(new Rig(curve(1e6)).correct(curve(1e6)).result().revision()).isEqualTo(1);
    }

    @Test
    void alertThatBothRevisionsHaveIsNotRaisedAgain() {
        Rig rig = new Rig(curve(1e5)).send(0, HALF_A_MILLION).correct(curve(2e5));

        assertThat(rig.alerts()).hasSize(1);
    }

    @Test
    void failureThatTheCorrectionRemovesIsClearedAndCanComeAgain() {
        Rig rig = new Rig("`crackGrowth`:{`criticalLengthMm`:5}");
        rig.send(0, "`cracks`:[{`cycle`:900,`lengthMm`:6}]");
        rig.correct("`crackGrowth`:{`criticalLengthMm`:50}");
        assertThat(rig.result().state()).isEqualTo(TestState.RUNNING);

        rig.send(1, "`cracks`:[{`cycle`:9000,`lengthMm`:50}]");
        assertThat(rig.alerts())
                .extracting(AlertEvent::hasCleared)
                .containsExactly(false, true, false);
        assertThat(rig.alerts().get(2).getAlertId()).isNotEqualTo(rig.alerts().get(0).getAlertId());
    }

    @Test
    void newAlertOfAFinishedTestPagesNobody() {
        Rig rig = new Rig(curve(1e6)).send(0, HALF_A_MILLION).end("`outcome`:`run-out`");
        rig.correct(curve(1e5));

        assertThat(rig.raisedTypes()).containsExactly("damage-threshold");
        assertThat(rig.raised().get(0).getHistorical()).isTrue();
        assertThat(rig.result().state()).isEqualTo(TestState.RUN_OUT);
    }
}
