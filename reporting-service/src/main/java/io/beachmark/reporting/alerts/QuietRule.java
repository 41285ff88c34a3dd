package io.beachmark.reporting.alerts;

import io.beachmark.events.AlertRaised;
import io.beachmark.events.AlertType;
import io.beachmark.events.Digests;
import io.beachmark.presentation.Formats;
import io.beachmark.results.TestSummary;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds the tests whose readings have stopped. It counts only the time for which it has watched
 * without a break, so a lab that was down, or is working off a backlog, blames no machine.
 */
final class QuietRule {
    static final String TYPE = AlertType.MACHINE_QUIET.id();

    private record Sighting(String episode, Instant at) {}

    private Map<String, Sighting> sightings = Map.of();

    /** Returns the id of the alert for the quiet that follows a test's latest reading. */
    static String alertId(TestSummary test) {
        return Digests.id(test.id(), TYPE, String.valueOf(test.lastReadingAt()));
    }

    /** Tells whether the quiet that an alert reports is still going on. */
    static boolean lasts(Alert alert, TestSummary test) {
        return test.maxQuietSeconds() != null && alert.id().equals(alertId(test));
    }

    static AlertRaised alert(TestSummary test) {
        long limit = Objects.requireNonNull(test.maxQuietSeconds());
        return AlertType.MACHINE_QUIET
                .newAlert()
                .setSeverity(AlertRaised.Severity.WARNING)
                .setTest(test.id())
                .setMachine(test.machine())
                .setCycle(test.cycle())
                .setSimulated(test.simulated())
                .setMessage(
                        "No reading has come for more than %s. Check the rig, or end the test."
                                .formatted(Formats.duration(Duration.ofSeconds(limit))))
                .putEvidence("limitSeconds", (double) limit)
                .build();
    }

    /** Forgets what it has seen, because readings may not have been getting through. */
    void interrupt() {
        sightings = Map.of();
    }

    /** Looks at the tests once more, and returns those that are past their limit. */
    List<TestSummary> overdue(Collection<TestSummary> tests, Instant now) {
        Map<String, Sighting> seen = new HashMap<>();
        List<TestSummary> overdue =
                tests.stream().filter(test -> isOverdue(test, now, seen)).toList();
        sightings = seen;
        return overdue;
    }

    private boolean isOverdue(TestSummary test, Instant now, Map<String, Sighting> seen) {
        Long limit = test.maxQuietSeconds();
        if (limit == null) {
            return false;
        }
        String episode = alertId(test);
        Sighting before = sightings.get(test.id());
        Sighting first =
                before != null && before.episode().equals(episode)
                        ? before
                        : new Sighting(episode, now);
        seen.put(test.id(), first);
        return Duration.between(first.at(), now).toSeconds() >= limit;
    }
}
