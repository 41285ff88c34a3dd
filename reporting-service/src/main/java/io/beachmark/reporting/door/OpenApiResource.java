package io.beachmark.reporting.door;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.beachmark.events.json.Json;
import io.beachmark.kit.access.Credentials;
import io.beachmark.kit.access.Roles;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.quarkus.smallrye.openapi.runtime.OpenApiDocumentService;
import io.smallrye.openapi.runtime.io.Format;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.logging.Logger;

/** Serves one OpenAPI document of everything behind the front door. */
@Path("/api/v1/openapi.json")
@RolesAllowed({Roles.VIEWER, Roles.MACHINE})
class OpenApiResource {
    private static final Logger LOG = Logger.getLogger(OpenApiResource.class);
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final HttpClient http =
            HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(Duration.ofSeconds(3))
                    .build();
    private final OpenApiDocumentService own;
    private final Config config;

    OpenApiResource(OpenApiDocumentService own, Config config) {
        this.own = own;
        this.config = config;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Describe every route of the lab")
    public ObjectNode merged(HttpServerRequest caller) throws InterruptedException {
        byte[] json = own.getDocument(OpenApiFilter.DEFAULT_DOCUMENT_NAME, Format.JSON);
        ObjectNode document = Json.readTrusted(json, ObjectNode.class);
        StringBuilder description = new StringBuilder("The routes of a Beachmark lab.");
        for (Owner owner : Owner.values()) {
            Optional<JsonNode> part = documentOf(owner, Credentials.token(caller).orElse(""));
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

    private Optional<JsonNode> documentOf(Owner owner, String token) throws InterruptedException {
        HttpRequest request =
                HttpRequest.newBuilder(URI.create(owner.url(config) + "/q/openapi?format=json"))
                        .header("Authorization", "Bearer " + token)
                        .timeout(PATIENCE)
                        .build();
        try {
            HttpResponse<byte[]> answer =
                    http.send(request, HttpResponse.BodyHandlers.ofByteArray());
            return answer.statusCode() == 200
                    ? Optional.of(Json.mapper().readTree(answer.body()))
                    : Optional.empty();
        } catch (IOException e) {
            LOG.debugf(e, "No OpenAPI document from the %s service", owner.service());
            return Optional.empty();
        }
    }
}
