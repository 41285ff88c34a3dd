package io.beachmark.fold;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.AlertRaised;
import io.beachmark.results.TestResult.Ending;
import io.beachmark.results.TestState;
import java.util.Arrays;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class FailureTest {
    /** One peak every ten cycles, each with a stroke of 1 mm, so the force is the stiffness. */
    private static String peaks(double... forcesKn) {
        StringJoiner list = new StringJoiner(",", "`peaks`:[", "]");
        for (int i = 0; i < forcesKn.length; i++) {
            list.add(
                    "{`cycle`:%s,`maxForceKn`:%s,`minForceKn`:0,`maxDisplacementMm`:1,`minDisplacementMm`:0}"
                            .formatted(10 * (i + 1), forcesKn[i]));
        }
        return list.toString();
    }

    private static String temperatures(double... celsius) {
        StringJoiner list = new StringJoiner(",", "`temperatures`:[", "]");
        for (int i = 0; i < celsius.length; i++) {
            list.add("{`cycle`:%s,`celsius`:%s}".formatted(i + 1, celsius[i]));
        }
        return list.toString();
    }

    private static void assertFailed(Rig rig, String cause, long cycle) {
        assertThat(rig.result().state()).isEqualTo(TestState.FAILED);
        assertThat(rig.result().ending())
                .extracting(Ending::cause, Ending::cycle)
                .containsExactly(cause, cycle);
        assertThat(rig.raisedTypes()).containsExactly("specimen-failed");
        assertThat(rig.raised().get(0).getCycle()).isEqualTo(cycle);
    }

    @Test
    void stiffnessDropIsMeasuredPastARampAndASpike() {
        Rig rig = new Rig("`failure`:{`stiffnessDropPercent`:20}");
        rig.send(0, peaks(2, 6, 10, 10, 10, 30, 10, 10, 8.1, 8, 5));

        assertFailed(rig, "stiffness-drop", 100);
        assertThat(rig.raised().get(0).getEvidenceMap())
                .containsEntry("referenceStiffnessKnPerMm", 10.0)
                .containsEntry("dropPercent", 20.0);
    }

    @Test
    void referenceMayBeTakenAtAStatedCycle() {
        Rig rig = new Rig("`failure`:{`forceDropPercent`:50,`referenceCycle`:30}");

        assertFailed(rig.send(0, peaks(40, 40, 10, 6, 5)), "force-collapse", 50);
    }

    @Test
    void forceCollapseShowsInSamplesAcrossBatches() {
        Rig rig = new Rig("`failure`:{`forceDropPercent`:50,`windowSamples`:4}");
        String samples = "`samples`:[{`channel`:`force`,`unit`:`kN`,`values`:[%s]}]";
        rig.send(0, samples.formatted("0,9,0,9,0,9,0,9,0,1"));
        assertThat(rig.result().state()).isEqualTo(TestState.RUNNING);

        assertFailed(rig.send(1, samples.formatted("0,1")), "force-collapse", 5);
    }

    @Test
    void frequencyOutsideItsWindowFailsTheTestAtThatBlock() {
        Rig rig = new Rig("`limits`:{`minFrequencyHz`:19500,`maxFrequencyHz`:20500}");
        String block = "{`count`:20000,`amplitudeMpa`:300,`frequencyHz`:%s}";
        Object[] blocks =
                Arrays.stream(new int[] {19950, 19500, 19400, 19300})
                        .mapToObj(block::formatted)
                        .toArray();

        assertFailed(
                rig.send(0, "`blocks`:" + Arrays.toString(blocks)), "frequency-window", 60_000);
    }

    @Test
    void reportThatFollowsAFoundFailureNeitherAlertsNorLengthensTheLife() {
        Rig rig = new Rig("`crackGrowth`:{`criticalLengthMm`:5}");
        rig.send(0, "`cracks`:[{`cycle`:900,`lengthMm`:5}]").end("`outcome`:`failure`,`cycle`:950");

        assertFailed(rig, "critical-length", 900);
    }

    @Test
    void repeatedReportAlertsOnce() {
        String end = "`outcome`:`failure`,`cycle`:11000000522";
        Rig rig = new Rig("").end(end).end(end);

        assertFailed(rig, "reported", 11_000_000_522L);
        assertThat(rig.charts().timeline()).hasSize(2);
    }

    @Test
    void abortingWithdrawsAFailure() {
        Rig rig = new Rig("").end("`outcome`:`failure`").end("`outcome`:`aborted`");

        assertThat(rig.result().state()).isEqualTo(TestState.ABORTED);
        assertThat(rig.alerts()).extracting(AlertEvent::hasCleared).containsExactly(false, true);
    }

    @Test
    void noiseAtTheTemperatureLimitIsOneEpisode() {
        Rig rig = new Rig("`limits`:{`maxTemperatureC`:40}");
        rig.send(0, temperatures(40, 40.5, 39.5, 41, 38, 45, 25, 25, 25, 45));

        assertThat(rig.raised()).extracting(AlertRaised::getCycle).containsExactly(2L, 10L);
        assertThat(rig.alerts().stream().map(AlertEvent::getAlertId).distinct()).hasSize(2);
        assertThat(rig.result().state()).isEqualTo(TestState.RUNNING);
    }

    @Test
    void longHistoryIsThinnedButKeepsItsSpike() {
        double[] celsius = new double[20_000];
        Arrays.setAll(celsius, i -> i == 1234 ? 515 : 30 + Math.sin(i));
        var history = new Rig("").send(0, temperatures(celsius)).charts().temperatureC();

        assertThat(history.values()).hasSizeLessThanOrEqualTo(1024).contains(515);
        assertThat(history.cycles()).isSorted().startsWith(1).endsWith(20_000).contains(1235);
    }
}
