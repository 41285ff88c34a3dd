package io.beachmark.reporting.notifications;

import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.reporting.alerts.AlertRow;
import io.beachmark.reporting.ui.Moment;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A notification as the tag {@code deliveries} shows it.
 *
 * @param about its alert, where the page does not already say which that is
 */
public record NotificationRow(Notification notification, @Nullable AlertRow about) {
    /** One attempt. */
    public record Line(Moment at, String detail) {}

    public Badge state() {
        if (!notification.accepted().isEmpty() && !notification.refused().isEmpty()) {
            return new Badge("Delivered to some", Tone.WARNING);
        }
        return new Badge(
                Formats.words(notification.state().name()),
                switch (notification.state()) {
                    case DELIVERED -> Tone.GOOD;
                    case FAILED -> Tone.CRITICAL;
                    case RETRYING -> Tone.WARNING;
                    case WAITING, SILENCED -> Tone.INFO;
                    case CANCELLED -> Tone.NEUTRAL;
                });
    }

    public String reason() {
        return switch (notification.reason()) {
            case RAISED -> "New alert";
            case ESCALATED -> "Escalation";
            case CLEARED -> "All clear";
            case TEST -> "Test message";
        };
    }

    public Moment created() {
        return new Moment(notification.createdAt());
    }

    public @Nullable Moment due() {
        Instant due = notification.dueAt();
        return due == null ? null : new Moment(due);
    }

    public boolean canRetry() {
        return notification.canRetry();
    }

    public List<Line> attempts() {
        return notification.attempts().stream()
                .map(attempt -> new Line(new Moment(attempt.at()), attempt.detail()))
                .toList();
    }
}
