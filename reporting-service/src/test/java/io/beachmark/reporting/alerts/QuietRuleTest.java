package io.beachmark.reporting.alerts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.json.Json;
import io.beachmark.results.TestSummary;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class QuietRuleTest {
    private static final Instant START = Instant.parse("2026-03-01T08:00:00Z");

    private final QuietRule rule = new QuietRule();

    @Test
    void aTestIsOverdueOnceItsLimitHasPassedWithoutANewReading() {
        assertThat(isOverdue(heardAt(0), 0)).isFalse();
        assertThat(isOverdue(heardAt(200), 200)).isFalse();
        assertThat(isOverdue(heardAt(200), 499)).isFalse();
        assertThat(isOverdue(heardAt(200), 500)).isTrue();
    }

    @Test
    void theTimeForWhichTheLabWasDownDoesNotCount() {
        isOverdue(heardAt(0), 0);
        rule.interrupt();

        assertThat(isOverdue(heardAt(0), 7200)).isFalse();
        assertThat(isOverdue(heardAt(0), 7499)).isFalse();
        assertThat(isOverdue(heardAt(0), 7500)).isTrue();
    }

    @Test
    void aBacklogOfOldReadingsIsNotQuiet() {
        assertThat(isOverdue(heardAt(0), 7200)).isFalse();
        assertThat(isOverdue(heardAt(1000), 7600)).isFalse();
    }

    @Test
    void anAlertLastsUntilTheNextReading() {
        TestSummary quiet = heardAt(0);
        Alert alert = Alert.raised(QuietRule.alertId(quiet), START, QuietRule.alert(quiet));

        assertThat(QuietRule.lasts(alert, quiet)).isTrue();
        assertThat(QuietRule.lasts(alert, heardAt(900))).isFalse();
    }

    @Test
    void gapsThatFlickerAcrossTheLimitAlertOnceAndATrueStopAlertsAgain() {
        Set<Long> alertedAfter = new TreeSet<>();
        long heard = 0;
        for (long gap : new long[] {310, 290, 320, 100, 500, 305, 880, 200, 2000}) {
            for (long second = heard; second < heard + gap; second++) {
                if (isOverdue(heardAt(heard), second)) {
                    alertedAfter.add(gap);
                }
            }
            heard += gap;
        }
        assertThat(alertedAfter).containsExactly(310L, 2000L);
    }

    @Test
    void afterSteadyReadingsTheLimitHoldsAgain() {
        isOverdue(heardAt(0), 0);
        assertThat(isOverdue(heardAt(0), 300)).isTrue();
        isOverdue(heardAt(3300), 3300);
        assertThat(isOverdue(heardAt(3300), 3600)).isTrue();
    }

    private boolean isOverdue(TestSummary test, long second) {
        return !rule.overdue(List.of(test), START.plusSeconds(second)).isEmpty();
    }

    private static TestSummary heardAt(long second) {
        String json =
                """
                {"id": "t", "position": 1, "revision": 1, "machine": "rig-1", "specimen": "t",
                 "state": "running", "definedAt": "%s", "lastReadingAt": "%s", "cycle": 10,
                 "maxQuietSeconds": 300}\
                """;
        return Json.readTrusted(
                json.formatted(START, START.plusSeconds(second)).getBytes(UTF_8),
                TestSummary.class);
    }
}
