package io.beachmark.reporting.results;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Choices;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.kit.results.ResultStore;
import io.beachmark.kit.results.TestDirectory;
import io.beachmark.results.RigAdvice;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestRevision;
import io.beachmark.results.TestState;
import io.beachmark.results.TestSummary;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Comparator;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves what the workers have computed. */
@Path("/api/v1/results/tests")
@RolesAllowed(Roles.VIEWER)
class ResultsResource {
    private static final Comparator<TestSummary> NEWEST_FIRST =
            Comparator.comparing(TestSummary::definedAt).reversed().thenComparing(TestSummary::id);

    private final ResultStore store;
    private final TestDirectory directory;

    ResultsResource(ResultStore store, TestDirectory directory) {
        this.store = store;
        this.directory = directory;
    }

    @GET
    public Page<TestSummary> list(
            @RestQuery @Nullable String machine,
            @RestQuery @Nullable String campaign,
            @RestQuery @Nullable String state,
            @BeanParam Paging paging) {
        TestState wanted = Choices.of("state", state, TestState.class);
        return paging.of(
                directory.all().stream()
                        .filter(test -> machine == null || machine.equals(test.machine()))
                        .filter(test -> campaign == null || campaign.equals(test.campaign()))
                        .filter(test -> wanted == null || wanted == test.state())
                        .sorted(NEWEST_FIRST)
                        .toList());
    }

    @GET
    @Path("{id}")
    @RolesAllowed({Roles.VIEWER, Roles.MACHINE})
    public TestResult result(String id) {
        return store.result(id).orElseThrow(() -> NotFound.result(id));
    }

    @GET
    @Path("{id}/charts")
    public TestCharts charts(String id) {
        return store.charts(id).orElseThrow(() -> NotFound.result(id));
    }

    /** Returns a revision: the current one, or an earlier one as it stood when it was corrected. */
    @GET
    @Path("{id}/revisions/{revision: \\d{1,9}}")
    public TestResult revision(String id, int revision) {
        return store.result(id)
                .filter(current -> current.revision() == revision)
                .or(() -> store.revision(id, revision).map(TestRevision::result))
                .orElseThrow(() -> NotFound.revision(id, revision));
    }

    @GET
    @Path("{id}/advice")
    @RolesAllowed({Roles.VIEWER, Roles.MACHINE})
    public RigAdvice advice(String id) {
        return RigAdvice.of(result(id));
    }
}
