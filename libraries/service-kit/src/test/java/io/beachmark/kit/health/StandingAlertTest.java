package io.beachmark.kit.health;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.AlertType;
import io.beachmark.kit.ManualClock;
import io.beachmark.kit.log.InMemoryLog;
import io.beachmark.kit.log.Topic;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StandingAlertTest {
    private final ManualClock clock = new ManualClock();
    private final InMemoryLog log = new InMemoryLog(1, clock);
    private final OwnAlerts alerts =
            new OwnAlerts(log.newMirrors(), Set.of(AlertType.DISK_LOW), event -> {});
    private final StandingAlert alert = replica();

    @AfterEach
    void closeTheLog() {
        log.close();
    }

    @Test
    void aCauseThatFlickersMakesOneAlertAndOneThatReturnsLaterMakesAnother() {
        for (int flicker = 0; flicker < 5; flicker++) {
            alert.raise(AlertType.DISK_LOW.newAlert());
            clock.advance(ofSeconds(59));
            alert.clear();
        }
        Set<String> first = alerts.open().keySet();
        assertThat(log.endOffset(Topic.ALERTS, 0)).isOne();

        clock.advance(ofSeconds(1));
        alert.clear();
        assertThat(alerts.open()).isEmpty();

        alert.raise(AlertType.DISK_LOW.newAlert());
        assertThat(alerts.open().keySet()).hasSize(1).isNotEqualTo(first);
    }

    @Test
    void anotherReplicaTakesTheAlertOver() {
        alert.raise(AlertType.DISK_LOW.newAlert());
        replica().raise(AlertType.DISK_LOW.newAlert());
        assertThat(alerts.open()).hasSize(1);

        replica().clear();
        assertThat(alerts.open()).isEmpty();
    }

    private StandingAlert replica() {
        return new StandingAlert("disk-low", ofSeconds(60), alerts, clock);
    }
}
