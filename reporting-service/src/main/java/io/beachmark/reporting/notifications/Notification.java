package io.beachmark.reporting.notifications;

import io.beachmark.events.DeliveryAttempted;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One message to one destination, and what became of it.
 *
 * @param id the same in every attempt and on every replica; a webhook gets it as webhook-id
 * @param alert absent for a test message
 * @param dueAt when it is next tried; absent once it is settled, and under a silence
 * @param accepted the addresses that have the mail; no later attempt goes to them
 * @param refused the addresses that the latest attempt did not reach
 */
public record Notification(
        String id,
        @Nullable String alert,
        String destination,
        Reason reason,
        State state,
        Instant createdAt,
        @Nullable Instant dueAt,
        List<Attempt> attempts,
        List<String> accepted,
        List<String> refused) {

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
        return new Notification(
                id, alert, destination, reason, next, createdAt, due, attempts, accepted, refused);
    }

    Notification after(DeliveryAttempted event, Instant at) {
        Attempt attempt = new Attempt(at, event.getDelivered(), event.getDetail());
        return new Notification(
                id,
                alert,
                destination,
                reason,
                state,
                createdAt,
                dueAt,
                Stream.concat(attempts.stream(), Stream.of(attempt)).toList(),
                Stream.concat(accepted.stream(), event.getAcceptedList().stream())
                        .distinct()
                        .toList(),
                List.copyOf(event.getRefusedList()));
    }

    /** Tells whether it has failed, for all of its receivers or for some. */
    boolean canRetry() {
        return state == State.FAILED
                || state == State.RETRYING
                || (state == State.DELIVERED && !refused.isEmpty());
    }
}
