package io.beachmark.reporting.gateway;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.beachmark.events.json.Json;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.reporting.clients.AcquisitionClient;
import io.beachmark.reporting.clients.AnalysisClient;
import io.beachmark.reporting.clients.NdtClient;
import io.beachmark.reporting.clients.ServiceClient;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.quarkus.smallrye.openapi.runtime.OpenApiDocumentService;
import io.smallrye.openapi.runtime.io.Format;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.logging.Logger;

/** Serves one OpenAPI document of everything behind the gateway. */
@Path("/api/v1/openapi.json")
@RolesAllowed({Roles.VIEWER, Roles.MACHINE})
class OpenApiResource {
    private static final Logger LOG = Logger.getLogger(OpenApiResource.class);

    private final OpenApiDocumentService own;
    private final Map<Upstream, ServiceClient> services;

    OpenApiResource(
            OpenApiDocumentService own,
            @RestClient AcquisitionClient acquisition,
            @RestClient AnalysisClient analysis,
            @RestClient NdtClient ndt) {
        this.own = own;
        this.services =
                Map.of(
                        Upstream.ACQUISITION,
                        acquisition,
                        Upstream.ANALYSIS,
                        analysis,
                        Upstream.NDT,
                        ndt);
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Describe every route of the lab")
    public ObjectNode merged() {
        byte[] json = own.getDocument(OpenApiFilter.DEFAULT_DOCUMENT_NAME, Format.JSON);
        ObjectNode document = Json.readTrusted(json, ObjectNode.class);
        StringBuilder description = new StringBuilder("The routes of a Beachmark lab.");
        for (Upstream owner : Upstream.values()) {
            Optional<JsonNode> part = documentOf(owner);
            if (part.isPresent() && part.get().path("paths") instanceof ObjectNode paths) {
                document.withObjectProperty("paths").setAll(paths);
            } else {
                description.append(" The ").append(owner.service());
                description.append(" service did not answer, so its routes are missing.");
            }
        }
        document.withObjectProperty("info")
                .put("title", "Beachmark")
                .put("description", description.toString());
        return document;
    }

    private Optional<JsonNode> documentOf(Upstream owner) {
        try {
            return Optional.ofNullable(services.get(owner)).map(service -> service.openApi("json"));
        } catch (UnavailableException | ProblemException e) {
            LOG.debugf(e, "No OpenAPI document from the %s service", owner.service());
            return Optional.empty();
        }
    }
}
