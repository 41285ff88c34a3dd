package io.beachmark.fold;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.Events;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEvent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a test's next revision: its events once more, from the first up to the correction, under
 * the corrected definition.
 *
 * <p>The past does not alert again. At the correction, alerts that the new revision does not bear
 * out are cleared, and those that only it has are raised.
 */
public final class Reanalysis {
    private final TestAnalysis next;
    private final Journal.State before;
    private final TestEvent correction;
    private @Nullable TestDefinition latest;
    private int revision;

    Reanalysis(TestAnalysis next, Journal.State before, TestEvent correction) {
        this.next = next;
        this.before = before;
        this.correction = correction;
    }

    /** The new revision, and the alerts by which it differs from the old one. */
    public record Outcome(TestAnalysis analysis, List<AlertEvent> alerts) {}

    /** Takes in the next event. The correction itself is the last. */
    public void replay(TestEvent event) {
        if (!event.hasDefined()) {
            next.apply(event);
        } else if (latest == null || !latest.equals(event.getDefined())) {
            latest = event.getDefined();
            next.recordDefinition(event, ++revision);
        }
    }

    public Outcome finish() {
        Journal journal = next.journal();
        journal.succeed(before, Events.instant(correction.getAcceptedAt()));
        return new Outcome(next, journal.takeAlerts());
    }
}
