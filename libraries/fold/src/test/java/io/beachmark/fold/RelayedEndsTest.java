package io.beachmark.fold;

import static io.beachmark.events.TestEvent.Relay.FORWARDED;
import static io.beachmark.events.TestEvent.Relay.RETAINED;
import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.AlertEvent;
import io.beachmark.results.TestState;
import org.junit.jupiter.api.Test;

class RelayedEndsTest {
    private static final String ABORTED = "`outcome`:`aborted`";

    @Test
    void neitherARetainedNorAQueuedEndOverrulesAnEngineer() {
        Rig rig =
                new Rig("")
                        .endThroughBroker(FORWARDED, ABORTED)
                        .end("`outcome`:`failure`,`cycle`:900");
        rig.endThroughBroker(RETAINED, ABORTED).endThroughBroker(FORWARDED, ABORTED);
        rig.correct("`notes`:`evaluated again`");

        assertThat(rig.result().state()).isEqualTo(TestState.FAILED);
        assertThat(rig.result().ending().cycle()).isEqualTo(900);
        assertThat(rig.alerts()).extracting(AlertEvent::hasRaised).containsExactly(true);
    }

    @Test
    void aRetainedEndStillEndsARunningTestAndTheRigMayCorrectIt() {
        Rig rig = new Rig("").endThroughBroker(RETAINED, ABORTED);
        assertThat(rig.result().state()).isEqualTo(TestState.ABORTED);

        rig.endThroughBroker(FORWARDED, "`outcome`:`run-out`").endThroughBroker(RETAINED, ABORTED);
        assertThat(rig.result().state()).isEqualTo(TestState.RUN_OUT);
    }
}
