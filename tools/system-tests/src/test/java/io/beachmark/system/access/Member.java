package io.beachmark.system.access;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.system.LabClient;
import java.util.List;
import java.util.Map;

/** A new user with one role and one token. A machine's name is also that of its machine. */
public record Member(String name, String tokenId, LabClient client) {
    public static Member of(LabClient lab, String role) {
        String name = LabClient.uniqueId(role);
        Map<String, Object> grant =
                role.equals("machine")
                        ? Map.of("roles", List.of(role), "machine", name)
                        : Map.of("roles", List.of(role));
        lab.request(grant).put("/api/v1/users/{name}", name).then().statusCode(201);
        JsonNode issued =
                lab.request(Map.of("user", name))
                        .post("/api/v1/tokens")
                        .then()
                        .statusCode(201)
                        .extract()
                        .as(JsonNode.class);
        LabClient client = new LabClient(lab.url(), issued.path("token").asText());
        return new Member(name, issued.path("id").asText(), client);
    }
}
