package io.beachmark.system;

import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Calculators;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedLab.class)
class CalculatorsIT {
    private static final String FLAWS = "/api/v1/analysis/critical-flaws";
    private static final String FLAW =
            "{\"toughnessMpaSqrtM\": 109.6, \"yieldStrengthMpa\": 755, \"stressMpa\": %s}";
    private static final String BODY = "/requestBody/content/application~1json";

    @Test
    void everyCalculatorTakesTheExampleInItsOpenApiEntry(LabClient lab) {
        JsonNode paths = lab.get("/api/v1/openapi.json").path("paths");

        assertTrue(paths.has(FLAWS));
        for (Calculator<?, ?> calculator : Calculators.all()) {
            JsonNode example = paths.path(calculator.route()).at("/post" + BODY + "/example");
            assertTrue(example.isObject(), calculator.name() + " has no entry");
            var answer = lab.request(example.toString()).post(calculator.route());

            assertEquals(200, answer.statusCode(), calculator.name() + ": " + answer.asString());
            assertTrue(Json.readTrusted(answer.asByteArray(), JsonNode.class).has("warnings"));
        }
    }

    @Test
    void everyCalculatorHasAPage(LabClient lab) {
        String list = lab.request().accept("text/html").get("/calculators").asString();

        for (Calculator<?, ?> calculator : Calculators.all()) {
            String page = "/calculators/" + calculator.name();
            assertTrue(list.contains(page), page);
            lab.request()
                    .accept("text/html")
                    .get(page)
                    .then()
                    .statusCode(200)
                    .body(containsString("<beachmark-form"));
        }
    }

    @Test
    void routeAndPageGiveTheSameNumber(LabClient lab) {
        String input = FLAW.formatted(300);

        assertEquals(
                42.48,
                lab.request(input).post(FLAWS).jsonPath().getDouble("criticalSizeMm"),
                0.005);
        lab.request(input)
                .accept("*/*")
                .post("/calculators/critical-flaws")
                .then()
                .body(containsString("42.484"));
    }

    @Test
    void refusalsAreProblemDocuments(LabClient lab) {
        lab.request(FLAW.formatted(900))
                .post(FLAWS)
                .then()
                .statusCode(400)
                .body("field", equalTo("stressMpa"));
        lab.request(FLAW.formatted("1e-300"))
                .post(FLAWS)
                .then()
                .statusCode(400)
                .body("detail", containsString("no finite value of criticalSizeMm"));
        lab.request("{}").post("/api/v1/analysis/unknown").then().statusCode(404);
        lab.anonymous().post(FLAWS).then().statusCode(401);
    }

    @Test
    void documentDescribesMessagesAsTheirJson(LabClient lab) {
        JsonNode document = lab.get("/api/v1/openapi.json");
        JsonNode end = document.path("paths").path("/api/v1/tests/{id}/end").path("post");

        assertEquals(
                "[\"failure\",\"run-out\",\"aborted\"]",
                end.at(BODY + "/schema/properties/outcome/enum").toString());
        assertEquals("bearer", document.at("/components/securitySchemes/token/scheme").asText());
        assertTrue(document.path("paths").has("/api/v1/alerts"));
        List<String> references = document.findValuesAsText("$ref");
        assertFalse(references.isEmpty());
        references.forEach(it -> assertTrue(document.at(it.substring(1)).isObject(), it));
    }
}
