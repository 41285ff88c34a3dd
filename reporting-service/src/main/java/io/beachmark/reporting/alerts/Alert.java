package io.beachmark.reporting.alerts;

import io.beachmark.events.AlertRaised;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that needs a person's attention.
 *
 * @param evidence the measured values and limits behind it; names carry their unit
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
        Instant raisedAt,
        @Nullable Instant clearedAt) {

    /** How urgent an alert is. */
    public enum Severity {
        INFO,
        WARNING,
        CRITICAL
    }

    /** Where an alert stands. */
    public enum State {
        RAISED,
        CLEARED
    }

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
                event.getEvidenceMap(),
                event.getSimulated(),
                at,
                null);
    }

    Alert cleared(Instant at) {
        return state == State.CLEARED
                ? this
                : new Alert(
                        id,
                        type,
                        severity,
                        State.CLEARED,
                        test,
                        machine,
                        cycle,
                        message,
                        evidence,
                        simulated,
                        raisedAt,
                        at);
    }
}
