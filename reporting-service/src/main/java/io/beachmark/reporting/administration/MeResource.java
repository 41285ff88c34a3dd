package io.beachmark.reporting.administration;

import io.beachmark.kit.access.Caller;
import io.beachmark.kit.access.Roles;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Lets a client check its token. */
@Path("/api/v1/me")
@RolesAllowed({Roles.VIEWER, Roles.MACHINE})
class MeResource {
    private final SecurityIdentity identity;

    MeResource(SecurityIdentity identity) {
        this.identity = identity;
    }

    @GET
    @Operation(summary = "Say whose token this is")
    public Caller me() {
        return Caller.of(identity);
    }
}
