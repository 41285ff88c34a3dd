package io.beachmark.reporting.alerts;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.Events;
import io.beachmark.events.Messages;
import io.beachmark.kit.log.Mirrors;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.log.TopicMirror;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Every alert of the lab, folded from the log. An event that comes again changes nothing. */
@Startup
@Singleton
public class AlertBook {
    private static final Comparator<Alert> NEWEST_FIRST =
            Comparator.comparing(Alert::raisedAt).reversed().thenComparing(Alert::id);

    private final Map<String, Alert> alerts = new ConcurrentHashMap<>();
    private final TopicMirror mirror;

    AlertBook(Mirrors mirrors) {
        this.mirror = mirrors.follow(Topic.ALERTS, this::apply);
    }

    /** Returns every alert, the newest first. */
    public List<Alert> all() {
        return matching(alert -> true);
    }

    public List<Alert> ofTest(String testId) {
        return matching(alert -> testId.equals(alert.test()));
    }

    public List<Alert> matching(Predicate<Alert> filter) {
        mirror.awaitLoaded();
        return alerts.values().stream().filter(filter).sorted(NEWEST_FIRST).toList();
    }

    private void apply(String id, byte[] bytes) {
        AlertEvent event = Messages.decode(bytes, AlertEvent.class);
        Instant at = Events.instant(event.getAt());
        if (event.hasRaised()) {
            alerts.putIfAbsent(id, Alert.raised(id, at, event.getRaised()));
        } else if (event.hasCleared()) {
            alerts.computeIfPresent(id, (key, alert) -> alert.cleared(at));
        }
    }
}
