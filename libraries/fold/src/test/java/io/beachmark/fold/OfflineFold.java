package io.beachmark.fold;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.TestEvent;
import io.beachmark.results.TestRevision;
import java.util.ArrayList;
import java.util.List;

/**
 * One test's events folded in a single pass, with no worker, store or fault in the way. Whatever a
 * lab goes through, it must end with the same results and alerts.
 */
public final class OfflineFold {
    private final List<AlertEvent> alerts = new ArrayList<>();
    private final List<TestRevision> superseded = new ArrayList<>();
    private TestAnalysis analysis;

    public OfflineFold(String test, List<TestEvent> events) {
        analysis = TestAnalysis.start(test, events.get(0));
        for (int i = 1; i < events.size(); i++) {
            alerts.addAll(analysis.apply(events.get(i)));
            if (analysis.isSuperseded()) {
                superseded.add(new TestRevision(analysis.result(), analysis.charts()));
                Reanalysis reanalysis = analysis.reanalyse();
                events.subList(0, i + 1).forEach(reanalysis::replay);
                Reanalysis.Outcome outcome = reanalysis.finish();
                analysis = outcome.analysis();
                alerts.addAll(outcome.alerts());
            }
        }
    }

    /** Returns the analysis of the latest revision. */
    public TestAnalysis analysis() {
        return analysis;
    }

    /** Returns the earlier revisions, the oldest first. */
    public List<TestRevision> superseded() {
        return superseded;
    }

    /** Returns each raising and clearing of an alert, in order. */
    public List<AlertEvent> alerts() {
        return alerts;
    }
}
