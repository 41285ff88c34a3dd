package io.beachmark.acquisition.mqtt;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.Messages;
import io.beachmark.kit.ManualClock;
import io.beachmark.kit.log.InMemoryLog;
import io.beachmark.kit.log.Topic;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheckResponse.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MqttWatchTest {
    private final ManualClock clock = new ManualClock();
    private final InMemoryLog log = new InMemoryLog(1, clock);
    private final MeterRegistry meters = new SimpleMeterRegistry();
    private final MqttWatch watch = started("broker-1");

    @AfterEach
    void closeTheLog() {
        log.close();
    }

    @Test
    void connectionsThatBreakAtOnceAreOneOutageUntilOneWorks() {
        for (int attempt = 0; attempt < 30; attempt++) {
            watch.subscribed(true);
            watch.disconnected();
            after(2);
        }
        assertThat(watch.health().call().getStatus()).isEqualTo(Status.DOWN);
        assertThat(meters.get("beachmark.mqtt.connected").gauge().value()).isZero();
        assertThat(alerts()).containsExactly("mqtt-disconnected");

        watch.working();
        after(20);
        assertThat(watch.health().call().getStatus()).isEqualTo(Status.UP);
        assertThat(alerts()).containsExactly("mqtt-disconnected", "cleared");
    }

    @Test
    void aBriefBreakPagesNobody() {
        watch.working();
        watch.disconnected();
        after(14);
        assertThat(watch.health().call().getStatus()).isEqualTo(Status.UP);
        assertThat(alerts()).isEmpty();
    }

    @Test
    void aSessionIsLostOnlyIfThereWasOneEvenAcrossARestartOfTheLab() {
        watch.subscribed(false);
        after(1);
        restartAndFindNoSessionAt("broker-2");
        assertThat(alerts()).isEmpty();

        restartAndFindNoSessionAt("broker-1");
        assertThat(alerts()).containsExactly("mqtt-session-lost");
    }

    private void restartAndFindNoSessionAt(String session) {
        MqttWatch next = started(session);
        next.subscribed(false);
        next.keepAlerts();
    }

    private MqttWatch started(String session) {
        MqttWatch started = new MqttWatch(log.newMirrors(), meters, clock);
        started.start(session);
        started.awaitLoaded();
        return started;
    }

    private void after(int seconds) {
        clock.advance(ofSeconds(seconds));
        watch.keepAlerts();
    }

    private List<String> alerts() {
        return log.recordsFrom(Topic.ALERTS, 0, 0, 100).stream()
                .map(record -> Messages.decode(record.value(), AlertEvent.class))
                .filter(event -> event.hasRaised() || event.hasCleared())
                .map(event -> event.hasRaised() ? event.getRaised().getType() : "cleared")
                .toList();
    }
}
