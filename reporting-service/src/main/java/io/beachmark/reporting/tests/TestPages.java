package io.beachmark.reporting.tests;

import static java.util.Objects.requireNonNullElse;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Choices;
import io.beachmark.kit.results.ResultStore;
import io.beachmark.kit.results.TestDirectory;
import io.beachmark.reporting.alerts.AlertDirectory;
import io.beachmark.reporting.inspections.TestInspections;
import io.beachmark.reporting.results.NotFound;
import io.beachmark.reporting.ui.Links;
import io.beachmark.reporting.ui.Listing;
import io.beachmark.reporting.ui.Search;
import io.beachmark.reporting.ui.TestRow;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestRevision;
import io.beachmark.results.TestState;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Serves the list of tests and the page of each, also as it was in an earlier revision. */
@Path("/tests")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.TEXT_HTML)
@Blocking
class TestPages {
    private static final int ROWS_PER_PAGE = 50;

    private final TestDirectory directory;
    private final ResultStore store;
    private final AlertDirectory alerts;
    private final TestInspections inspections;

    TestPages(
            TestDirectory directory,
            ResultStore store,
            AlertDirectory alerts,
            TestInspections inspections) {
        this.directory = directory;
        this.store = store;
        this.alerts = alerts;
        this.inspections = inspections;
    }

    @CheckedTemplate(basePath = "tests")
    static class Templates {
        static native TemplateInstance list(TestFilter filter, Listing<TestRow> rows);

        static native TemplateInstance test(TestView view);

        static native TemplateInstance awaited(String id);

        static native TemplateInstance revision(TestView view);
    }

    @GET
    public TemplateInstance list(
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String machine,
            @RestQuery @Nullable String campaign,
            UriInfo request) {
        TestFilter filter =
                new TestFilter(
                        List.copyOf(directory.all()),
                        new Search(q),
                        Choices.of("state", state, TestState.class),
                        requireNonNullElse(machine, ""),
                        requireNonNullElse(campaign, ""));
        return Templates.list(
                filter, Listing.of(filter.matches(), ROWS_PER_PAGE, request).map(TestRow::new));
    }

    /** Shows a test. One without a result gets a page that turns into it when there is one. */
    @GET
    @Path("{id}")
    public RestResponse<TemplateInstance> test(String id) {
        TestResult result = store.result(id).orElse(null);
        if (result == null) {
            return RestResponse.status(RestResponse.Status.NOT_FOUND, Templates.awaited(id));
        }
        TestView view = TestView.of(result, store.charts(id).orElse(null), alerts.ofTest(id));
        return RestResponse.ok(Templates.test(view.with(inspections.of(result).orElse(null))));
    }

    /** Shows a test as it stood when its definition was corrected. */
    @GET
    @Path("{id}/revisions/{revision: \\d{1,9}}")
    public RestResponse<TemplateInstance> revision(String id, int revision) {
        if (store.result(id).filter(current -> current.revision() == revision).isPresent()) {
            return RestResponse.seeOther(URI.create(Links.test(id)));
        }
        TestRevision old =
                store.revision(id, revision).orElseThrow(() -> NotFound.revision(id, revision));
        return RestResponse.ok(
                Templates.revision(TestView.of(old.result(), old.charts(), List.of())));
    }
}
