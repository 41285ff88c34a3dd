package io.beachmark.ndt.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.beachmark.events.AlertRaised;
import io.beachmark.events.AlertType;
import io.beachmark.kit.ManualClock;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.health.OwnAlerts;
import io.beachmark.kit.log.InMemoryLog;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SpecimenGuardTest {
    private final ManualClock clock = new ManualClock();
    private final InMemoryLog log = new InMemoryLog(1, clock);
    private final OwnAlerts alerts =
            new OwnAlerts(log.newMirrors(), Set.of(AlertType.INSPECTION_SYNC_FAILED), event -> {});
    private final SpecimenGuard guard = new SpecimenGuard(alerts, clock);

    @AfterEach
    void closeTheLog() {
        log.close();
    }

    @Test
    void aSpecimenThatKeepsFailingHasOneAlertUntilItWorksAndHoldsUpNoOther() {
        List<String> done = new ArrayList<>();
        for (int round = 0; round < 2; round++) {
            guard.run(
                    "W-1",
                    () -> {
                        throw new IllegalStateException("simulated fault");
                    });
            guard.run("W-2", () -> done.add("W-2"));
        }
        assertThat(done).hasSize(2);
        assertThat(alerts.open().values())
                .singleElement()
                .extracting(AlertRaised::getMessage)
                .asString()
                .contains("W-1");

        clock.advance(Duration.ofMinutes(1));
        guard.run("W-1", () -> {});
        assertThat(alerts.open()).isEmpty();
    }

    @Test
    void anOutageIsNoFaultOfTheSpecimen() {
        Runnable work =
                () -> {
                    throw new UnavailableException("simulated outage", null);
                };
        assertThatThrownBy(() -> guard.run("W-1", work)).isInstanceOf(UnavailableException.class);
        assertThat(alerts.open()).isEmpty();
    }
}
