package io.beachmark.acquisition.imports;

import io.beachmark.formats.mapping.Mapping;
import io.beachmark.kit.access.Caller;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.Require;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Keeps, for each machine, how the columns of its files become readings. */
@Path("/api/v1/mappings")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.ENGINEER)
class MappingsResource {
    private final SavedMappings mappings;
    private final SecurityIdentity identity;

    MappingsResource(SavedMappings mappings, SecurityIdentity identity) {
        this.mappings = mappings;
        this.identity = identity;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List the saved mappings")
    public Page<SavedMappings.SavedMapping> list(@BeanParam Paging paging) {
        return paging.of(mappings.all());
    }

    @GET
    @Path("{machine}")
    @RolesAllowed({Roles.VIEWER, Roles.MACHINE})
    @Operation(summary = "Read a machine's mapping")
    public Mapping mapping(String machine) {
        Mapping mapping = mappings.find(machine).orElseThrow(() -> none(machine));
        Caller.of(identity).requireMachine(machine);
        return mapping;
    }

    @PUT
    @Path("{machine}")
    @Operation(summary = "Save a machine's mapping")
    public Mapping saveMapping(String machine, @Nullable Mapping mapping) {
        Mapping given = Require.present("body", mapping);
        mappings.save(machine, given);
        return given;
    }

    @DELETE
    @Path("{machine}")
    @Operation(summary = "Remove a machine's mapping")
    public void removeMapping(String machine) {
        if (mappings.find(machine).isEmpty()) {
            throw none(machine);
        }
        mappings.remove(machine);
    }

    private static ProblemException none(String machine) {
        return ProblemException.notFound("No mapping is saved for machine " + machine + ".");
    }
}
