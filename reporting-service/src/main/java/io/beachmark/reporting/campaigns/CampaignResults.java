package io.beachmark.reporting.campaigns;

import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.calculators.CalculationPool;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.results.TestDirectory;
import io.beachmark.kit.store.Documents;
import io.beachmark.kit.store.Store;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.sn.Reliability;
import io.beachmark.reporting.clients.AnalysisClient;
import io.beachmark.results.CampaignIndex;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.CampaignSummary;
import io.beachmark.results.StoredCampaign;
import io.beachmark.results.TestSummary;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/**
 * Reads campaigns from the store, so that their pages and reports work while the workers are away.
 * Only in the moments after a change or an upgrade, when the stored result is behind, is a worker
 * asked.
 */
@Singleton
class CampaignResults {
    private static final Warning OUT_OF_DATE =
            new Warning(
                    "out-of-date",
                    "The campaign has changed since these results were computed, and the analysis"
                            + " service is not available to compute them again.");

    private static final Warning EARLIER_BUILD =
            new Warning(
                    "out-of-date",
                    "These results were computed by an earlier build of Beachmark, and the analysis service is not available to compute them again.");

    private final Documents<CampaignIndex> index;
    private final Documents<StoredCampaign> results;
    private final TestDirectory directory;
    private final AnalysisClient analysis;
    private final CalculationPool calculations;
    private final String version;

    CampaignResults(
            Store store,
            TestDirectory directory,
            @RestClient AnalysisClient analysis,
            CalculationPool calculations,
            @ConfigProperty(name = "quarkus.application.version") String version) {
        this.calculations = calculations;
        this.version = version;
        this.index = store.documents(CampaignIndex.COLLECTION, CampaignIndex.class);
        this.results = store.documents(StoredCampaign.COLLECTION, StoredCampaign.class);
        this.directory = directory;
        this.analysis = analysis;
    }

    /** Lists the campaigns by name. */
    List<CampaignSummary> summaries() {
        return index.find(CampaignIndex.ID)
                .map(CampaignIndex::summaries)
                .orElseGet(this::askForSummaries);
    }

    /** Returns a result whose design values hold at the given survival and confidence. */
    CampaignResult result(String name, Reliability reliability) {
        CampaignResult usual = result(name);
        return reliability.equals(Reliability.USUAL)
                ? usual
                : calculations.run(() -> usual.at(reliability));
    }

    private CampaignResult result(String name) {
        StoredCampaign stored = results.find(name).orElse(null);
        if (stored == null) {
            return analysis.campaign(name);
        }
        List<TestSummary> tests =
                directory.all().stream().filter(test -> name.equals(test.campaign())).toList();
        CampaignIndex all = index.find(CampaignIndex.ID).orElse(null);
        boolean earlierBuild = all != null && !stored.isOfCurrentBuild(all, version);
        if (all != null && !earlierBuild && stored.isCurrent(all, tests)) {
            return stored.result();
        }
        try {
            return analysis.campaign(name);
        } catch (UnavailableException | ProblemException e) {
            if (e instanceof ProblemException refusal && refusal.problem().status() != 503) {
                throw e;
            }
            return stored.result().withWarning(earlierBuild ? EARLIER_BUILD : OUT_OF_DATE);
        }
    }

    /** For a database that has just been dropped. */
    private List<CampaignSummary> askForSummaries() {
        List<CampaignSummary> all = new ArrayList<>();
        Integer offset = 0;
        while (offset != null) {
            Page<CampaignSummary> page = analysis.campaigns(1000, offset);
            all.addAll(page.items());
            offset = page.nextOffset();
        }
        return all;
    }
}
