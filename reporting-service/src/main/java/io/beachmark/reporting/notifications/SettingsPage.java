package io.beachmark.reporting.notifications;

import io.beachmark.kit.access.Roles;
import io.beachmark.reporting.alerts.AlertDirectory;
import io.beachmark.reporting.alerts.AlertRow;
import io.beachmark.reporting.ui.Listing;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;

/** Serves the administrator's page of destinations, routes and deliveries. */
@Path("/notifications")
@RolesAllowed(Roles.ADMINISTRATOR)
@Produces(MediaType.TEXT_HTML)
@Blocking
class SettingsPage {
    private static final int ROWS_PER_PAGE = 20;

    private final NotificationLog log;
    private final AlertDirectory alertDirectory;
    private final MailSender mail;

    SettingsPage(NotificationLog log, AlertDirectory alertDirectory, MailSender mail) {
        this.alertDirectory = alertDirectory;
        this.log = log;
        this.mail = mail;
    }

    @CheckedTemplate(basePath = "notifications")
    static class Templates {
        static native TemplateInstance settings(
                SettingsView view, Listing<NotificationRow> history);
    }

    @GET
    public TemplateInstance settings(UriInfo request) {
        Outbox outbox = log.read();
        List<Notification> history = outbox.matching(notification -> true);
        return Templates.settings(
                new SettingsView(
                        outbox.receivers(),
                        outbox.routes(),
                        history,
                        mail.isOn(),
                        outbox.heartbeat().map(Heartbeat::shown).orElse(null)),
                Listing.of(history, ROWS_PER_PAGE, request).map(this::row));
    }

    private NotificationRow row(Notification sent) {
        return new NotificationRow(
                sent,
                Optional.ofNullable(sent.alert())
                        .flatMap(alertDirectory::find)
                        .map(AlertRow::new)
                        .orElse(null));
    }
}
