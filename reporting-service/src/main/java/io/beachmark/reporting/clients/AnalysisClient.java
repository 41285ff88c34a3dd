package io.beachmark.reporting.clients;

import io.beachmark.kit.http.Page;
import io.beachmark.mechanics.Warning;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.CampaignSummary;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestQuery;

/** The analysis service's routes that pages need. */
@RegisterRestClient(configKey = "analysis")
@ServiceCall("analysis")
public interface AnalysisClient extends ServiceClient {
    /** What was imported into a campaign. */
    record ImportReceipt(String name, int specimens, List<Warning> warnings) {}

    @GET
    @Path("/api/v1/analysis/campaigns")
    Page<CampaignSummary> campaigns(@RestQuery int limit, @RestQuery int offset);

    @GET
    @Path("/api/v1/analysis/campaigns/{name}")
    CampaignResult campaign(String name);

    @POST
    @Path("/api/v1/analysis/campaigns/{name}/imports")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    ImportReceipt importTable(String name, @RestQuery Map<String, String> options, byte[] file);
}
