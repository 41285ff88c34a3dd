package io.beachmark.reporting.inspections;

import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.ndt.acceptance.RuleSet;
import io.beachmark.reporting.gateway.Services;
import io.beachmark.reporting.ui.Links;
import io.beachmark.results.inspections.Dossier;
import io.beachmark.results.inspections.InspectionRecord;
import io.beachmark.results.inspections.InspectionSummary;
import io.beachmark.results.inspections.SavedStudy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ndt service's API as the pages need it. It answers with what was written a moment ago. */
@Singleton
class Ndt {
    static final String API = "/api/v1/ndt";

    record Summaries(List<InspectionSummary> items, int total) {}

    record Studies(List<SavedStudy> items) {}

    private final Services services;

    Ndt(Services services) {
        this.services = services;
    }

    InspectionRecord inspection(String id) {
        return services.get(API + "/inspections/" + Links.encode(id), InspectionRecord.class);
    }

    /** Lists inspections by a query that is already encoded. */
    Summaries inspections(String query) {
        return services.get(API + "/inspections?" + query, Summaries.class);
    }

    Optional<InspectionRecord> newest(String query) {
        return inspections(query + "&limit=1").items().stream()
                .findFirst()
                .map(found -> inspection(found.id()));
    }

    Optional<Dossier> dossier(String specimen) {
        try {
            return Optional.of(services.get(API + Addresses.specimen(specimen), Dossier.class));
        } catch (ProblemException refusal) {
            if (refusal.problem().status() != 404) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    RuleSet rules(@Nullable String version) {
        return services.get(
                API + "/rules" + (version == null ? "" : "/versions/" + Links.encode(version)),
                RuleSet.class);
    }

    List<SavedStudy> studies() {
        return services.get(API + "/pod-studies?limit=1000", Studies.class).items();
    }
}
