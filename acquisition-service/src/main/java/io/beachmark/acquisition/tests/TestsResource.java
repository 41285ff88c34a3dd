package io.beachmark.acquisition.tests;

import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import io.beachmark.kit.access.Caller;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.audit.Unaudited;
import io.beachmark.mechanics.Require;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The routes that a rig calls. */
@Path("/api/v1/tests/{id}")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed({Roles.ENGINEER, Roles.MACHINE})
class TestsResource {
    /** What was accepted, and where its result will be. */
    record Receipt(String id, String result) {
        static Receipt of(String id) {
            return new Receipt(id, "/api/v1/results/tests/" + id);
        }
    }

    private final Intake intake;
    private final SecurityIdentity identity;

    TestsResource(Intake intake, SecurityIdentity identity) {
        this.intake = intake;
        this.identity = identity;
    }

    @PUT
    public RestResponse<Receipt> define(String id, @Nullable TestDefinition definition) {
        boolean created = intake.define(id, Require.present("body", definition), caller());
        return RestResponse.status(
                created ? RestResponse.Status.CREATED : RestResponse.Status.OK, Receipt.of(id));
    }

    @GET
    @RolesAllowed({Roles.VIEWER, Roles.MACHINE})
    public TestDefinition definition(String id) {
        return intake.plan(id, caller()).definition();
    }

    @POST
    @Path("readings")
    @Unaudited
    public RestResponse<Receipt> readings(String id, @Nullable ReadingBatch batch) {
        intake.accept(id, Require.present("body", batch), caller());
        return RestResponse.accepted(Receipt.of(id));
    }

    @POST
    @Path("end")
    public RestResponse<Receipt> end(String id, @Nullable TestEnd end) {
        intake.end(id, Require.present("body", end), caller());
        return RestResponse.accepted(Receipt.of(id));
    }

    private Caller caller() {
        return Caller.of(identity);
    }
}
