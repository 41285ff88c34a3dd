package io.beachmark.reporting.inspections;

import io.beachmark.kit.access.Roles;
import io.beachmark.reporting.reports.Downloads;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestResponse;

/** Serves the report of an inspection. */
@Path("/api/v1/reports/inspections")
@RolesAllowed(Roles.VIEWER)
class InspectionReports {
    @CheckedTemplate(basePath = "inspections")
    static class Templates {
        static native TemplateInstance report(RecordView view);
    }

    private final Records records;

    InspectionReports(Records records) {
        this.records = records;
    }

    @GET
    @Path("{id}.pdf")
    @Operation(summary = "Download an inspection's report")
    public RestResponse<byte[]> pdf(String id) {
        RecordView view = records.view(id);
        return Downloads.pdf(
                "inspection-" + id + (view.record().inspection().simulated() ? "-simulated" : ""),
                Templates.report(view));
    }
}
