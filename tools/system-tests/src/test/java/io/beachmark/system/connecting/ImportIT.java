package io.beachmark.system.connecting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.system.Commands;
import io.beachmark.system.LabClient;
import io.beachmark.system.SharedLab;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedLab.class)
class ImportIT {
    private static final String IMPORTS = "/api/v1/tests/{id}/imports";

    /** The example of ASTM E1049, which has 4 cycles and a largest range of 9. */
    private static final String HISTORY = "-2\n1\n-3\n5\n-1\n3\n-4\n4\n-2\n";

    @Test
    void aFileCountsOnceWhateverItsNameOrMapping(LabClient lab) {
        String test = define(lab, LabClient.uniqueId("rig"));
        String file = "Stress (MPa)\n" + HISTORY;
        JsonNode preview = ok(upload(lab, IMPORTS + "/preview", test, file, Map.of()));
        assertThat(preview.at("/mapping/columns/0/role").asText()).isEqualTo("samples");
        assertThat(preview.at("/columns/0/firstValues/3").asDouble()).isEqualTo(5);

        JsonNode first = ok(upload(lab, IMPORTS, test, file, Map.of("name", "a.csv")));
        JsonNode second = ok(upload(lab, IMPORTS, test, file, Map.of("name", "b.csv")));
        Response inKsi = upload(lab, IMPORTS, test, file, Map.of("mapping", mapping("ksi")));

        assertThat(first.path("alreadyImported").asBoolean()).isFalse();
        assertThat(second.path("alreadyImported").asBoolean()).isTrue();
        assertThat(inKsi.statusCode()).isEqualTo(409);
        assertThat(inKsi.asString()).contains("would count twice");
        JsonNode result = lab.awaitApplied(test, first.at("/file/source").asText(), 0);
        assertThat(result.path("cycles").asDouble()).isEqualTo(4);
        assertThat(lab.get(IMPORTS, test).at("/items/0/name").asText()).isEqualTo("a.csv");
        assertThat(batches(lab, test)).hasSize(1);
        assertThat(batches(lab, test).get(0).path("historical").asBoolean()).isTrue();
    }

    @Test
    void aFaultAfterSeveralBatchesLeavesNothing(LabClient lab) {
        String test = define(lab, LabClient.uniqueId("rig"));
        String file = "Time (s),Stress (MPa)\n" + "1,10\n2,-10\n".repeat(70_000) + "3,1x0\n4,5\n";

        Response answer = upload(lab, IMPORTS, test, file, Map.of());

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.asString()).contains("Line 140002");
        assertThat(batches(lab, test)).isEmpty();
        assertThat(lab.get(IMPORTS, test).path("items")).isEmpty();
    }

    @Test
    void readingsThatTheTestCannotAnalyseAreRefused(LabClient lab) {
        String test = define(lab, LabClient.uniqueId("rig"));

        Response answer = upload(lab, IMPORTS, test, "Force (kN)\n" + HISTORY, Map.of());

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.asString()).contains("do not suit the test", "areaMm2");
        assertThat(lab.get(IMPORTS, test).path("items")).isEmpty();
    }

    @Test
    void aMappingSavedByTheCommandServesTheMachinesNextTest(LabClient lab, @TempDir Path folder)
            throws IOException {
        String machine = LabClient.uniqueId("hall 2/rig");
        String test = define(lab, machine);
        String text = "Stress\n" + HISTORY;
        Path file = Files.writeString(folder.resolve("run 1.csv"), text);
        assertThat(upload(lab, IMPORTS, test, text, Map.of()).asString())
                .contains("unit is needed");

        Commands commands = Commands.of(lab);
        assertThat(commands.run("import", file, "--test", test, "--unit", "MPa", "--save-mapping"))
                .contains("Imported into test " + test);

        String next = define(lab, machine);
        assertThat(commands.run("import", file, "--test", next)).contains("the saved mapping");
        lab.awaitResult(next, result -> result.path("cycles").asDouble() == 4);
        JsonNode saved = ok(upload(lab, IMPORTS + "/preview", next, text, Map.of()));
        assertThat(saved.at("/mapping/columns/0/unit").asText()).isEqualTo("MPa");
        JsonNode other =
                ok(upload(lab, IMPORTS + "/preview", next, "Force (kN)\n" + HISTORY, Map.of()));
        assertThat(other.at("/warnings/0/code").asText()).isEqualTo("saved-mapping-unfit");

        lab.request().delete("/api/v1/mappings/{machine}", machine).then().statusCode(204);
        lab.request().get("/api/v1/mappings/{machine}", machine).then().statusCode(404);
        lab.request().get("/api/v1/mappings").then().statusCode(200);
    }

    @Test
    void thePageKeepsItsParameterAsText(LabClient lab) {
        String page = lab.request().queryParam("test", "\"><b>").get("/import").asString();

        assertThat(page).contains("value=\"&quot;&gt;&lt;b&gt;\"", "Cycle counter");
    }

    private static String define(LabClient lab, String machine) {
        String test = LabClient.uniqueId("import");
        lab.define(
                test,
                """
                {"machine": "%s", "damage": {"curve":
                  {"measure": "range", "stressMpa": 80, "cycles": 2000000, "slope": 3}}}"""
                        .formatted(machine));
        return test;
    }

    private static String mapping(String unit) {
        return """
                {"columns": [{"name": "Stress", "role": "samples", "unit": "%s"}]}"""
                .formatted(unit);
    }

    private static Response upload(
            LabClient lab, String route, String test, String file, Map<String, String> query) {
        return lab.request()
                .contentType("application/octet-stream")
                .queryParams(query)
                .body(file.getBytes(UTF_8))
                .post(route, test);
    }

    private static JsonNode ok(Response answer) {
        assertThat(answer.statusCode()).as(answer::asString).isEqualTo(200);
        return answer.as(JsonNode.class);
    }

    private static JsonNode batches(LabClient lab, String test) {
        return lab.get("/api/v1/tests/{id}/readings.json", test).required("items");
    }
}
