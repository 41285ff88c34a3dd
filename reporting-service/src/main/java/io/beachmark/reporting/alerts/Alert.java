package io.beachmark.reporting.alerts;

import io.beachmark.events.AlertRaised;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that needs a person's attention.
 *
 * @param evidence the measured values and limits behind it; names carry their unit
 * @param historical it comes from old readings, and nobody is notified of it
 * @param acknowledgedAt the time of the first acknowledgement, which stays when the alert clears
 * @param clearedBy absent when the alert cleared because its cause went away
 */
public record Alert(
        String id,
        String type,
        Severity severity,
        State state,
        @Nullable String test,
        @Nullable String machine,
        @Nullable Long cycle,
        String message,
        Map<String, Double> evidence,
        boolean simulated,
        boolean historical,
        Instant raisedAt,
        @Nullable Instant acknowledgedAt,
        @Nullable String acknowledgedBy,
        @Nullable String acknowledgedNote,
        @Nullable Instant clearedAt,
        @Nullable String clearedBy,
        @Nullable String clearedNote) {

    /** How urgent an alert is. */
    public enum Severity {
        INFO,
        WARNING,
        CRITICAL
    }

    /** Where an alert stands. */
    public enum State {
        RAISED,
        ACKNOWLEDGED,
        CLEARED
    }

    /** An acknowledgement or a clearing. */
    public record Step(Instant at, @Nullable String by, @Nullable String note) {}

    static Alert raised(String id, Instant at, AlertRaised event) {
        return new Alert(
                id,
                event.getType(),
                switch (event.getSeverity()) {
                    case INFO -> Severity.INFO;
                    case CRITICAL -> Severity.CRITICAL;
                    default -> Severity.WARNING;
                },
                State.RAISED,
                event.hasTest() ? event.getTest() : null,
                event.hasMachine() ? event.getMachine() : null,
                event.hasCycle() ? event.getCycle() : null,
                event.getMessage(),
                Map.copyOf(event.getEvidenceMap()),
                event.getSimulated(),
                event.getHistorical(),
                at,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    public @Nullable Step acknowledged() {
        return acknowledgedAt == null
                ? null
                : new Step(acknowledgedAt, acknowledgedBy, acknowledgedNote);
    }

    public @Nullable Step cleared() {
        return clearedAt == null ? null : new Step(clearedAt, clearedBy, clearedNote);
    }

    Alert acknowledge(Step step) {
        return acknowledgedAt == null ? with(step, cleared()) : this;
    }

    Alert clear(Step step) {
        return clearedAt == null ? with(acknowledged(), step) : this;
    }

    private Alert with(@Nullable Step acknowledgement, @Nullable Step clearing) {
        return new Alert(
                id,
                type,
                severity,
                clearing == null ? State.ACKNOWLEDGED : State.CLEARED,
                test,
                machine,
                cycle,
                message,
                evidence,
                simulated,
                historical,
                raisedAt,
                acknowledgement == null ? null : acknowledgement.at(),
                acknowledgement == null ? null : acknowledgement.by(),
                acknowledgement == null ? null : acknowledgement.note(),
                clearing == null ? null : clearing.at(),
                clearing == null ? null : clearing.by(),
                clearing == null ? null : clearing.note());
    }
}
