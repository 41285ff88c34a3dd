package io.beachmark.analysis.worker;

import io.beachmark.analysis.worker.Checkpoints.Checkpoint;
import io.beachmark.events.AlertEvent;
import io.beachmark.events.TestEvent;
import io.beachmark.events.json.Json;
import io.beachmark.fold.TestAnalysis;
import io.beachmark.kit.log.EventLog.Entry;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.store.Documents.Stored;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestSummary;
import java.util.ArrayList;
import java.util.List;

/** What one round of publishing takes from the ledger, to write while the ledger goes on. */
final class Round {
    enum Scope {
        /** The tests that have an alert to announce. */
        ALERTS,
        /** Every result that has changed. */
        RESULTS,
        /** Also the states and the checkpoints, from which a worker resumes. */
        EVERYTHING
    }

    /** A checkpoint to advance once all else is written. */
    record Advance(Partition partition, Checkpoint from, Checkpoint to) {}

    final List<Stored<TestResult>> results = new ArrayList<>();
    final List<Stored<TestCharts>> charts = new ArrayList<>();
    final List<Entry> announcements = new ArrayList<>();
    final List<Stored<TestAnalysis.State>> states = new ArrayList<>();
    final List<Advance> advances = new ArrayList<>();
    private final Scope scope;

    Round(Scope scope) {
        this.scope = scope;
    }

    Scope scope() {
        return scope;
    }

    void addResult(long position, TestResult result, TestCharts chart) {
        results.add(new Stored<>(result.id(), position, result));
        charts.add(new Stored<>(result.id(), position, chart));
        byte[] summary = Json.write(TestSummary.of(result, position));
        announcements.add(new Entry(Topic.SUMMARIES, result.id(), summary));
    }

    void addAlert(AlertEvent alert) {
        announcements.add(Entry.of(Topic.ALERTS, alert.getAlertId(), alert));
    }

    void addEvent(String testId, TestEvent event) {
        announcements.add(Entry.of(Topic.TEST_EVENTS, testId, event));
    }

    void addState(Stored<TestAnalysis.State> state) {
        states.add(state);
    }
}
