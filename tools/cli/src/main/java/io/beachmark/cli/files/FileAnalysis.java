package io.beachmark.cli.files;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.AlertRaised;
import io.beachmark.events.Events;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEvent;
import io.beachmark.fold.TestAnalysis;
import io.beachmark.fold.TestPlan;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Feeds the batches of a file to the fold that a lab's workers run, after the same checks. */
final class FileAnalysis {
    static final ReadingBatch TEMPLATE =
            ReadingBatch.newBuilder().setSource("file").setHistorical(true).build();

    private static final int MOST_ALERTS = 1000;

    private final TestPlan plan;
    private final TestAnalysis analysis;
    private final Instant at;
    private final List<AlertRaised> alerts = new ArrayList<>();

    /** Starts an analysis whose events all have one time, so that it gives the same each run. */
    FileAnalysis(TestDefinition definition, Instant at) {
        this.at = at;
        plan = TestPlan.of(definition);
        analysis = TestAnalysis.start("file", event().setDefined(definition).build());
    }

    void apply(ReadingBatch batch) {
        plan.check(batch);
        for (AlertEvent alert : analysis.apply(event().setReadings(batch).build())) {
            if (alert.hasRaised() && alerts.size() < MOST_ALERTS) {
                alerts.add(alert.getRaised());
            }
        }
    }

    TestResult result() {
        return analysis.result();
    }

    TestCharts charts() {
        return analysis.charts();
    }

    List<AlertRaised> alerts() {
        return alerts;
    }

    private TestEvent.Builder event() {
        return Events.testEvent(at, "analyse");
    }
}
