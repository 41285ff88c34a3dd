package io.beachmark.reporting.notifications;

import io.beachmark.events.NotificationEvent;
import io.beachmark.events.NotificationEvent.RetryRequested;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Choices;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.reporting.notifications.Notification.State;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Shows who was told of what, the newest first. */
@Path("/api/v1/notifications/deliveries")
@RolesAllowed(Roles.VIEWER)
class DeliveriesResource {
    private final NotificationLog log;

    DeliveriesResource(NotificationLog log) {
        this.log = log;
    }

    @GET
    public Page<Notification> list(
            @RestQuery @Nullable String alert,
            @RestQuery @Nullable String destination,
            @RestQuery @Nullable String state,
            @BeanParam Paging paging) {
        State wanted = Choices.of("state", state, State.class);
        return paging.of(
                log.read()
                        .matching(
                                sent ->
                                        (alert == null || alert.equals(sent.alert()))
                                                && (destination == null
                                                        || destination.equals(sent.destination()))
                                                && (wanted == null || wanted == sent.state())));
    }

    @GET
    @Path("{id}")
    public Notification delivery(String id) {
        return log.latest()
                .find(id)
                .orElseThrow(() -> ProblemException.notFound("There is no such delivery."));
    }

    /** Tries a delivery that has failed again at once. */
    @POST
    @Path("{id}/retry")
    @RolesAllowed(Roles.ADMINISTRATOR)
    public RestResponse<Notification> retryDelivery(String id) {
        Notification failed = delivery(id);
        if (!failed.canRetry()) {
            throw new ProblemException(409, "Only a delivery that has failed can be tried again.");
        }
        if (log.read().receiver(failed.destination()).isEmpty()) {
            throw new ProblemException(409, "Its destination has been removed.");
        }
        RetryRequested request = RetryRequested.getDefaultInstance();
        log.write(id, NotificationEvent.newBuilder().setRetryRequested(request));
        return RestResponse.accepted(delivery(id));
    }
}
