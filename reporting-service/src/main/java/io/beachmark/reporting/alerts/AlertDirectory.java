package io.beachmark.reporting.alerts;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.Messages;
import io.beachmark.kit.health.StandingAlert;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.log.Mirrors;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.log.TopicMirror;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Every alert and silence of the lab, as each replica reads them from the log. */
@Startup
@Singleton
public class AlertDirectory implements StandingAlert.Log {

    /** The most alerts that one request may answer. */
    public static final int MOST_AT_ONCE = 1000;

    private final AlertState state;
    private final TopicMirror mirror;
    private final Clock clock;

    public AlertDirectory(Mirrors mirrors, AlertListener listener, Clock clock) {
        this.clock = clock;
        AlertState folded = new AlertState(listener);

        this.state = folded;
        this.mirror =
                mirrors.followRecords(
                        Topic.ALERTS,
                        record ->
                                folded.apply(
                                        Messages.decode(record.value(), AlertEvent.class),
                                        Instant.ofEpochMilli(record.timestamp())));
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
        return state.matching(filter);
    }

    public Optional<Alert> find(String id) {
        mirror.awaitLoaded();
        return state.find(id);
    }

    /** Returns an alert that must exist, even if another replica saw it first. */
    public Alert require(String id) {
        if (find(id).isEmpty()) {
            catchUp();
        }
        return find(id).orElseThrow(() -> ProblemException.notFound("There is no such alert."));
    }

    /** Returns the silences in force. */
    public List<Silence> silences() {
        mirror.awaitLoaded();
        return state.silences(clock.instant());
    }

    /** Returns once this replica has read all that any replica has written so far. */
    public void catchUp() {
        mirror.catchUp();
    }

    /** Returns once this replica has read what the log held when it started. */
    public void awaitLoaded() {
        mirror.awaitLoaded();
    }

    @Override
    public boolean wasRaised(String id) {
        return find(id).isPresent();
    }

    @Override
    public boolean wasCleared(String id) {
        return find(id).map(Alert::cleared).isPresent();
    }

    /** Writes one event for each of several alerts, and returns once they all show here. */
    void writeAll(List<AlertEvent> events) {
        mirror.appendAll(
                events.stream()
                        .collect(
                                Collectors.toMap(AlertEvent::getAlertId, AlertEvent::toByteArray)));
    }

    /** Writes an event, and returns once it shows here. */
    @Override
    public void write(String key, AlertEvent.Builder event) {
        mirror.append(key, event.build().toByteArray());
    }
}
