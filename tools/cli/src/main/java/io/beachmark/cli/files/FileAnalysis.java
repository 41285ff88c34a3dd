package io.beachmark.cli.files;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.AlertRaised;
import io.beachmark.events.AlertType;
import io.beachmark.events.ClockTick;
import io.beachmark.events.Events;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEvent;
import io.beachmark.fold.TestAnalysis;
import io.beachmark.fold.TestPlan;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Feeds the batches of a file to the fold that a lab's workers run, after the same checks. */
final class FileAnalysis {
    static final ReadingBatch TEMPLATE =
            ReadingBatch.newBuilder().setSource("file").setHistorical(true).build();

    private static final int MOST_ALERTS = 1000;

    private final TestPlan plan;
    private final TestAnalysis analysis;
    private final Instant at;
    private final Map<String, AlertRaised> alerts = new LinkedHashMap<>();

    /** Starts an analysis whose events all have one time, so that it gives the same each run. */
    FileAnalysis(TestDefinition definition, Instant at) {
        this.at = at;
        plan = TestPlan.of(definition);
        analysis = TestAnalysis.start("file", event().setDefined(definition).build());
    }

    void apply(ReadingBatch batch) {
        plan.check(batch);
        apply(event().setReadings(batch));
    }

    /** Takes the readings so far as the last, as a lab does once a rig has fallen silent. */
    void finish() {
        analysis.tickDueAt()
                .ifPresent(
                        due ->
                                apply(
                                        Events.testEvent(due, "analyse")
                                                .setTick(ClockTick.getDefaultInstance())));
    }

    TestResult result() {
        return analysis.result();
    }

    TestCharts charts() {
        return analysis.charts();
    }

    List<AlertRaised> alerts() {
        return List.copyOf(alerts.values());
    }

    private void apply(TestEvent.Builder event) {
        for (AlertEvent alert : analysis.apply(event.build())) {
            AlertRaised earlier = alerts.get(alert.getAlertId());
            if (alert.hasRaised() && alerts.size() < MOST_ALERTS) {
                alerts.put(alert.getAlertId(), alert.getRaised());
            } else if (earlier != null
                    && earlier.getType().equals(AlertType.SPECIMEN_FAILED.id())) {
                // The file goes on to contradict this failure.
                alerts.remove(alert.getAlertId());
            }
        }
    }

    private TestEvent.Builder event() {
        return Events.testEvent(at, "analyse");
    }
}
