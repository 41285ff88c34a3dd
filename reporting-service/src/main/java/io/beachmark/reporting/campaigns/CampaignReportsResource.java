package io.beachmark.reporting.campaigns;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.results.ResultStore;
import io.beachmark.mechanics.sn.Reliability;
import io.beachmark.reporting.inspections.InspectionRow;
import io.beachmark.reporting.inspections.TestInspections;
import io.beachmark.reporting.reports.Downloads;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.TestResult;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Serves the report of a campaign. */
@Path("/api/v1/reports/campaigns")
@RolesAllowed(Roles.VIEWER)
class CampaignReportsResource {
    private final CampaignResults campaigns;
    private final ResultStore store;
    private final TestInspections inspections;

    CampaignReportsResource(
            CampaignResults campaigns, ResultStore store, TestInspections inspections) {
        this.inspections = inspections;
        this.campaigns = campaigns;
        this.store = store;
    }

    @CheckedTemplate(basePath = "reports")
    static class Templates {
        static native TemplateInstance campaign(CampaignReport report);
    }

    @GET
    @Path("{name}.pdf")
    @Operation(summary = "Download a campaign's report")
    public RestResponse<byte[]> pdf(
            String name,
            @RestQuery @Nullable String survivalPercent,
            @RestQuery @Nullable String confidencePercent) {
        CampaignReport report = report(name, Reliability.parse(survivalPercent, confidencePercent));
        return Downloads.pdf(report.fileName(), Templates.campaign(report));
    }

    @GET
    @Path("{name}.xlsx")
    @Operation(summary = "Download a campaign's tables as a workbook")
    public RestResponse<byte[]> workbook(
            String name,
            @RestQuery @Nullable String survivalPercent,
            @RestQuery @Nullable String confidencePercent) {
        CampaignReport report = report(name, Reliability.parse(survivalPercent, confidencePercent));
        return Downloads.xlsx(report.fileName(), report.tables());
    }

    @GET
    @Path("{name}.csv")
    @Operation(summary = "Download one of a campaign's tables")
    public RestResponse<byte[]> csv(
            String name,
            @RestQuery @Nullable String table,
            @RestQuery @Nullable String survivalPercent,
            @RestQuery @Nullable String confidencePercent) {
        CampaignReport report = report(name, Reliability.parse(survivalPercent, confidencePercent));
        return Downloads.csv(report.fileName(), report.tables(), table);
    }

    private CampaignReport report(String name, Reliability reliability) {
        CampaignResult result = campaigns.result(name, reliability);
        List<TestResult> tests =
                result.specimens().stream()
                        .filter(member -> !member.imported())
                        .flatMap(member -> store.result(member.id()).stream())
                        .toList();
        List<InspectionRow> signed =
                tests.stream()
                        .flatMap(test -> inspections.of(test).stream())
                        .flatMap(specimen -> specimen.dossier().inspections().stream())
                        .distinct()
                        .map(InspectionRow::new)
                        .filter(InspectionRow::counts)
                        .toList();
        return new CampaignReport(result, reliability, tests, signed);
    }
}
