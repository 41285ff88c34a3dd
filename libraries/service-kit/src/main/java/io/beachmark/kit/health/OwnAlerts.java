package io.beachmark.kit.health;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.AlertRaised;
import io.beachmark.events.AlertType;
import io.beachmark.events.Messages;
import io.beachmark.kit.log.Mirrors;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.log.TopicMirror;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Follows the alerts of some types, for a service that raises them and needs no others. */
public final class OwnAlerts implements StandingAlert.Log {
    private final Map<String, AlertRaised> raised = new ConcurrentHashMap<>();
    private final Set<String> cleared = ConcurrentHashMap.newKeySet();
    private final Set<String> types;
    private final Consumer<AlertEvent> listener;
    private final TopicMirror mirror;

    /** Starts to follow the log. The listener hears every event in it. */
    public OwnAlerts(Mirrors mirrors, Set<AlertType> types, Consumer<AlertEvent> listener) {
        this.types = types.stream().map(AlertType::id).collect(Collectors.toSet());
        this.listener = listener;
        this.mirror = mirrors.follow(Topic.ALERTS, this::remember);
    }

    /** Returns once the log has been read as far as it went when the service started. */
    public void awaitLoaded() {
        mirror.awaitLoaded();
    }

    /** Returns the alerts that have not cleared, by id. */
    public Map<String, AlertRaised> open() {
        awaitLoaded();
        Map<String, AlertRaised> open = new HashMap<>(raised);
        open.keySet().removeIf(cleared::contains);
        return open;
    }

    @Override
    public boolean wasRaised(String alertId) {
        awaitLoaded();
        return raised.containsKey(alertId);
    }

    @Override
    public boolean wasCleared(String alertId) {
        return cleared.contains(alertId);
    }

    @Override
    public void write(String key, AlertEvent.Builder event) {
        mirror.append(key, event.build().toByteArray());
    }

    private void remember(String id, byte[] bytes) {
        AlertEvent event = Messages.decode(bytes, AlertEvent.class);
        if (event.hasRaised() && types.contains(event.getRaised().getType())) {
            raised.putIfAbsent(id, event.getRaised());
        } else if (event.hasCleared() && raised.containsKey(id)) {
            cleared.add(id);
        }
        listener.accept(event);
    }
}
