package io.beachmark.reporting.alerts;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Choices;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Lists alerts, the newest first. */
@Path("/api/v1/alerts")
@RolesAllowed(Roles.VIEWER)
class AlertsResource {
    private final AlertBook book;

    AlertsResource(AlertBook book) {
        this.book = book;
    }

    @GET
    public Page<Alert> list(
            @RestQuery @Nullable String test,
            @RestQuery @Nullable String machine,
            @RestQuery @Nullable String type,
            @RestQuery @Nullable String state,
            @BeanParam Paging paging) {
        Alert.State wanted = Choices.of("state", state, Alert.State.class);
        return paging.of(
                book.matching(
                        alert ->
                                (test == null || test.equals(alert.test()))
                                        && (machine == null || machine.equals(alert.machine()))
                                        && (type == null || type.equals(alert.type()))
                                        && (wanted == null || wanted == alert.state())));
    }
}
