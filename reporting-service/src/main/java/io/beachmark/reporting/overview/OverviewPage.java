package io.beachmark.reporting.overview;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Choices;
import io.beachmark.kit.results.TestDirectory;
import io.beachmark.reporting.alerts.AlertDirectory;
import io.beachmark.reporting.health.AlertPath;
import io.beachmark.reporting.health.PathFault;
import io.beachmark.reporting.ui.Listing;
import io.beachmark.reporting.ui.Search;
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
import java.util.Objects;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves the lab overview, from memory alone. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.TEXT_HTML)
@Blocking
class OverviewPage {
    static final int TILES_PER_PAGE = 48;

    private final TestDirectory directory;
    private final AlertDirectory alerts;
    private final AlertPath path;

    OverviewPage(TestDirectory directory, AlertDirectory alerts, AlertPath path) {
        this.path = path;
        this.directory = directory;
        this.alerts = alerts;
    }

    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance lab(
                Overview lab,
                Listing<MachineTile> tiles,
                MachineFilter filter,
                List<PathFault> faults,
                String address);
    }

    @GET
    public TemplateInstance show(
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String campaign,
            @RestQuery @Nullable String period,
            UriInfo request) {
        Overview lab =
                Overview.of(
                        List.copyOf(directory.all()),
                        alerts.all(),
                        Choices.of("period", period, Period.class),
                        Instant.now());
        MachineFilter filter =
                new MachineFilter(
                        lab.machines(),
                        new Search(q),
                        Choices.of("state", state, MachineFilter.State.class),
                        Objects.requireNonNullElse(campaign, ""));
        Listing<MachineTile> tiles = Listing.of(filter.matches(), TILES_PER_PAGE, request);
        String address = request.getBaseUri().toString().replaceFirst("/$", "");
        return Templates.lab(lab, tiles, filter, path.faults(), address);
    }
}
