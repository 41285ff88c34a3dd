package io.beachmark.reporting.alerts;

import io.beachmark.events.NotificationEvent;
import java.time.Instant;

/**
 * Hears what happens in the alerts' log, in its order and from its start. Times are those at which
 * an event was written, which a rig's clock cannot shift.
 */
public interface AlertListener {
    /** An alert was raised, acknowledged or cleared. Repeated events are not passed on. */
    void changed(Alert alert, Instant at);

    void happened(NotificationEvent event, Instant at);
}
