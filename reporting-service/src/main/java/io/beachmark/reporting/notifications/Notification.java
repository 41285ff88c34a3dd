package io.beachmark.reporting.notifications;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One message to one destination, and what became of it.
 *
 * @param id the same in every attempt and on every replica; a webhook gets it as webhook-id
 * @param alert absent for a test message
 * @param dueAt when it is next tried; absent once it is settled, and under a silence
 */
public record Notification(
        String id,
        @Nullable String alert,
        String destination,
        Reason reason,
        State state,
        Instant createdAt,
        @Nullable Instant dueAt,
        List<Attempt> attempts) {

    /** Why it is sent. */
    public enum Reason {
        RAISED,
        ESCALATED,
        CLEARED,
        TEST
    }

    /** Where it stands. */
    public enum State {
        /** Not yet tried: an escalation until its time, any other for a moment. */
        WAITING,
        SILENCED,
        RETRYING,
        DELIVERED,
        FAILED,
        /** Its alert was answered before it was sent, or its route or destination was removed. */
        CANCELLED;

        boolean isOpen() {
            return this == WAITING || this == SILENCED || this == RETRYING;
        }
    }

    /** One try, with what the receiver answered or why it did not. */
    public record Attempt(Instant at, boolean delivered, String detail) {}

    Notification in(State next, @Nullable Instant due) {
        return new Notification(id, alert, destination, reason, next, createdAt, due, attempts);
    }

    Notification with(List<Attempt> tries) {
        return new Notification(id, alert, destination, reason, state, createdAt, dueAt, tries);
    }
}
