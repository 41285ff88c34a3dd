package io.beachmark.reporting.alerts;

import io.beachmark.events.AlertAcknowledged;
import io.beachmark.events.AlertCleared;
import io.beachmark.events.AlertEvent;
import io.beachmark.events.Events;
import io.beachmark.events.SilenceStarted;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Folds the log into alerts and silences. An event that comes again changes nothing. One thread
 * applies events, and any may read.
 */
public final class AlertState {
    private static final Comparator<Alert> NEWEST_FIRST =
            Comparator.comparing(Alert::raisedAt).reversed().thenComparing(Alert::id);

    private final Map<String, Alert> alerts = new ConcurrentHashMap<>();
    private final Map<String, Silence> silences = new ConcurrentHashMap<>();
    private final AlertListener listener;

    public AlertState(AlertListener listener) {
        this.listener = listener;
    }

    public void apply(AlertEvent event, Instant writtenAt) {
        String id = event.getAlertId();
        Instant at = Events.instant(event.getAt());
        switch (event.getBodyCase()) {
            case RAISED -> {
                Alert alert = Alert.raised(id, at, event.getRaised());
                if (alerts.putIfAbsent(id, alert) == null) {
                    listener.changed(alert, writtenAt);
                }
            }
            case ACKNOWLEDGED -> {
                AlertAcknowledged said = event.getAcknowledged();
                Alert.Step step = new Alert.Step(at, said.getActor(), given(said.getNote()));
                change(id, alert -> alert.acknowledge(step), writtenAt);
            }
            case CLEARED -> {
                AlertCleared said = event.getCleared();
                Alert.Step step = new Alert.Step(at, given(said.getActor()), given(said.getNote()));
                change(id, alert -> alert.clear(step), writtenAt);
            }
            case SILENCE_STARTED -> {
                SilenceStarted started = event.getSilenceStarted();
                silences.values().removeIf(silence -> silence.until().isBefore(at));
                silences.putIfAbsent(started.getId(), Silence.of(started, at));
            }
            case SILENCE_ENDED -> silences.remove(event.getSilenceEnded().getId());
            case NOTIFICATION -> listener.happened(event.getNotification(), at);
            case MQTT_SESSION_STARTED, BODY_NOT_SET -> {}
        }
    }

    public Optional<Alert> find(String id) {
        return Optional.ofNullable(alerts.get(id));
    }

    public List<Alert> matching(Predicate<Alert> filter) {
        return alerts.values().stream().filter(filter).sorted(NEWEST_FIRST).toList();
    }

    /** Returns the silences in force, the one that ends soonest first. */
    public List<Silence> silences(Instant now) {
        return silences.values().stream()
                .filter(silence -> silence.until().isAfter(now))
                .sorted(Comparator.comparing(Silence::until).thenComparing(Silence::id))
                .toList();
    }

    private void change(String id, UnaryOperator<Alert> step, Instant writtenAt) {
        Alert before = alerts.get(id);
        if (before != null) {
            Alert after = step.apply(before);
            if (!after.equals(before)) {
                alerts.put(id, after);
                listener.changed(after, writtenAt);
            }
        }
    }

    private static @Nullable String given(String text) {
        return text.isBlank() ? null : text;
    }
}
