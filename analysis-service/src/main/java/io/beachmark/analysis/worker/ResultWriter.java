package io.beachmark.analysis.worker;

import io.beachmark.kit.log.EventLog;
import io.beachmark.kit.store.Documents;
import io.beachmark.kit.store.Documents.Stored;
import io.beachmark.kit.store.Store;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestRevision;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Where a worker's output goes. */
@Singleton
class ResultWriter {
    private final Documents<TestResult> results;
    private final Documents<TestCharts> charts;
    private final Documents<TestRevision> revisions;
    private final Documents<SavedTest> states;
    private final EventLog log;

    ResultWriter(Store store, EventLog log) {
        this.results = store.documents(TestResult.COLLECTION, TestResult.class);
        this.charts = store.packedDocuments(TestCharts.COLLECTION, TestCharts.class);
        this.revisions = store.packedDocuments(TestRevision.COLLECTION, TestRevision.class);
        this.states = store.packedDocuments("states", SavedTest.class);
        this.log = log;
    }

    Optional<Stored<SavedTest>> state(String testId) {
        return states.findStored(testId);
    }

    /** Writes a round's results and then its alerts, so whoever hears of one finds its result. */
    void publish(WriteBatch round) {
        revisions.put(round.revisions);
        charts.put(round.charts);
        results.put(round.results);
        log.appendAll(round.announcements);
    }

    /** Saves the states of a published round: a crash can repeat an alert, but never lose one. */
    void save(WriteBatch round) {
        states.put(round.states);
    }
}
