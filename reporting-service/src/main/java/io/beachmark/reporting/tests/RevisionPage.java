package io.beachmark.reporting.tests;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.results.ResultStore;
import io.beachmark.reporting.ui.Links;
import io.beachmark.results.TestRevision;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.util.List;
import org.jboss.resteasy.reactive.RestResponse;

/** Serves a test as it stood when its definition was corrected. */
@Path("/tests")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.TEXT_HTML)
@Blocking
class RevisionPage {
    private final ResultStore store;

    RevisionPage(ResultStore store) {
        this.store = store;
    }

    @CheckedTemplate(basePath = "tests")
    static class Templates {
        static native TemplateInstance revision(TestView view);
    }

    @GET
    @Path("{id}/revisions/{revision: \\d{1,9}}")
    public RestResponse<TemplateInstance> show(String id, int revision) {
        if (store.result(id).filter(current -> current.revision() == revision).isPresent()) {
            return RestResponse.seeOther(URI.create(Links.test(id)));
        }
        String missing = "Test " + id + " has no revision " + revision + ".";
        TestRevision old =
                store.revision(id, revision).orElseThrow(() -> ProblemException.notFound(missing));
        return RestResponse.ok(
                Templates.revision(TestView.of(old.result(), old.charts(), List.of())));
    }
}
