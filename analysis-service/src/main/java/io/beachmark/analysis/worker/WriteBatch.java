package io.beachmark.analysis.worker;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.TestEvent;
import io.beachmark.events.json.Json;
import io.beachmark.kit.log.EventLog.Entry;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.store.Documents.Stored;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestRevision;
import io.beachmark.results.TestSummary;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * What is taken from the {@link PartitionProcessor} at one moment, to be written without its lock.
 */
final class WriteBatch {
    /** Few enough that an alert, which waits for the batch in progress, is not held up for long. */
    private static final int MOST_TESTS = 16;

    /** A test's documents at a position in the log. */
    record Snapshot(long position, TestResult result, TestCharts charts) {}

    /** A checkpoint to advance once all else is written. */
    record Advance(PartitionState partition, Checkpoint from, Checkpoint to) {}

    final Instant takenAt;
    final List<Stored<TestResult>> results = new ArrayList<>();
    final List<Stored<TestCharts>> charts = new ArrayList<>();
    final List<Stored<TestRevision>> revisions = new ArrayList<>();
    final List<Entry> announcements = new ArrayList<>();
    final List<Stored<SavedTest>> states = new ArrayList<>();
    final List<Advance> advances = new ArrayList<>();

    WriteBatch(Instant takenAt) {
        this.takenAt = takenAt;
    }

    boolean isFull() {
        return results.size() >= MOST_TESTS;
    }

    void addResult(Snapshot test) {
        String id = test.result().id();
        results.add(new Stored<>(id, test.position(), test.result()));
        charts.add(new Stored<>(id, test.position(), test.charts()));
        byte[] summary = Json.write(TestSummary.of(test.result(), test.position()));
        announcements.add(new Entry(Topic.SUMMARIES, id, summary));
    }

    void addRevision(Snapshot test) {
        String id = TestRevision.id(test.result().id(), test.result().revision());
        revisions.add(
                new Stored<>(id, test.position(), new TestRevision(test.result(), test.charts())));
    }

    void addAlert(AlertEvent alert) {
        announcements.add(Entry.of(Topic.ALERTS, alert.getAlertId(), alert));
    }

    void addEvent(String testId, TestEvent event) {
        announcements.add(Entry.of(Topic.TEST_EVENTS, testId, event));
    }

    void addState(Stored<SavedTest> state) {
        states.add(state);
    }
}
