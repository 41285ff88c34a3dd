package io.beachmark.reporting.clients;

import io.beachmark.kit.http.Page;
import io.beachmark.mechanics.ndt.acceptance.RuleSet;
import io.beachmark.results.inspections.Dossier;
import io.beachmark.results.inspections.InspectionRecord;
import io.beachmark.results.inspections.InspectionSummary;
import io.beachmark.results.inspections.SavedStudy;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Map;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestQuery;

/** The ndt service's routes that pages need. They answer with what was written a moment ago. */
@RegisterRestClient(configKey = "ndt")
@ServiceCall("ndt")
public interface NdtClient extends ServiceClient {
    String API = "/api/v1/ndt";

    /** Lists the inspections that match a filter, by the name of each query parameter. */
    @GET
    @Path(API + "/inspections")
    Page<InspectionSummary> inspections(
            @RestQuery Map<String, String> filter, @RestQuery int limit, @RestQuery int offset);

    @GET
    @Path(API + "/inspections/{id}")
    InspectionRecord inspection(String id);

    @GET
    @Path(API + "/specimens/{specimen}")
    Dossier dossier(String specimen);

    @GET
    @Path(API + "/rules")
    RuleSet currentRules();

    @GET
    @Path(API + "/rules/versions/{version}")
    RuleSet rules(String version);

    @GET
    @Path(API + "/pod-studies")
    Page<SavedStudy> studies(@RestQuery int limit);
}
