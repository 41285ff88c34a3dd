package io.beachmark.acquisition.mqtt;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Lists the MQTT messages that were refused, the newest first. */
@Path("/api/v1/mqtt/refusals")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
class RefusalsResource {
    private final RefusedMessages refused;

    RefusalsResource(RefusedMessages refused) {
        this.refused = refused;
    }

    @GET
    @Operation(summary = "List the MQTT messages that were refused")
    public Page<RefusedMessages.RefusedMessage> list(
            @RestQuery @Nullable String test, @BeanParam Paging paging) {
        return paging.of(
                refused.newestFirst().stream()
                        .filter(it -> test == null || it.topic().contains("/tests/" + test + "/"))
                        .toList());
    }
}
