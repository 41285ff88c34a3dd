package io.beachmark.reporting.notifications;

/** Makes one attempt to deliver a notification to its destination. */
interface NotificationSender {
    DeliveryOutcome send(PendingNotification pending) throws InterruptedException;
}
