package io.beachmark.reporting.notifications;

import io.beachmark.events.Events;
import io.beachmark.events.NotificationEvent;
import io.beachmark.events.NotificationEvent.Removed;
import io.beachmark.events.RouteSetup;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.Require;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Lets an administrator say which alerts go where. */
@Path("/api/v1/notifications/routes")
@RolesAllowed(Roles.ADMINISTRATOR)
class RoutesResource {
    private static final long LONGEST_MINUTES = Duration.ofDays(7).toMinutes();

    private final NotificationLog log;

    RoutesResource(NotificationLog log) {
        this.log = log;
    }

    @GET
    public Page<AlertRoute> list(@BeanParam Paging paging) {
        return paging.of(log.read().routes());
    }

    /** Makes or changes a route. It applies to the alerts that are raised from now on. */
    @PUT
    @Path("{id}")
    public AlertRoute setRoute(String id, @Nullable RouteSetup body) {
        Events.requireId("id", id);
        RouteSetup setup = Require.present("destination", body);
        Require.that(
                log.latest().receiver(setup.getDestination()).isPresent(),
                "destination",
                "must be the id of a destination");
        Require.that(
                setup.getEscalateAfterMinutes() <= LONGEST_MINUTES,
                "escalateAfterMinutes",
                "must be at most " + LONGEST_MINUTES + ", which is 7 days");
        for (int i = 0; i < setup.getTypesCount(); i++) {
            Require.that(
                    setup.getTypes(i).matches("[a-z0-9-]+"),
                    "types[" + i + "]",
                    "must be written like specimen-failed");
        }
        log.write(id, NotificationEvent.newBuilder().setRouteSet(setup));
        return AlertRoute.of(id, setup);
    }

    @DELETE
    @Path("{id}")
    public void removeRoute(String id) {
        if (log.latest().routes().stream().noneMatch(route -> route.id().equals(id))) {
            throw ProblemException.notFound("There is no route " + id + ".");
        }
        log.write(id, NotificationEvent.newBuilder().setRouteRemoved(Removed.getDefaultInstance()));
    }
}
