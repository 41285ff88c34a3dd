package io.beachmark.reporting.pages.overview;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.results.TestDirectory;
import io.beachmark.reporting.alerts.AlertBook;
import io.beachmark.reporting.pages.view.Listing;
import io.beachmark.reporting.pages.view.Search;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves the lab overview, from memory alone. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.TEXT_HTML)
@Blocking
class OverviewPage {
    private static final int TILES_PER_PAGE = 60;

    private final TestDirectory directory;
    private final AlertBook alerts;

    OverviewPage(TestDirectory directory, AlertBook alerts) {
        this.directory = directory;
        this.alerts = alerts;
    }

    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance lab(
                Overview lab, Listing<MachineTile> tiles, Search search, String address);
    }

    @GET
    public TemplateInstance show(@RestQuery @Nullable String q, UriInfo request) {
        Overview lab = Overview.of(List.copyOf(directory.all()), alerts.all(), Instant.now());
        Search search = new Search(q);
        List<MachineTile> tiles = lab.machines().stream().filter(t -> t.matches(search)).toList();
        String address = request.getBaseUri().toString().replaceFirst("/$", "");
        return Templates.lab(lab, Listing.of(tiles, TILES_PER_PAGE, request), search, address);
    }
}
