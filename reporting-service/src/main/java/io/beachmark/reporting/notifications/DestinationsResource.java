package io.beachmark.reporting.notifications;

import io.beachmark.events.DestinationSetup;
import io.beachmark.events.Events;
import io.beachmark.events.NotificationEvent;
import io.beachmark.events.NotificationEvent.Removed;
import io.beachmark.events.NotificationEvent.TestRequested;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.Require;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Lets an administrator say where alerts can be sent. */
@Path("/api/v1/notifications/destinations")
@RolesAllowed(Roles.ADMINISTRATOR)
class DestinationsResource {
    private final NotificationLog log;

    DestinationsResource(NotificationLog log) {
        this.log = log;
    }

    @GET
    public Page<Destination> list(@BeanParam Paging paging) {
        return paging.of(log.read().receivers().stream().map(to -> to.shown(false)).toList());
    }

    /** Makes or changes a destination. The answer has a webhook's secret only if it is new. */
    @PUT
    @Path("{id}")
    public Destination setDestination(String id, @Nullable DestinationSetup setup) {
        Events.requireId("id", id);
        DestinationWithSecrets before = log.latest().receiver(id).orElse(null);
        DestinationWithSecrets after =
                DestinationWithSecrets.of(id, Require.present("kind", setup), before);
        log.write(id, NotificationEvent.newBuilder().setDestinationSet(after.event()));
        return after.shown(before == null || !before.secret().equals(after.secret()));
    }

    /** Removes a destination with its routes and what it has not been sent yet. */
    @DELETE
    @Path("{id}")
    public void removeDestination(String id) {
        log.write(
                existing(id).id(),
                NotificationEvent.newBuilder().setDestinationRemoved(Removed.getDefaultInstance()));
    }

    @POST
    @Path("{id}/secret")
    public Destination renewSecret(String id) {
        DestinationWithSecrets before = existing(id);
        if (before.secret().isEmpty()) {
            throw new ProblemException(409, "Only a webhook has a secret.");
        }
        DestinationWithSecrets after =
                new DestinationWithSecrets(id, before.setup(), Signatures.newSecret());
        log.write(id, NotificationEvent.newBuilder().setDestinationSet(after.event()));
        return after.shown(true);
    }

    /** Queues a test message, which is tried once. */
    @POST
    @Path("{id}/test")
    public RestResponse<Notification> sendTest(String id) {
        TestRequested.Builder request =
                TestRequested.newBuilder().setDestination(existing(id).id());
        String message = UUID.randomUUID().toString();
        log.write(message, NotificationEvent.newBuilder().setTestRequested(request));
        return RestResponse.accepted(log.read().find(message).orElseThrow(() -> missing(id)));
    }

    private DestinationWithSecrets existing(String id) {
        return log.latest().receiver(id).orElseThrow(() -> missing(id));
    }

    private static ProblemException missing(String id) {
        return ProblemException.notFound("There is no destination " + id + ".");
    }
}
