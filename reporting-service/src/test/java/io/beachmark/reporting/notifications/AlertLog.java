package io.beachmark.reporting.notifications;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.events.AlertAcknowledged;
import io.beachmark.events.AlertCleared;
import io.beachmark.events.AlertEvent;
import io.beachmark.events.AlertRaised;
import io.beachmark.events.DeliveryAttempted;
import io.beachmark.events.DestinationSetup;
import io.beachmark.events.Events;
import io.beachmark.events.NotificationEvent;
import io.beachmark.events.RouteSetup;
import io.beachmark.events.SilenceSetup;
import io.beachmark.events.SilenceStarted;
import io.beachmark.events.json.Json;
import io.beachmark.reporting.alerts.AlertState;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The alerts' log with a clock and a dispatcher of its own. Fields are JSON with backquotes for
 * quotation marks.
 */
final class AlertLog {
    final Outbox outbox = new Outbox();
    final AlertState state = new AlertState(outbox);
    private final List<Map.Entry<AlertEvent, Instant>> written = new ArrayList<>();
    private Instant now = Instant.parse("2026-03-01T08:00:00Z");

    /** Adds a destination with a route of the same name. */
    AlertLog route(String name, String fields) {
        DestinationSetup setup =
                read("`kind`:`webhook`,`url`:`https://example.org/hook`", DestinationSetup.class);
        write(
                name,
                notice().setDestinationSet(DestinationWithSecrets.of(name, setup, null).event()));
        return route(name, name, fields);
    }

    AlertLog route(String name, String destination, String fields) {
        String all = "`destination`:`" + destination + "`" + (fields.isEmpty() ? "" : "," + fields);
        return write(name, notice().setRouteSet(read(all, RouteSetup.class)));
    }

    AlertLog raise(String id) {
        return raise(id, "`type`:`specimen-failed`,`severity`:`critical`,`machine`:`rig-1`");
    }

    AlertLog raise(String id, String fields) {
        // A rig's clock may be far off, and must not move an escalation.
        Instant rigTime = now.minus(Duration.ofHours(5));
        return write(Events.alertEvent(id, rigTime).setRaised(read(fields, AlertRaised.class)));
    }

    AlertLog acknowledge(String id, String actor) {
        return write(
                Events.alertEvent(id, now)
                        .setAcknowledged(AlertAcknowledged.newBuilder().setActor(actor)));
    }

    AlertLog clear(String id) {
        return write(Events.alertEvent(id, now).setCleared(AlertCleared.getDefaultInstance()));
    }

    AlertLog silence(String fields) {
        SilenceStarted.Builder started =
                SilenceStarted.newBuilder().setId("s").setSetup(read(fields, SilenceSetup.class));
        return write(Events.alertEvent("", now).setSilenceStarted(started));
    }

    AlertLog after(Duration time) {
        now = now.plus(time);
        return this;
    }

    List<Schedule.Job> due(Map<String, String> busy) {
        return Schedule.due(outbox.unsent(), busy, state.silences(now), now);
    }

    List<String> deliver() {
        return attempt(DeliveryOutcome.success("HTTP 200"));
    }

    /** Does all that is due, and returns each attempt as "destination reason alert". */
    List<String> attempt(DeliveryOutcome outcome) {
        List<String> tried = new ArrayList<>();
        for (List<Schedule.Job> jobs = due(Map.of()); !jobs.isEmpty(); jobs = due(Map.of())) {
            Notification next = jobs.get(0).pending().notification();
            if (jobs.get(0).held()) {
                write(next.id(), notice().setHeld(NotificationEvent.Held.getDefaultInstance()));
            } else {
                DeliveryAttempted attempt = Schedule.attempted(next, outcome, now);
                write(next.id(), notice().setAttempted(attempt));
                tried.add(next.destination() + " " + next.reason() + " " + next.alert());
            }
        }
        return tried;
    }

    /** Returns what a replica holds that reads this log from its start, with each event twice. */
    AlertLog readAgain() {
        AlertLog copy = new AlertLog();
        copy.now = now;
        for (Map.Entry<AlertEvent, Instant> event : written) {
            copy.state.apply(event.getKey(), event.getValue());
            copy.state.apply(event.getKey(), event.getValue());
        }
        return copy;
    }

    AlertLog write(String subject, NotificationEvent.Builder event) {
        return write(Events.alertEvent("", now).setNotification(event.setSubject(subject)));
    }

    static NotificationEvent.Builder notice() {
        return NotificationEvent.newBuilder();
    }

    static <T> T read(String fields, Class<T> type) {
        return Json.read(("{" + fields + "}").replace('`', '"').getBytes(UTF_8), type);
    }

    private AlertLog write(AlertEvent.Builder event) {
        written.add(Map.entry(event.build(), now));
        state.apply(event.build(), now);
        return this;
    }
}
