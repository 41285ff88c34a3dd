package io.beachmark.fold;

import io.beachmark.events.TestEvent;

/**
 * Keeps an end that an MQTT broker has held from overruling what came since. MQTT does not say when
 * a message was published, so the order of arrival proves nothing.
 */
final class RelayedEnds {
    private RelayedEnds() {}

    /**
     * Tells whether to pass over an end: a retained one if the test has ended at all, and any other
     * from the broker if the test was ended by another way.
     */
    static boolean isOverruled(TestEvent end, Journal journal) {
        return switch (end.getRelay()) {
            case RETAINED -> journal.ending() != null;
            case FORWARDED ->
                    journal.timeline().stream()
                            .anyMatch(
                                    entry ->
                                            entry.type().equals("ended")
                                                    && !end.getActor().equals(entry.actor()));
            default -> false;
        };
    }
}
