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

    /** Readings that return are steady once no gap has passed the limit for so many limits. */
    private static final int STEADY_LIMITS = 10;

    /**
     * Until then, a gap belongs to the episode that has been told of unless it is so many limits.
     */
    private static final int FLICKER_LIMITS = 3;

    private record Sighting(String episode, Instant at, boolean afterGap) {}

    /** For each test, the latest gap that passed its limit, and when that was last seen. */
    private final Map<String, Sighting> gaps = new HashMap<>();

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
        gaps.keySet().retainAll(seen.keySet());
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
                        : new Sighting(episode, now, followsGap(test.id(), episode, limit, now));
        seen.put(test.id(), first);
        long quietSeconds = Duration.between(first.at(), now).toSeconds();
        if (quietSeconds < limit) {
            return false;
        }
        gaps.put(test.id(), new Sighting(episode, now, first.afterGap()));
        return !first.afterGap() || quietSeconds / FLICKER_LIMITS >= limit;
    }

    private boolean followsGap(String testId, String episode, long limit, Instant now) {
        Sighting gap = gaps.get(testId);
        return gap != null
                && !gap.episode().equals(episode)
                && Duration.between(gap.at(), now).toSeconds() / STEADY_LIMITS < limit;
    }
}
