package io.beachmark.analysis.campaigns;

import io.beachmark.events.CampaignTable;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.http.RequestBodies;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.sn.Reliability;
import io.beachmark.results.CampaignFits;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.CampaignSummary;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The routes of campaigns and their tables. */
@Path("/api/v1/analysis/campaigns")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
class CampaignsResource {
    /** What was imported, and where the campaign's result is. */
    record ImportReceipt(String name, int specimens, String result, List<Warning> warnings) {}

    private final Campaigns campaigns;
    private final CampaignPublisher publisher;
    private final Tables tables;
    private final CurvePicks picks;
    private final SecurityIdentity caller;

    CampaignsResource(
            Campaigns campaigns,
            CampaignPublisher publisher,
            Tables tables,
            CurvePicks picks,
            SecurityIdentity caller) {
        this.publisher = publisher;
        this.campaigns = campaigns;
        this.tables = tables;
        this.picks = picks;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the campaigns")
    public Page<CampaignSummary> campaigns(@BeanParam Paging paging) {
        return paging.of(
                campaigns.inputs().values().stream().map(CampaignInputs::summary).toList());
    }

    @GET
    @Path("{name}")
    @Operation(summary = "Get a campaign's fits, ranking of hypotheses and comparison of series")
    public CampaignResult campaign(
            String name,
            @RestQuery @Nullable String survivalPercent,
            @RestQuery @Nullable String confidencePercent) {
        return campaigns.result(name, Reliability.parse(survivalPercent, confidencePercent));
    }

    @PUT
    @Path("{name}/pick")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Pick the fit that stands for a campaign in place of the recommended one")
    public CampaignFits.Pick pickCurve(String name, CampaignFits.@Nullable Pick pick) {
        CampaignFits.Pick given = Require.present("body", pick);
        CampaignFits fits = campaigns.result(name).fits();
        Require.that(
                fits != null && fits.fitted(given.fit()).isPresent(),
                "fit",
                "is not one that this campaign's specimens give");
        picks.put(name, given, caller.getPrincipal().getName());
        publisher.publishIndex();
        return given;
    }

    @DELETE
    @Path("{name}/pick")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Go back to a campaign's recommended curve")
    public void withdrawPick(String name) {
        campaigns.result(name);
        picks.withdraw(name, caller.getPrincipal().getName());
        publisher.publishIndex();
    }

    @PUT
    @Path("{name}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Import a table of finished specimens")
    public RestResponse<ImportReceipt> importTable(String name, @Nullable CampaignTable table) {
        return accept(name, Require.present("body", table), List.of());
    }

    /**
     * Imports a CSV file or a workbook. It takes the place of an earlier table only when told to.
     */
    @POST
    @Path("{name}/imports")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Import a table from a CSV file or a workbook")
    public RestResponse<ImportReceipt> importFile(
            String name,
            @BeanParam ImportOptions options,
            @RestQuery @Nullable String replace,
            @RestQuery @Nullable String simulated,
            @HeaderParam("Content-Encoding") @Nullable String encoding,
            InputStream body)
            throws IOException {
        SpecimenSheet sheet = new SpecimenSheet(RequestBodies.bytes(body, encoding), options);
        CampaignTable table = sheet.table(ImportOptions.flag("simulated", simulated));
        if (!ImportOptions.flag("replace", replace)
                && tables.find(name)
                        .filter(earlier -> !earlier.source().equals(table))
                        .isPresent()) {
            throw new ProblemException(
                    409,
                    "Campaign "
                            + name
                            + " has another table. Choose to replace it, or use another name.");
        }
        return accept(name, table, sheet.warnings());
    }

    @GET
    @Path("{name}/table")
    @Operation(summary = "Get a campaign's imported table")
    public CampaignTable table(String name) {
        return tables.find(name)
                .orElseThrow(
                        () ->
                                ProblemException.notFound(
                                        "Campaign " + name + " has no imported table."))
                .source();
    }

    @DELETE
    @Path("{name}/table")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Remove a campaign's imported table")
    public void removeTable(String name) {
        table(name);
        tables.remove(name, caller.getPrincipal().getName());
        if (!campaigns.inputs().containsKey(name)) {
            picks.withdraw(
                    name, caller.getPrincipal().getName()); // a later campaign may take the name
        }
        publisher.publishIndex();
    }

    private RestResponse<ImportReceipt> accept(
            String name, CampaignTable table, List<Warning> warnings) {
        boolean created = tables.put(name, table, caller.getPrincipal().getName());
        publisher.publishIndex();
        String result =
                "/api/v1/analysis/campaigns/"
                        + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
        return RestResponse.status(
                created ? RestResponse.Status.CREATED : RestResponse.Status.OK,
                new ImportReceipt(name, table.getSpecimensCount(), result, warnings));
    }
}
