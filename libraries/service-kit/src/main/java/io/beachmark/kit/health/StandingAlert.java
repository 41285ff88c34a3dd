package io.beachmark.kit.health;

import io.beachmark.events.AlertCleared;
import io.beachmark.events.AlertEvent;
import io.beachmark.events.AlertRaised;
import io.beachmark.events.Digests;
import io.beachmark.events.Events;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.UnaryOperator;

/**
 * An alert that stays open for as long as its cause lasts. Its id follows from how many came before
 * it, so replicas that raise it together raise the same one. One thread uses it.
 */
public final class StandingAlert {
    /** The alerts' log, as a service has read it. */
    public interface Log {
        boolean wasRaised(String alertId);

        boolean wasCleared(String alertId);

        /** Appends an event, and returns once it shows here. */
        void write(String key, AlertEvent.Builder event);
    }

    private final String name;
    private final Duration hold;
    private final Log log;
    private final Clock clock;
    private int episodes;
    private Instant causeSeenAt = Instant.EPOCH;

    /**
     * Starts to keep an alert.
     *
     * @param name its type's id, with whatever tells it from others of that type
     * @param hold how long the cause must stay away, so that one which flickers makes one alert
     */
    public StandingAlert(String name, Duration hold, Log log, Clock clock) {
        this.name = name;
        this.hold = hold;
        this.log = log;
        this.clock = clock;
    }

    /** Says that the cause is there, which raises the alert unless it is open. */
    public void raise(AlertRaised.Builder alert) {
        causeSeenAt = clock.instant();
        if (!isOpen()) {
            write(episodes, event -> event.setRaised(alert));
        }
    }

    /** Says that the cause is away, which clears the alert once that has held for long enough. */
    public void clear() {
        if (isOpen() && !clock.instant().isBefore(causeSeenAt.plus(hold))) {
            write(episodes - 1, event -> event.setCleared(AlertCleared.getDefaultInstance()));
        }
    }

    private boolean isOpen() {
        while (log.wasRaised(id(episodes))) {
            episodes++;
        }
        return episodes > 0 && !log.wasCleared(id(episodes - 1));
    }

    private void write(int episode, UnaryOperator<AlertEvent.Builder> step) {
        log.write(id(episode), step.apply(Events.alertEvent(id(episode), clock.instant())));
    }

    private String id(int episode) {
        return Digests.id(name, String.valueOf(episode));
    }
}
