package io.beachmark.analysis.campaigns;

import io.beachmark.kit.results.ResultStore;
import io.beachmark.results.CampaignResult.GrowthCurve;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestState;
import io.beachmark.results.TestSummary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * What has been read and computed for one campaign. Each part is renewed when its source changes.
 */
final class CampaignCache {
    private static final int MOST_GROWTH_CURVES = 24;

    private final ResultStore store;
    private Map<TestSummary, Specimen> specimens = Map.of();
    private Map<TestSummary, GrowthCurve> growthCurves = Map.of();
    private Evaluation evaluation = Evaluation.of(List.of());

    CampaignCache(ResultStore store) {
        this.store = store;
    }

    /**
     * Returns a specimen for each test, reading only the finished tests that are new or changed.
     */
    synchronized List<Specimen> specimens(List<TestSummary> tests) {
        specimens =
                renewed(
                        specimens,
                        tests.stream().filter(test -> test.state() != TestState.RUNNING).toList(),
                        this::readSpecimen);
        return tests.stream()
                .map(
                        test ->
                                Objects.requireNonNullElseGet(
                                        specimens.get(test), () -> Specimen.of(test)))
                .toList();
    }

    synchronized List<GrowthCurve> growthCurves(List<TestSummary> tests) {
        List<TestSummary> cracked =
                tests.stream().filter(test -> test.crackLengthMm() != null).toList();
        List<TestSummary> newest =
                cracked.subList(Math.max(0, cracked.size() - MOST_GROWTH_CURVES), cracked.size());
        growthCurves = renewed(growthCurves, newest, this::readGrowthCurve);
        return List.copyOf(growthCurves.values());
    }

    synchronized Evaluation evaluation(List<Specimen> all) {
        List<Specimen> used = all.stream().filter(specimen -> specimen.leftOut() == null).toList();
        if (!used.equals(evaluation.used())) {
            evaluation = Evaluation.of(used);
        }
        return evaluation;
    }

    private static <T> Map<TestSummary, T> renewed(
            Map<TestSummary, T> held,
            List<TestSummary> tests,
            Function<TestSummary, Optional<T>> read) {
        Map<TestSummary, T> next = new LinkedHashMap<>();
        for (TestSummary test : tests) {
            Optional.ofNullable(held.get(test))
                    .or(() -> read.apply(test))
                    .ifPresent(value -> next.put(test, value));
        }
        return next;
    }

    /** While a dropped database is rebuilt, the stored result lags behind the summary. */
    private Optional<Specimen> readSpecimen(TestSummary test) {
        return store.result(test.id())
                .filter(
                        result ->
                                result.state() == test.state()
                                        && result.revision() == test.revision())
                .flatMap(
                        result ->
                                store.charts(test.id())
                                        .map(charts -> Specimen.of(test, result, charts)));
    }

    private Optional<GrowthCurve> readGrowthCurve(TestSummary test) {
        return store.charts(test.id())
                .map(TestCharts::crack)
                .map(crack -> GrowthCurves.of(test.id(), crack));
    }
}
