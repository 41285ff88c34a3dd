package io.beachmark.kit.results;

import io.beachmark.kit.store.Documents;
import io.beachmark.kit.store.Store;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Reads the result documents of single tests. */
@Singleton
public class ResultStore {
    private final Documents<TestResult> results;
    private final Documents<TestCharts> charts;

    ResultStore(Store store) {
        this.results = store.documents(TestResult.COLLECTION, TestResult.class);
        this.charts = store.packedDocuments(TestCharts.COLLECTION, TestCharts.class);
    }

    public Optional<TestResult> result(String testId) {
        return results.find(testId);
    }

    public Optional<TestCharts> charts(String testId) {
        return charts.find(testId);
    }
}
