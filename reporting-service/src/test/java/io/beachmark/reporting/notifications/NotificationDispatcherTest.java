package io.beachmark.reporting.notifications;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.AlertRaised;
import io.beachmark.events.DestinationSetup;
import io.beachmark.events.Events;
import io.beachmark.events.NotificationEvent;
import io.beachmark.events.RouteSetup;
import io.beachmark.kit.ManualClock;
import io.beachmark.kit.log.InMemoryLog;
import io.beachmark.kit.log.Topic;
import io.beachmark.reporting.alerts.AlertDirectory;
import io.beachmark.reporting.alerts.NotifierLease;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Replicas of the notifier on one log: each notification is sent, and by one of them only. */
class NotificationDispatcherTest {
    private final ManualClock clock = new ManualClock();
    private final InMemoryLog log = new InMemoryLog(1, clock);
    private final List<String> sent = new ArrayList<>();
    private final Replica first = new Replica();
    private NotificationSender destination = pending -> DeliveryOutcome.success("HTTP 200");

    private final class Replica {
        final Outbox outbox = new Outbox();
        final AlertDirectory alerts = new AlertDirectory(log.newMirrors(), outbox, clock);
        final NotifierLease lease = new NotifierLease(alerts, clock);
        final NotificationDispatcher dispatcher =
                new NotificationDispatcher(
                        outbox,
                        alerts,
                        lease,
                        pending -> {
                            sent.add(pending.id());
                            return destination.send(pending);
                        },
                        clock);

        void renewAndDispatch() {
            lease.renew(clock.nanos());
            dispatcher.dispatch(Runnable::run);
        }

        Notification notification() {
            return outbox.ofAlert("failure").get(0);
        }
    }

    @BeforeEach
    void routeAnAlertToAWebhook() {
        DestinationSetup webhook =
                AlertLog.read(
                        "`kind`:`webhook`,`url`:`https://example.org/hook`",
                        DestinationSetup.class);
        write(
                AlertLog.notice()
                        .setDestinationSet(
                                DestinationWithSecrets.of("desk", webhook, null).event()));
        write(
                AlertLog.notice()
                        .setRouteSet(AlertLog.read("`destination`:`desk`", RouteSetup.class)));
        first.alerts.write(
                "failure",
                Events.alertEvent("failure", clock.instant())
                        .setRaised(AlertLog.read("`type`:`specimen-failed`", AlertRaised.class)));
    }

    @AfterEach
    void closeTheLog() {
        log.close();
    }

    @Test
    void onlyTheHolderOfTheLeaseSends() {
        first.dispatcher.dispatch(Runnable::run);
        assertThat(sent).isEmpty();

        first.renewAndDispatch();
        first.renewAndDispatch();

        assertThat(sent).hasSize(1);
        assertThat(first.notification().state()).isEqualTo(Notification.State.DELIVERED);
    }

    @Test
    void aReplicaThatWasFrozenHasStoppedBeforeKafkaElectsAnotherAfterTenSeconds() {
        long asked = clock.nanos();
        clock.advance(ofSeconds(9));
        first.lease.renew(asked);

        first.dispatcher.dispatch(Runnable::run);

        assertThat(sent).isEmpty();
    }

    @Test
    void aNotificationInProgressIsNotBegunAgain() {
        List<Runnable> begun = new ArrayList<>();
        first.lease.renew(clock.nanos());

        first.dispatcher.dispatch(begun::add);
        first.dispatcher.dispatch(begun::add);

        assertThat(begun).hasSize(1);
    }

    @Test
    void aReplicaThatTakesOverDoesNotSendWhatWasDelivered() {
        first.renewAndDispatch();

        Replica second = new Replica();
        second.renewAndDispatch();

        assertThat(second.notification().state()).isEqualTo(Notification.State.DELIVERED);
        assertThat(sent).hasSize(1);
    }

    @Test
    void whatAReplicaSentAsItDiedIsSentAgainUnderTheSameId() {
        destination =
                pending -> {
                    log.refuseAppendsTo(Topic.ALERTS);
                    Thread.currentThread().interrupt(); // ends the attempts to record it
                    return DeliveryOutcome.success("HTTP 200");
                };
        first.renewAndDispatch();
        assertThat(Thread.interrupted()).isTrue();

        log.refuseAppendsTo();
        destination = pending -> DeliveryOutcome.success("HTTP 200");
        new Replica().renewAndDispatch();

        assertThat(sent).containsExactly(first.notification().id(), first.notification().id());
    }

    @Test
    void aFaultInSendingIsRecordedAndTriedAgainTwoSecondsLater() {
        destination =
                pending -> {
                    throw new IllegalStateException("simulated fault");
                };
        first.renewAndDispatch();
        assertThat(first.notification().state()).isEqualTo(Notification.State.RETRYING);

        destination = pending -> DeliveryOutcome.success("HTTP 200");
        clock.advance(ofSeconds(1));
        first.renewAndDispatch();
        assertThat(sent).hasSize(1);

        clock.advance(ofSeconds(1));
        first.renewAndDispatch();
        assertThat(sent).hasSize(2);
        assertThat(first.notification().state()).isEqualTo(Notification.State.DELIVERED);
    }

    private void write(NotificationEvent.Builder event) {
        first.alerts.write(
                "desk",
                Events.alertEvent("", clock.instant()).setNotification(event.setSubject("desk")));
    }
}
