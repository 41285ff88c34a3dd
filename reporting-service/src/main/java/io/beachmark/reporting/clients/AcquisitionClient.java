package io.beachmark.reporting.clients;

import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

/** The acquisition service's routes that pages need. */
@RegisterRestClient(configKey = "acquisition")
@ServiceCall("acquisition")
public interface AcquisitionClient extends ServiceClient {
    @GET
    @Path("/api/v1/tests/{id}")
    TestDefinition definition(String id);

    @PUT
    @Path("/api/v1/tests/{id}")
    void define(String id, TestDefinition definition);

    @POST
    @Path("/api/v1/tests/{id}/readings")
    void send(String id, ReadingBatch batch);
}
