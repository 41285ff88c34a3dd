package io.beachmark.reporting.clients;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestQuery;

/** The routes that every service has. */
public interface ServiceClient {
    /** Fails unless the service is ready. */
    @GET
    @Path("/q/health/ready")
    Uni<Void> ready();

    @GET
    @Path("/q/openapi")
    JsonNode openApi(@RestQuery String format);
}
