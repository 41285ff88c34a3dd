package io.beachmark.reporting.notifications;

import io.beachmark.events.Events;
import io.beachmark.events.NotificationEvent;
import io.beachmark.reporting.alerts.AlertDirectory;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Gives requests the outbox as the whole log has it, and records what they change. */
@Singleton
class NotificationLog {
    private final AlertDirectory alertDirectory;
    private final Outbox outbox;
    private final SecurityIdentity caller;
    private final Clock clock;

    NotificationLog(
            AlertDirectory alertDirectory, Outbox outbox, SecurityIdentity caller, Clock clock) {
        this.clock = clock;
        this.alertDirectory = alertDirectory;
        this.outbox = outbox;
        this.caller = caller;
    }

    /** Returns the outbox, which may be a moment behind another replica's. */
    Outbox read() {
        alertDirectory.awaitLoaded();
        return outbox;
    }

    /** Returns the outbox with all that has been written so far, as a change must see it. */
    Outbox latest() {
        alertDirectory.catchUp();
        return outbox;
    }

    /** Writes an event in the name of the current user. */
    void write(String subject, NotificationEvent.Builder event) {
        event.setSubject(subject).setActor(caller.getPrincipal().getName());
        alertDirectory.write(
                subject, Events.alertEvent("", clock.instant()).setNotification(event));
    }
}
