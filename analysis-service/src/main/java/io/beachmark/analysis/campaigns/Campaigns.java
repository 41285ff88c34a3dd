package io.beachmark.analysis.campaigns;

import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.results.ResultStore;
import io.beachmark.kit.results.SavedCurves;
import io.beachmark.kit.results.TestDirectory;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.CampaignSummary;
import io.beachmark.results.TestState;
import io.beachmark.results.TestSummary;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates campaigns when asked. Nothing is stored, so a result is never behind its tests. */
@Singleton
class Campaigns {
    private static final int MOST_CACHED = 64;
    private static final Comparator<TestSummary> IN_ORDER_OF_ENDING =
            Comparator.comparing(
                            (TestSummary test) ->
                                    Objects.requireNonNullElse(test.endedAt(), Instant.MAX))
                    .thenComparing(TestSummary::definedAt)
                    .thenComparing(TestSummary::id);

    private final TestDirectory directory;
    private final ResultStore store;
    private final Tables tables;
    private final SavedCurves savedCurves;

    /** In the order of their last use. */
    private final Map<String, CampaignCache> caches = new LinkedHashMap<>(MOST_CACHED, 1, true);

    Campaigns(TestDirectory directory, ResultStore store, Tables tables, SavedCurves savedCurves) {
        this.directory = directory;
        this.store = store;
        this.tables = tables;
        this.savedCurves = savedCurves;
    }

    /** Lists the campaigns by name. */
    List<CampaignSummary> summaries() {
        Map<String, Tables.Table> imported = Map.copyOf(tables.all());
        Map<String, List<TestSummary>> members = new TreeMap<>();
        imported.keySet().forEach(name -> members.put(name, new ArrayList<>()));
        for (TestSummary test : directory.all()) {
            if (test.campaign() != null) {
                members.computeIfAbsent(test.campaign(), name -> new ArrayList<>()).add(test);
            }
        }
        return members.entrySet().stream()
                .map(each -> summary(each.getKey(), imported.get(each.getKey()), each.getValue()))
                .toList();
    }

    CampaignResult result(String name) {
        Tables.Table table = tables.find(name).orElse(null);
        List<TestSummary> tests =
                directory.all().stream()
                        .filter(test -> name.equals(test.campaign()))
                        .sorted(IN_ORDER_OF_ENDING)
                        .toList();
        if (table == null && tests.isEmpty()) {
            throw ProblemException.notFound(
                    "There is no campaign "
                            + name
                            + ". Name it in a test's definition, or import a table.");
        }
        CampaignCache cache = cache(name);
        List<Specimen> specimens = new ArrayList<>(table == null ? List.of() : table.specimens());
        specimens.addAll(cache.specimens(tests));
        Evaluation evaluation = cache.evaluation(specimens);
        return new CampaignResult(
                summary(name, table, tests),
                table != null && table.source().hasDescription()
                        ? table.source().getDescription()
                        : null,
                evaluation.measure(),
                specimens.stream().map(specimen -> specimen.member(evaluation.measure())).toList(),
                evaluation.fits(),
                evaluation.hypotheses(),
                evaluation.series(),
                cache.growthCurves(tests),
                savedCurves.all().stream()
                        .filter(curve -> curve.getCampaign().equals(name))
                        .toList(),
                evaluation.warnings());
    }

    private synchronized CampaignCache cache(String name) {
        CampaignCache cache = caches.computeIfAbsent(name, key -> new CampaignCache(store));
        if (caches.size() > MOST_CACHED) {
            caches.remove(caches.keySet().iterator().next());
        }
        return cache;
    }

    private static CampaignSummary summary(
            String name, Tables.@Nullable Table table, List<TestSummary> tests) {
        List<Specimen> rows = table == null ? List.of() : table.specimens();
        List<TestState> states =
                Stream.concat(
                                rows.stream().map(Specimen::state),
                                tests.stream().map(TestSummary::state))
                        .toList();
        Stream<Instant> changes =
                tests.stream()
                        .map(test -> Objects.requireNonNullElse(test.endedAt(), test.definedAt()));
        return new CampaignSummary(
                name,
                table != null && table.source().hasCredit() ? table.source().getCredit() : null,
                (table != null && table.source().getSimulated())
                        || tests.stream().anyMatch(TestSummary::simulated),
                Collections.frequency(states, TestState.RUNNING),
                Collections.frequency(states, TestState.FAILED),
                Collections.frequency(states, TestState.RUN_OUT),
                Collections.frequency(states, TestState.ABORTED),
                rows.size(),
                Stream.concat(
                                changes,
                                table == null
                                        ? Stream.<Instant>empty()
                                        : Stream.of(table.importedAt()))
                        .max(Comparator.naturalOrder())
                        .orElseThrow());
    }
}
