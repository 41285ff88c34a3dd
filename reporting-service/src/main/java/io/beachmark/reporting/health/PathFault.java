package io.beachmark.reporting.health;

import io.beachmark.events.Messages;

/**
 * A part of the way from a reading to a person that does not work.
 *
 * @param message a sentence that anyone may read, as health needs no token
 */
public record PathFault(Part part, String message) {
    /** The parts, in the order of a reading's way. */
    public enum Part {
        MQTT,
        INTAKE,
        KAFKA,
        WORKERS,
        PARTITIONS,
        STORE,
        NOTIFIER,
        DELIVERIES;

        String label() {
            return Messages.jsonName(name());
        }
    }
}
