package io.beachmark.reporting.notifications;

import io.beachmark.events.DeliveryAttempted;
import io.beachmark.events.Digests;
import io.beachmark.events.Events;
import io.beachmark.events.NotificationEvent;
import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.alerts.AlertListener;
import io.beachmark.reporting.alerts.Silence;
import io.beachmark.reporting.notifications.Notification.Reason;
import io.beachmark.reporting.notifications.Notification.State;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Folds the log into destinations, routes and notifications. It has no clock and does no I/O, so
 * every replica holds the same. An alert meets only the routes that come before it in the log.
 */
@Singleton
public class Outbox implements AlertListener {
    private final Map<String, DestinationWithSecrets> receivers = new TreeMap<>();
    private final Map<String, AlertRoute> routes = new TreeMap<>();
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Entry> open = new LinkedHashMap<>();
    private final Map<String, List<Entry>> byAlert = new HashMap<>();

    /** By destination, what has failed for good since it last took a message. */
    private final Map<String, Set<Entry>> givenUp = new HashMap<>();

    private @Nullable Heartbeat heartbeat;
    private volatile Runnable onChange = () -> {};

    private static final class Entry {
        final @Nullable Alert alert;
        final Set<String> routes = new HashSet<>();
        Notification notification;
        boolean sendsCleared;
        boolean answered;

        Entry(Notification notification, @Nullable Alert alert) {
            this.notification = notification;
            this.alert = alert;
        }

        boolean isOwed(List<Silence> silences) {
            Alert about = alert;
            return about != null
                    && notification.accepted().isEmpty()
                    && notification.state() != State.CANCELLED
                    && silences.stream().noneMatch(silence -> silence.covers(about));
        }

        /** An escalation, or what a silence holds, is only for an alert that nobody has seen. */
        boolean isOnlyIfUnanswered() {
            return notification.state() == State.SILENCED
                    || (notification.state() == State.WAITING
                            && notification.reason() == Reason.ESCALATED);
        }
    }

    @Override
    public synchronized void changed(Alert alert, Instant at) {
        if (alert.state() == Alert.State.RAISED) {
            route(alert, at);
        } else {
            List.copyOf(byAlert.getOrDefault(alert.id(), List.of()))
                    .forEach(entry -> answer(entry, alert, at));
        }
        onChange.run();
    }

    @Override
    public synchronized void happened(NotificationEvent event, Instant at) {
        String id = event.getSubject();
        switch (event.getBodyCase()) {
            case DESTINATION_SET -> {
                NotificationEvent.DestinationSet set = event.getDestinationSet();
                receivers.put(id, new DestinationWithSecrets(id, set.getSetup(), set.getSecret()));
            }
            case DESTINATION_REMOVED -> {
                receivers.remove(id);
                givenUp.remove(id);
                routes.values().removeIf(route -> route.destination().equals(id));
                cancel(entry -> entry.notification.destination().equals(id));
            }
            case ROUTE_SET -> {
                if (receivers.containsKey(event.getRouteSet().getDestination())) {
                    routes.put(id, AlertRoute.of(id, event.getRouteSet()));
                }
            }
            case ROUTE_REMOVED -> {
                routes.remove(id);
                open.values().forEach(entry -> entry.routes.remove(id));
                cancel(entry -> entry.isOnlyIfUnanswered() && entry.routes.isEmpty());
            }
            case TEST_REQUESTED ->
                    add(id, null, event.getTestRequested().getDestination(), Reason.TEST, at, at);
            case ATTEMPTED -> entry(id).ifPresent(e -> attempted(e, event.getAttempted(), at));
            case HELD -> entry(id).ifPresent(this::hold);
            case RETRY_REQUESTED -> entry(id).ifPresent(entry -> retry(entry, at));
            case HEARTBEAT_SET -> heartbeat = new Heartbeat(event.getHeartbeatSet(), at, null);
            case HEARTBEAT_REMOVED -> heartbeat = null;
            case HEARTBEAT_ATTEMPTED ->
                    heartbeat =
                            heartbeat == null
                                    ? null
                                    : heartbeat.after(event.getHeartbeatAttempted(), at);
            case BODY_NOT_SET -> {}
        }
        onChange.run();
    }

    /** Returns the notifications of an alert, the oldest first. */
    public synchronized List<Notification> ofAlert(String alertId) {
        return byAlert.getOrDefault(alertId, List.of()).stream().map(e -> e.notification).toList();
    }

    /** Returns notifications, the newest first. */
    synchronized List<Notification> matching(Predicate<Notification> filter) {
        List<Notification> found = new ArrayList<>();
        entries.values().stream().map(e -> e.notification).filter(filter).forEach(found::add);
        Collections.reverse(found);
        return found;
    }

    synchronized Optional<Notification> find(String id) {
        return entry(id).map(entry -> entry.notification);
    }

