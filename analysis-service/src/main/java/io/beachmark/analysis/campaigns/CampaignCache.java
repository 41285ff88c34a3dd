package io.beachmark.analysis.campaigns;

import io.beachmark.events.CurvePick;
import io.beachmark.kit.calculators.CalculationPool;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.store.Documents;
import io.beachmark.kit.store.Store;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.sn.Reliability;
import io.beachmark.results.CampaignDesign;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.CampaignResult.GrowthCurve;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestState;
import io.beachmark.results.TestSummary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What has been read and computed for one campaign. Each part is renewed when its source changes.
 */
final class CampaignCache {
    private static final int MOST_GROWTH_CURVES = 24;

    /**
     * A campaign's result.
     *
     * @param complete false if the store lacked a test's latest result, or the fits ran out of time
     */
    record Computed(CampaignResult result, boolean complete) {}

    /** The design values, or why there are none, with all that they depend on. */
    private record Designed(
            List<Specimen> finished,
            @Nullable CurvePick pick,
            @Nullable CampaignDesign values,
            @Nullable Warning timeLimit) {}

    volatile boolean hasRunningTests;

    private final Documents<TestResult> results;
    private final Documents<TestCharts> charts;
    private final CalculationPool calculations;

    /** The tests whose stored documents were behind their summaries, as during a rebuild. */
    private final Set<TestSummary> behind = new HashSet<>();

    private Map<TestSummary, Specimen> specimens = new HashMap<>();
    private Map<TestSummary, GrowthCurve> growthCurves = new HashMap<>();
    private Evaluation evaluation = Evaluation.of(List.of());
    private boolean outOfTime;
    private @Nullable Designed designed;

    CampaignCache(Store store, CalculationPool calculations) {
        this.results = store.documents(TestResult.COLLECTION, TestResult.class);
        this.charts = store.packedDocuments(TestCharts.COLLECTION, TestCharts.class);
        this.calculations = calculations;
    }

    synchronized Computed compute(CampaignInputs inputs) {
        specimens.keySet().removeAll(behind);
        growthCurves.keySet().removeAll(behind);
        behind.clear();
        List<TestSummary> tests = inputs.testsInOrderOfEnding();
        List<Specimen> all = new ArrayList<>(inputs.importedSpecimens());
        all.addAll(specimens(tests));
        evaluate(all.stream().filter(specimen -> specimen.leftOut() == null).toList());
        CampaignResult result = Conclusions.of(inputs, all, evaluation, growthCurves(tests));
        Designed held = design(result, Conclusions.finished(all), inputs.pick());
        return new Computed(
                held.timeLimit() == null
                        ? result.withDesign(held.values())
                        : result.withWarning(held.timeLimit()),
                behind.isEmpty() && !outOfTime && held.timeLimit() == null);
    }

    private Designed design(
            CampaignResult result, List<Specimen> finished, @Nullable CurvePick pick) {
        if (designed != null
                && designed.finished().equals(finished)
                && Objects.equals(designed.pick(), pick)) {
            return designed;
        }
        try {
            designed =
                    new Designed(
                            finished,
                            pick,
                            calculations.run(() -> result.at(Reliability.USUAL)).design(),
                            null);
        } catch (ProblemException timeLimit) {
            String reason = "The campaign has no design values. " + timeLimit.problem().detail();
            designed = new Designed(finished, pick, null, new Warning("time-limit", reason));
        }
        return designed;
    }

    /** Returns a specimen for each test, reading only the finished ones that are new or changed. */
    private List<Specimen> specimens(List<TestSummary> tests) {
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

    private List<GrowthCurve> growthCurves(List<TestSummary> tests) {
        List<TestSummary> cracked =
                tests.stream().filter(test -> test.crackLengthMm() != null).toList();
        List<TestSummary> newest =
                cracked.subList(Math.max(0, cracked.size() - MOST_GROWTH_CURVES), cracked.size());
        growthCurves = renewed(growthCurves, newest, this::readGrowthCurve);
        return List.copyOf(growthCurves.values());
    }

    private void evaluate(List<Specimen> used) {
        if (used.equals(evaluation.used())) {
            return;
        }
        try {
            evaluation = calculations.run(() -> Evaluation.of(used));
            outOfTime = false;
        } catch (ProblemException timeLimit) {
            evaluation = Evaluation.stopped(used, timeLimit.problem().detail());
            outOfTime = true;
        }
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

    private Optional<Specimen> readSpecimen(TestSummary test) {
        return read(results, test)
                .filter(
                        result ->
                                result.state() == test.state()
                                        && result.revision() == test.revision())
                .flatMap(
                        result ->
                                read(charts, test)
                                        .map(history -> Specimen.of(test, result, history)));
    }

    private Optional<GrowthCurve> readGrowthCurve(TestSummary test) {
        return read(charts, test)
                .map(TestCharts::crack)
                .map(crack -> GrowthCurves.of(test.id(), crack));
    }

    private <T> Optional<T> read(Documents<T> collection, TestSummary test) {
        Optional<Documents.Stored<T>> stored = collection.findStored(test.id());
        if (stored.filter(found -> found.position() >= test.position()).isEmpty()) {
            behind.add(test);
        }
        return stored.map(Documents.Stored::value);
    }
}
