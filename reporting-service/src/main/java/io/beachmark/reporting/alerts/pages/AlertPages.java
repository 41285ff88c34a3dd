package io.beachmark.reporting.alerts.pages;

import io.beachmark.kit.access.Roles;
import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.alerts.AlertDirectory;
import io.beachmark.reporting.alerts.AlertFilter;
import io.beachmark.reporting.alerts.AlertRow;
import io.beachmark.reporting.notifications.NotificationRow;
import io.beachmark.reporting.notifications.Outbox;
import io.beachmark.reporting.ui.Listing;
import io.beachmark.reporting.ui.Search;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves the list of alerts and the page of each. */
@Path("/alerts")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.TEXT_HTML)
@Blocking
class AlertPages {
    private static final int ROWS_PER_PAGE = 25;

    private final AlertDirectory alertDirectory;
    private final Outbox outbox;

    AlertPages(AlertDirectory alertDirectory, Outbox outbox) {
        this.alertDirectory = alertDirectory;
        this.outbox = outbox;
    }

    @CheckedTemplate(basePath = "alerts")
    static class Templates {
        static native TemplateInstance list(
                AlertList view, Listing<AlertRow> rows, List<SilenceRow> silences);

        static native TemplateInstance alert(AlertView view);
    }

    @GET
    public TemplateInstance list(
            @BeanParam AlertFilter filter, @RestQuery @Nullable String q, UriInfo request) {
        AlertList view = new AlertList(alertDirectory.all(), filter, new Search(q));
        return Templates.list(
                view,
                Listing.of(view.matches(), ROWS_PER_PAGE, request).map(AlertRow::new),
                alertDirectory.silences().stream().map(SilenceRow::new).toList());
    }

    @GET
    @Path("{id}")
    public TemplateInstance alert(String id) {
        Alert alert = alertDirectory.require(id);
        return Templates.alert(
                new AlertView(
                        new AlertRow(alert),
                        outbox.ofAlert(id).stream()
                                .map(sent -> new NotificationRow(sent, null))
                                .toList(),
                        alertDirectory.silences().stream()
                                .filter(silence -> silence.covers(alert))
                                .map(SilenceRow::new)
                                .toList()));
    }
}
