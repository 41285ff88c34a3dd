package io.beachmark.reporting.notifications;

import io.beachmark.events.DeliveryAttempted;
import io.beachmark.events.HeartbeatSetup;
import java.net.URI;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The heartbeat with its secret URL. Only {@link #shown} may leave the service.
 *
 * @param outcome how its requests have been going, and since when
 */
record Heartbeat(HeartbeatSetup setup, Instant setAt, Notification.@Nullable Attempt outcome) {
    private static final int USUAL_SECONDS = 60;

    /**
     * The heartbeat as it may be shown.
     *
     * @param host where its URL leads
     * @param outcome how its requests have been going, and since when; absent before the first
     */
    record Shown(String host, int intervalSeconds, Notification.@Nullable Attempt outcome) {}

    URI url() {
        return URI.create(setup.getUrl());
    }

    int intervalSeconds() {
        return setup.hasIntervalSeconds() ? setup.getIntervalSeconds() : USUAL_SECONDS;
    }

    Heartbeat after(DeliveryAttempted event, Instant at) {
        return new Heartbeat(
                setup,
                setAt,
                new Notification.Attempt(at, event.getDelivered(), event.getDetail()));
    }

    Shown shown() {
        return new Shown(DestinationWithSecrets.hostOf(url()), intervalSeconds(), outcome);
    }

    @Override
    public String toString() {
        return "the heartbeat";
    }
}
