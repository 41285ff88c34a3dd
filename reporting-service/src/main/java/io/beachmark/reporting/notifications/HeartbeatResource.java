package io.beachmark.reporting.notifications;

import io.beachmark.events.HeartbeatSetup;
import io.beachmark.events.NotificationEvent;
import io.beachmark.events.NotificationEvent.Removed;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.Require;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Lets an administrator name the outside monitor that notices when the lab is dead. */
@Path("/api/v1/notifications/heartbeat")
@RolesAllowed(Roles.ADMINISTRATOR)
class HeartbeatResource {
    private static final String SUBJECT = "heartbeat";
    private static final long LONGEST_SECONDS = Duration.ofDays(1).toSeconds();

    private final NotificationLog log;

    HeartbeatResource(NotificationLog log) {
        this.log = log;
    }

    @GET
    public Heartbeat.Shown heartbeat() {
        return log.latest()
                .heartbeat()
                .orElseThrow(() -> ProblemException.notFound("No heartbeat is set."))
                .shown();
    }

    /** Starts or changes the heartbeat. The URL carries over unless it is given. */
    @PUT
    public Heartbeat.Shown setHeartbeat(@Nullable HeartbeatSetup body) {
        HeartbeatSetup asked = Require.present("url", body);
        Require.that(
                asked.getIntervalSeconds() <= LONGEST_SECONDS,
                "intervalSeconds",
                "must be at most " + LONGEST_SECONDS + ", which is a day");
        String url =
                asked.getUrl().isBlank()
                        ? log.latest().heartbeat().map(before -> before.setup().getUrl()).orElse("")
                        : asked.getUrl().strip();
        DestinationWithSecrets.checkUrl(url);
        log.write(
                SUBJECT,
                NotificationEvent.newBuilder().setHeartbeatSet(asked.toBuilder().setUrl(url)));
        return heartbeat();
    }

    @DELETE
    public void removeHeartbeat() {
        log.write(
                SUBJECT,
                NotificationEvent.newBuilder().setHeartbeatRemoved(Removed.getDefaultInstance()));
    }
}
