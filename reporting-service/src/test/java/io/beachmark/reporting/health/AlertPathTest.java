package io.beachmark.reporting.health;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.AlertType;
import io.beachmark.events.DeliveryAttempted;
import io.beachmark.events.Events;
import io.beachmark.events.NotificationEvent;
import io.beachmark.events.NotificationEvent.DestinationSet;
import io.beachmark.events.RouteSetup;
import io.beachmark.events.SilenceSetup;
import io.beachmark.events.SilenceStarted;
import io.beachmark.kit.ManualClock;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.log.InMemoryLog;
import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.alerts.AlertDirectory;
import io.beachmark.reporting.alerts.NotifierLease;
import io.beachmark.reporting.health.PathFault.Part;
import io.beachmark.reporting.notifications.Outbox;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlertPathTest implements PathProbes {
    private final ManualClock clock = new ManualClock();
    private final InMemoryLog log = new InMemoryLog(1, clock);
    private final Outbox outbox = new Outbox();
    private final AlertDirectory alerts = new AlertDirectory(log.newMirrors(), outbox, clock);
    private final NotifierLease lease = new NotifierLease(alerts, clock);
    private final Map<Integer, Long> ends = new HashMap<>(Map.of(0, 0L, 1, 0L));
    private final Map<Integer, Long> analysed = new HashMap<>();
    private final Set<Part> away = EnumSet.noneOf(Part.class);
    private AlertPath path = replica();

    @AfterEach
    void closeTheLog() {
        log.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"INTAKE", "KAFKA", "WORKERS", "STORE"})
    void aProcessThatIsAwayBreaksThePath(Part part) {
        assertThat(faultsAfter(0)).isEmpty();
        away.add(part);
        assertThat(faultsAfter(5)).containsExactly(part);
        assertThat(path.check()).isFalse();
    }

    @Test
    void oneStuckPartitionHasOneAlertThatOutlivesARestartAndClearsWhenItMoves() {
        ends.putAll(Map.of(0, 1000L, 1, 3L));
        faultsAfter(0);
        analysed.put(0, 10L);
        assertThat(faultsAfter(60)).isEmpty();
        assertThat(faultsAfter(1)).containsExactly(Part.PARTITIONS);
        assertThat(path.faults().get(0).message()).contains("partition 1 ");

        path = replica();
        faultsAfter(5);
        assertThat(alerts.all()).extracting(Alert::state).containsExactly(Alert.State.RAISED);

        analysed.putAll(Map.of(0, 20L, 1, 3L));
        assertThat(faultsAfter(5)).isEmpty();
        assertThat(alerts.all()).extracting(Alert::state).containsExactly(Alert.State.CLEARED);
    }

    @Test
    void aNotifierThatGetsNoLeaseShowsAfterHalfAMinute() {
        clock.advance(ofSeconds(29));
        assertThat(path.check()).isTrue();
        clock.advance(ofSeconds(1));
        path.check();
        assertThat(path.faults()).extracting(PathFault::part).containsExactly(Part.NOTIFIER);
    }

    @Test
    void anEscalationIsOverdueOnlyAMinuteAfterItsTime() {
        routeAnAlert(RouteSetup.newBuilder().setEscalateAfterMinutes(10));
        assertThat(faultsAfter(660)).isEmpty();
        assertThat(faultsAfter(1)).containsExactly(Part.DELIVERIES);
        assertThat(path.longestUnsent()).isEqualTo(ofSeconds(61));
    }

    @Test
    void aNotificationThatWasGivenUpCountsUntilItsDestinationTakesAnother() {
        routeAnAlert(RouteSetup.newBuilder());
        attempt(outbox.ofAlert("failure").get(0).id(), false);
        assertThat(faultsAfter(3600)).containsExactly(Part.DELIVERIES);

        write(
                "test",
                NotificationEvent.newBuilder()
                        .setTestRequested(
                                NotificationEvent.TestRequested.newBuilder()
                                        .setDestination("desk")));
        attempt("test", true);
        assertThat(faultsAfter(5)).isEmpty();
    }

    @Test
    void whatASilenceHoldsIsNotOverdue() {
        SilenceStarted.Builder silence =
                SilenceStarted.newBuilder()
                        .setId("s")
                        .setSetup(SilenceSetup.newBuilder().setMinutes(60));
        alerts.write("s", Events.alertEvent("", clock.instant()).setSilenceStarted(silence));
        routeAnAlert(RouteSetup.newBuilder());
        assertThat(faultsAfter(600)).isEmpty();
    }

    @Override
    public void requireIntake() {
        require(Part.INTAKE);
    }

    @Override
    public void requireWorkers() {
        require(Part.WORKERS);
    }

    @Override
    public Map<Integer, Long> endOffsets() {
        require(Part.KAFKA);
        return ends;
    }

    @Override
    public Map<Integer, Long> analysedOffsets() {
        require(Part.STORE);
        return analysed;
    }

    private void require(Part part) {
        if (away.contains(part)) {
            throw new UnavailableException("simulated outage", null);
        }
    }

    private AlertPath replica() {
        return new AlertPath(this, alerts, outbox, lease, clock, clock);
    }

    private List<Part> faultsAfter(int seconds) {
        clock.advance(ofSeconds(seconds));
        lease.renew(clock.nanos());
        path.check();
        return path.faults().stream().map(PathFault::part).toList();
    }

    private void routeAnAlert(RouteSetup.Builder route) {
        write(
                "desk",
                NotificationEvent.newBuilder()
                        .setDestinationSet(DestinationSet.getDefaultInstance()));
        write("all", NotificationEvent.newBuilder().setRouteSet(route.setDestination("desk")));
        alerts.write(
                "failure",
                Events.alertEvent("failure", clock.instant())
                        .setRaised(AlertType.SPECIMEN_FAILED.newAlert()));
    }

    private void attempt(String id, boolean delivered) {
        write(
                id,
                NotificationEvent.newBuilder()
                        .setAttempted(
                                DeliveryAttempted.newBuilder()
                                        .setNumber(1)
                                        .setDelivered(delivered)));
    }

    private void write(String subject, NotificationEvent.Builder event) {
        alerts.write(
                subject,
                Events.alertEvent("", clock.instant()).setNotification(event.setSubject(subject)));
    }
}
