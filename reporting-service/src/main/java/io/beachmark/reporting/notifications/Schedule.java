package io.beachmark.reporting.notifications;

import io.beachmark.events.DeliveryAttempted;
import io.beachmark.events.Events;
import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.alerts.Silence;
import io.beachmark.reporting.notifications.Notification.Reason;
import io.beachmark.reporting.notifications.Notification.State;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;

/** Decides what is sent now, and when a failure is tried again. */
final class Schedule {
    /** A slow destination takes no more than this, and leaves the others alone. */
    static final int AT_ONCE_PER_DESTINATION = 4;

    private static final List<Duration> BACK_OFF =
            LongStream.of(2, 10, 30, 60, 300, 900, 1800, 3600, 7200, 14_400, 28_800, 28_800)
                    .mapToObj(Duration::ofSeconds)
                    .toList();
    private static final Duration LONGEST_ASKED_WAIT = Duration.ofHours(1);

    /** A notification to send, or else to mark as held by a silence. */
    record Job(PendingNotification pending, boolean held) {}

    private Schedule() {}

    /**
     * Returns what to begin now.
     *
     * @param busy the destinations of the notifications in progress, by their ids
     */
    static List<Job> due(
            List<PendingNotification> unsent,
            Map<String, String> busy,
            List<Silence> silences,
            Instant now) {
        Map<String, Integer> load = new HashMap<>();
        busy.values().forEach(destination -> load.merge(destination, 1, Integer::sum));
        Set<String> told = new HashSet<>();
        List<Job> jobs = new ArrayList<>();
        for (PendingNotification pending : unsent) {
            Notification next = pending.notification();
            boolean isFirstOfAlert = told.add(next.destination() + " " + next.alert());
            Alert alert = pending.alert();
            boolean held = alert != null && silences.stream().anyMatch(s -> s.covers(alert));
            Instant dueAt = next.dueAt();
            boolean waits =
                    busy.containsKey(next.id())
                            || (dueAt != null && isDelayed(next) && dueAt.isAfter(now))
                            || (held && next.state() == State.SILENCED)
                            || (next.reason() == Reason.CLEARED && !isFirstOfAlert);
            if (!waits
                    && load.merge(next.destination(), 1, Integer::sum) <= AT_ONCE_PER_DESTINATION) {
                jobs.add(new Job(pending, held));
            }
        }
        return jobs;
    }

    /** Describes an attempt for the log, with the time of the next one if there is to be one. */
    static DeliveryAttempted attempted(
            Notification notification, DeliveryOutcome outcome, Instant now) {
        DeliveryAttempted.Builder attempt =
                DeliveryAttempted.newBuilder()
                        .setNumber(notification.attempts().size() + 1)
                        .setDelivered(outcome.delivered())
                        .setDetail(outcome.detail())
                        .addAllAccepted(outcome.accepted())
                        .addAllRefused(outcome.refused());
        retryAfter(notification, outcome)
                .ifPresent(wait -> attempt.setRetryAt(Events.timestamp(now.plus(wait))));
        return attempt.build();
    }

    private static Optional<Duration> retryAfter(Notification failed, DeliveryOutcome outcome) {
        int before = failed.attempts().size();
        if (outcome.isFinal() || failed.reason() == Reason.TEST || before >= BACK_OFF.size()) {
            return Optional.empty();
        }
        Duration asked = outcome.askedWait();
        Duration granted = asked.compareTo(LONGEST_ASKED_WAIT) > 0 ? LONGEST_ASKED_WAIT : asked;
        Duration usual = BACK_OFF.get(before);
        return Optional.of(granted.compareTo(usual) > 0 ? granted : usual);
    }

    /** A first attempt goes at once, even if the clock of the alert's writer is ahead of ours. */
    private static boolean isDelayed(Notification next) {
        return next.state() == State.RETRYING || next.reason() == Reason.ESCALATED;
    }
}
