package io.beachmark.reporting.notifications;

import io.beachmark.events.DeliveryAttempted;
import io.beachmark.events.Events;
import io.beachmark.events.NotificationEvent;
import io.beachmark.reporting.alerts.AlertDirectory;
import io.beachmark.reporting.alerts.NotifierLease;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Sends the heartbeat when it is due, from the replica that holds the lease. */
@Singleton
public class HeartbeatSender {
    private final Outbox outbox;
    private final AlertDirectory alerts;
    private final NotifierLease lease;
    private final WebSender web;
    private final Clock clock;
    private @Nullable Instant setAt;
    private Instant dueAt = Instant.MIN;

    HeartbeatSender(
            Outbox outbox, AlertDirectory alerts, NotifierLease lease, WebSender web, Clock clock) {
        this.outbox = outbox;
        this.alerts = alerts;
        this.lease = lease;
        this.web = web;
        this.clock = clock;
    }

    /**
     * Sends a heartbeat if one is due and the lab works. One thread calls it.
     *
     * @param labWorks asked only when one is due
     */
    public void sendIfDue(BooleanSupplier labWorks) throws InterruptedException {
        Heartbeat heartbeat = outbox.heartbeat().orElse(null);
        Instant now = clock.instant();
        if (heartbeat == null
                || (heartbeat.setAt().equals(setAt) && now.isBefore(dueAt))
                || !lease.isHeld()
                || !labWorks.getAsBoolean()) {
            return;
        }
        setAt = heartbeat.setAt();
        dueAt = now.plusSeconds(heartbeat.intervalSeconds());
        DeliveryOutcome outcome = web.get(heartbeat.url());
        Notification.Attempt before = heartbeat.outcome();
        if (before == null || !before.detail().equals(outcome.detail())) {
            DeliveryAttempted.Builder attempt =
                    DeliveryAttempted.newBuilder()
                            .setDelivered(outcome.delivered())
                            .setDetail(outcome.detail());
            alerts.write(
                    "heartbeat",
                    Events.alertEvent("", now)
                            .setNotification(
                                    NotificationEvent.newBuilder().setHeartbeatAttempted(attempt)));
        }
    }
}