    /** Returns what is still to be sent, the oldest first. */
    synchronized List<PendingNotification> unsent() {
        List<PendingNotification> letters = new ArrayList<>();
        for (Entry entry : open.values()) {
            receiver(entry.notification.destination())
                    .ifPresent(
                            to ->
                                    letters.add(
                                            new PendingNotification(
                                                    entry.notification, entry.alert, to)));
        }
        return letters;
    }

    /**
     * Returns since when each notification has been waiting that ought to have reached somebody by
     * now. One that was given up counts until its destination takes another message.
     */
    public synchronized List<Instant> unsentSince(List<Silence> silences, Instant now) {
        return Stream.concat(open.values().stream(), givenUp.values().stream().flatMap(Set::stream))
                .distinct()
                .filter(entry -> entry.isOwed(silences))
                .map(entry -> entry.notification)
                .map(it -> it.attempts().isEmpty() ? it.dueAt() : it.attempts().get(0).at())
                .filter(since -> since != null && !since.isAfter(now))
                .toList();
    }

    synchronized Optional<Heartbeat> heartbeat() {
        return Optional.ofNullable(heartbeat);
    }

    synchronized List<DestinationWithSecrets> receivers() {
        return List.copyOf(receivers.values());
    }

    synchronized Optional<DestinationWithSecrets> receiver(String id) {
        return Optional.ofNullable(receivers.get(id));
    }

    synchronized List<AlertRoute> routes() {
        return List.copyOf(routes.values());
    }

    void onChange(Runnable listener) {
        onChange = listener;
    }

    /** Routes with the same destination and delay share one notification. */
    private void route(Alert alert, Instant at) {
        for (AlertRoute route : routes.values()) {
            if (!alert.historical() && route.takes(alert)) {
                String to = route.destination();
                String id = Digests.id(alert.id(), to, route.delay().toString());
                Reason reason = route.delay().isZero() ? Reason.RAISED : Reason.ESCALATED;
                add(id, alert, to, reason, at, at.plus(route.delay()))
                        .ifPresent(
                                entry -> {
                                    entry.routes.add(route.id());
                                    entry.sendsCleared |= route.sendCleared();
                                });
            }
        }
    }

    private void answer(Entry entry, Alert alert, Instant at) {
        entry.answered = true;
        if (entry.isOnlyIfUnanswered()) {
            move(entry, State.CANCELLED, null);
        }
        boolean wasTold = entry.notification.state() != State.CANCELLED;
        if (alert.state() == Alert.State.CLEARED && entry.sendsCleared && wasTold) {
            String to = entry.notification.destination();
            add(Digests.id(alert.id(), to, "cleared"), alert, to, Reason.CLEARED, at, at)
                    .ifPresent(clearing -> clearing.answered = true);
        }
    }

    private Optional<Entry> add(
            String id, @Nullable Alert alert, String to, Reason reason, Instant at, Instant due) {
        if (receivers.containsKey(to) && !entries.containsKey(id)) {
            String alertId = alert == null ? null : alert.id();
            Entry entry =
                    new Entry(
                            new Notification(
                                    id,
                                    alertId,
                                    to,
                                    reason,
                                    State.WAITING,
                                    at,
                                    due,
                                    List.of(),
                                    List.of(),
                                    List.of()),
                            alert);
            entries.put(id, entry);
            open.put(id, entry);
            if (alertId != null) {
                byAlert.computeIfAbsent(alertId, key -> new ArrayList<>()).add(entry);
            }
        }
        return entry(id);
    }

    private void attempted(Entry entry, DeliveryAttempted event, Instant at) {
        Notification before = entry.notification;
        boolean isRepeat = event.getNumber() <= before.attempts().size() && !event.getDelivered();
        if (isRepeat || before.state() == State.DELIVERED) {
            return;
        }
        entry.notification = before.after(event, at);
        if (event.getDelivered()) {
            givenUp.remove(before.destination());
            move(entry, State.DELIVERED, null);
        } else if (before.state().isOpen()) {
            Instant next = event.hasRetryAt() ? Events.instant(event.getRetryAt()) : null;
            move(entry, next == null ? State.FAILED : State.RETRYING, next);
            if (next == null && entry.alert != null) {
                givenUp.computeIfAbsent(before.destination(), id -> new HashSet<>()).add(entry);
            }
        }
    }

    private void hold(Entry entry) {
        if (entry.notification.state().isOpen()) {
            move(entry, entry.answered ? State.CANCELLED : State.SILENCED, null);
        }
    }

    private void retry(Entry entry, Instant at) {
        if (entry.notification.canRetry()
                && receivers.containsKey(entry.notification.destination())) {
            move(entry, State.RETRYING, at);
        }
    }

    private void cancel(Predicate<Entry> which) {
        open.values().stream().filter(which).toList().forEach(e -> move(e, State.CANCELLED, null));
    }

    private void move(Entry entry, State state, @Nullable Instant due) {
        entry.notification = entry.notification.in(state, due);
        if (state.isOpen()) {
            open.put(entry.notification.id(), entry);
        } else {
            open.remove(entry.notification.id());
        }
    }

    private Optional<Entry> entry(String id) {
        return Optional.ofNullable(entries.get(id));
    }
}
