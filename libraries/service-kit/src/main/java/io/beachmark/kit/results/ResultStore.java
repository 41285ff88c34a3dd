package io.beachmark.kit.results;

import io.beachmark.kit.store.Documents;
import io.beachmark.kit.store.Store;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestRevision;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Reads the result documents of single tests. */
@Singleton
public class ResultStore {
    private final Documents<TestResult> results;
    private final Documents<TestCharts> charts;
    private final Documents<TestRevision> revisions;

    ResultStore(Store store) {
        this.revisions = store.packedDocuments(TestRevision.COLLECTION, TestRevision.class);
        this.results = store.documents(TestResult.COLLECTION, TestResult.class);
        this.charts = store.packedDocuments(TestCharts.COLLECTION, TestCharts.class);
    }

    public Optional<TestResult> result(String testId) {
        return results.find(testId);
    }

    public Optional<TestCharts> charts(String testId) {
        return charts.find(testId);
    }

    /** Returns a revision that has been superseded. */
    public Optional<TestRevision> revision(String testId, int revision) {
        return revisions.find(TestRevision.id(testId, revision));
    }
}
