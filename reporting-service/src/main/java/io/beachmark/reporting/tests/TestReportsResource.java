package io.beachmark.reporting.tests;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.results.ResultStore;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.reporting.alerts.AlertDirectory;
import io.beachmark.reporting.inspections.TestInspections;
import io.beachmark.reporting.reports.Downloads;
import io.beachmark.reporting.results.NotFound;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestRevision;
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

/** Serves the report of a test: of its current revision, unless an earlier one is asked for. */
@Path("/api/v1/reports/tests")
@RolesAllowed(Roles.VIEWER)
class TestReportsResource {
    private final ResultStore store;
    private final AlertDirectory alerts;
    private final TestInspections inspections;

    TestReportsResource(ResultStore store, AlertDirectory alerts, TestInspections inspections) {
        this.store = store;
        this.alerts = alerts;
        this.inspections = inspections;
    }

    @CheckedTemplate(basePath = "reports")
    static class Templates {
        static native TemplateInstance test(TestReport report);
    }

    @GET
    @Path("{id}.pdf")
    @Operation(summary = "Download a test's report")
    public RestResponse<byte[]> pdf(String id, @RestQuery @Nullable String revision) {
        TestReport report = report(id, revision);
        return Downloads.pdf(report.fileName(), Templates.test(report));
    }

    @GET
    @Path("{id}.xlsx")
    @Operation(summary = "Download a test's tables as a workbook")
    public RestResponse<byte[]> workbook(String id, @RestQuery @Nullable String revision) {
        TestReport report = report(id, revision);
        return Downloads.xlsx(report.fileName(), report.tables());
    }

    @GET
    @Path("{id}.csv")
    @Operation(summary = "Download one of a test's tables")
    public RestResponse<byte[]> csv(
            String id, @RestQuery @Nullable String revision, @RestQuery @Nullable String table) {
        TestReport report = report(id, revision);
        return Downloads.csv(report.fileName(), report.tables(), table);
    }

    private TestReport report(String id, @Nullable String revision) {
        TestResult current = store.result(id).orElseThrow(() -> NotFound.result(id));
        if (revision != null && !revision.matches("\\d{1,9}")) {
            throw new InvalidInputException("revision", "must be a whole number");
        }
        int number = revision == null ? current.revision() : Integer.parseInt(revision);
        if (number == current.revision()) {
            TestCharts history = store.charts(id).orElseThrow(() -> NotFound.result(id));
            TestView view = TestView.of(current, history, alerts.ofTest(id));
            return new TestReport(view.with(inspections.of(current).orElse(null)), false);
        }
        TestRevision earlier =
                store.revision(id, number).orElseThrow(() -> NotFound.revision(id, number));
        TestView view = TestView.of(earlier.result(), earlier.charts(), List.of());
        return new TestReport(view, true);
    }
}
