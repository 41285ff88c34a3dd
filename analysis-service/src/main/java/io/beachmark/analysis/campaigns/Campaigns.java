package io.beachmark.analysis.campaigns;

import com.mongodb.MongoException;
import io.beachmark.events.SavedCurve;
import io.beachmark.kit.calculators.CalculationPool;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.results.SavedCurves;
import io.beachmark.kit.results.TestDirectory;
import io.beachmark.kit.store.Documents;
import io.beachmark.kit.store.Store;
import io.beachmark.mechanics.sn.Reliability;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.StoredCampaign;
import io.beachmark.results.TestSummary;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Gathers the campaigns' inputs and gives their results. A fit is made once for each change. */
@Singleton
class Campaigns {
    private static final int MOST_CACHED = 64;

    private final TestDirectory directory;
    private final Tables tables;
    private final SavedCurves savedCurves;
    private final CurvePicks picks;
    private final Store store;
    private final Documents<StoredCampaign> stored;
    private final CalculationPool calculations;
    private final String build;

    /** In the order of their last use. */
    private final Map<String, CampaignCache> caches = new LinkedHashMap<>(MOST_CACHED, 1, true);

    Campaigns(
            TestDirectory directory,
            Tables tables,
            SavedCurves savedCurves,
            CurvePicks picks,
            Store store,
            CalculationPool calculations,
            @ConfigProperty(name = "quarkus.application.version") String build) {
        this.directory = directory;
        this.tables = tables;
        this.savedCurves = savedCurves;
        this.picks = picks;
        this.store = store;
        this.stored = store.documents(StoredCampaign.COLLECTION, StoredCampaign.class);
        this.calculations = calculations;
        this.build = build;
    }

    /** Returns the inputs of every campaign, by name. */
    SortedMap<String, CampaignInputs> inputs() {
        Map<String, Tables.Table> imported = Map.copyOf(tables.all());
        Map<String, List<TestSummary>> members = new HashMap<>();
        imported.keySet().forEach(name -> members.put(name, new ArrayList<>()));
        for (TestSummary test : directory.all()) {
            if (test.campaign() != null) {
                members.computeIfAbsent(test.campaign(), name -> new ArrayList<>()).add(test);
            }
        }
        Map<String, List<SavedCurve>> curves =
                savedCurves.all().stream().collect(Collectors.groupingBy(SavedCurve::getCampaign));
        SortedMap<String, CampaignInputs> all = new TreeMap<>();
        members.forEach(
                (name, tests) ->
                        all.put(
                                name,
                                new CampaignInputs(
                                        name,
                                        imported.get(name),
                                        tests,
                                        curves.getOrDefault(name, List.of()),
                                        picks.of(name))));
        return all;
    }

    /** Returns once the inputs hold all that any replica has written so far. */
    void catchUp() {
        tables.catchUp();
        directory.catchUp();
        savedCurves.catchUp();
        picks.catchUp();
    }

    String build() {
        return build;
    }

    /** Returns a result whose design values hold at the given survival and confidence. */
    CampaignResult result(String name, Reliability reliability) {
        CampaignResult usual = result(name);
        return reliability.equals(Reliability.USUAL)
                ? usual
                : calculations.run(() -> usual.at(reliability));
    }

    /** Returns a result that is never behind the campaign's tests, table and pick. */
    CampaignResult result(String name) {
        tables.catchUp();
        picks.catchUp();
        CampaignInputs inputs = inputs().get(name);
        if (inputs == null) {
            throw ProblemException.notFound(
                    "There is no campaign "
                            + name
                            + ". Name it in a test's definition, or import a table.");
        }
        Optional<StoredCampaign> found;
        try {
            found = findStored(inputs);
        } catch (MongoException storeAway) {
            found = Optional.empty(); // an imported table needs no store
        }
        return found.orElseGet(() -> compute(inputs)).result();
    }

    /** Returns the stored result if computing it again would give the same. */
    Optional<StoredCampaign> findStored(CampaignInputs inputs) {
        return inputs.hasRunningTests()
                ? Optional.empty()
                : stored.find(inputs.name())
                        .filter(
                                found ->
                                        inputs.digest().equals(found.inputs())
                                                && build.equals(found.build()));
    }

    StoredCampaign compute(CampaignInputs inputs) {
        CampaignCache.Computed computed = cache(inputs).compute(inputs);
        return new StoredCampaign(
                computed.complete() ? inputs.digest() : null,
                StoredCampaign.digest(inputs.tests()),
                build,
                computed.result());
    }

    /** A campaign with running tests keeps its cache, as it is computed again every few seconds. */
    private synchronized CampaignCache cache(CampaignInputs inputs) {
        CampaignCache cache =
                caches.computeIfAbsent(
                        inputs.name(), name -> new CampaignCache(store, calculations));
        cache.hasRunningTests = inputs.hasRunningTests();
        if (caches.size() > MOST_CACHED) {
            caches.values().stream()
                    .filter(held -> !held.hasRunningTests)
                    .findFirst()
                    .ifPresent(caches.values()::remove);
        }
        return cache;
    }
}
