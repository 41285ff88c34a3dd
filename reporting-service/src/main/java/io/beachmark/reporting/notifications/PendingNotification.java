package io.beachmark.reporting.notifications;

import io.beachmark.reporting.alerts.Alert;
import org.jspecify.annotations.Nullable;

/**
 * A notification with all that it takes to send it.
 *
 * @param alert as it stood when the notification was made; absent for a test message
 */
record PendingNotification(
        Notification notification, @Nullable Alert alert, DestinationWithSecrets receiver) {
    String id() {
        return notification.id();
    }
}
