package io.beachmark.system;

import static io.beachmark.system.LabClient.eventually;
import static io.beachmark.system.LabClient.uniqueId;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Inspections beside a running test, through the gateway. */
@ExtendWith(SharedLab.class)
class InspectionsIT {
    private static final String RECORD = "/api/v1/ndt/inspections/{id}";
    private static final String DOSSIER = "/api/v1/ndt/specimens/{specimen}";
    private static final String WORKED_CASE =
            """
            {"basis": {
              "plate": {"thicknessMm": 20, "widthMm": 200, "attachmentLengthMm": 30},
              "steel": {"yieldStrengthMpa": 355, "tensileStrengthMpa": 510,
                        "youngsModulusMpa": 210000, "toughnessMpaSqrtM": 100},
              "stresses": {"membraneMpa": 150, "bendingMpa": 30, "residualMembraneMpa": 355,
                           "membraneRangeMpa": 80}}}
            """;
    private static final String INSPECTION =
            """
            {"specimen": "%s", "method": "ultrasonic", "cycle": %s, "detectionLimitMm": 1,
             "weld": {"joint": "butt", "qualityLevel": "b", "thicknessMm": 20},
             "settings": {"echoReference": "dac"}, "indications": [%s],
             "inspector": {"name": "inspector-1", "level": 2, "certificateValidUntil": "2999-01-01"},
             "equipment": {"name": "flaw detector", "calibrationValidUntil": "2999-01-01"}}
            """;
    private static final String FLAW =
            "{\"code\": \"100\", \"positionMm\": 50, \"heightMm\": %s, \"lengthMm\": %s, \"echoDb\": 1}";

    private final String test = uniqueId("weld");
    private final String specimen = test + " A/1 <b>";

    @Test
    void anAcceptedWeldFallsDueAndItsFlawJoinsTheTest(LabClient lab) {
        lab.request(WORKED_CASE).put(DOSSIER + "/plan", specimen).then().statusCode(200);
        assertThat(signed(lab, "before", 0, "").at("/evaluation/verdict").asText())
                .isEqualTo("accepted");
        assertThat(lab.get(DOSSIER, specimen).at("/due/cycle").asLong())
                .isCloseTo(201_449, within(20L));

        start(lab);
        lab.send(
                test,
                "{\"source\": \"rig\", \"sequence\": 0, \"blocks\": [{\"count\": 290000, \"amplitudeMpa\": 40}]}");
        assertThat(lab.awaitAlerts(test, "inspection-due")).hasSize(1);

        signed(lab, "stop", 290_000, FLAW.formatted(3, 20));
        assertThat(lab.awaitApplied(test, "ndt", 0).at("/crackGrowth/lengthMm").asDouble())
                .isEqualTo(3);
        JsonNode dossier = lab.get(DOSSIER, specimen);
        assertThat(dossier.at("/forecasts/0/assessment/fracture/kr").asDouble())
                .isCloseTo(0.6398, within(5e-5));
        assertThat(dossier.path("remainingCycles").asLong()).isEqualTo(152_752);
        eventually().until(() -> lab.awaitAlerts(test, "inspection-due").get(0).has("clearedAt"));
        assertThat(lab.alerts(test)).hasSize(1);

        signed(lab, "later", 340_000, FLAW.formatted(4.5, 26));
        assertThat(lab.awaitAlerts(test, "flaw-outgrew-forecast").get(0).path("message").asText())
                .contains("4.5 mm", "3.765 mm");
        lab.request(INSPECTION.formatted(specimen, 1, ""))
                .put(RECORD, test + "-stop")
                .then()
                .statusCode(409);
    }

    @Test
    void aTestOnARejectedSpecimenRaisesAnAlert(LabClient lab) {
        assertThat(
                        signed(lab, "before", 0, FLAW.formatted(1, 5))
                                .at("/evaluation/verdict")
                                .asText())
                .isEqualTo("rejected");

        start(lab);

        assertThat(lab.awaitAlerts(test, "rejected-specimen")).hasSize(1);
    }

    @Test
    void aCorrectionReplacesItsCrackReading(LabClient lab) {
        start(lab);
        signed(lab, "misread", 1000, FLAW.formatted(8, 20));
        String marks =
                "{\"corrects\": \""
                        + test
                        + "-misread\", \"correctionReason\": \"Wrong probe angle\",";

        lab.request(
                        INSPECTION
                                .formatted(specimen, 900, FLAW.formatted(2, 20))
                                .replaceFirst("\\{", marks))
                .put(RECORD, test)
                .then()
                .statusCode(201);
        lab.request().post(RECORD + "/signature", test).then().statusCode(200);

        JsonNode crack = lab.awaitApplied(test, "ndt", 1).path("crackGrowth");
        assertThat(crack.path("lengthMm").asDouble()).isEqualTo(2);
        assertThat(crack.path("cycle").asLong()).isEqualTo(900);
        assertThat(lab.get(RECORD, test + "-misread").path("state").asText())
                .isEqualTo("superseded");
    }

    @Test
    void aPhotographComesBackByteForByteAndNothingElseGetsIn(LabClient lab) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(9, 7, BufferedImage.TYPE_BYTE_GRAY), "png", out);
        out.writeBytes("<script>alert(1)</script>".getBytes(UTF_8));
        byte[] png = out.toByteArray();
        byte[] svg = "<svg xmlns='http://www.w3.org/2000/svg' onload='alert(1)'/>".getBytes(UTF_8);
        lab.request(INSPECTION.formatted(specimen, 0, "")).put(RECORD, test).then().statusCode(201);

        assertRefused(attach(lab, "toe.png", "image/png", new byte[33 << 20]), 413, "32 MiB");
        assertRefused(attach(lab, "toe.png", "image/png", Arrays.copyOf(png, 40)), 400, "cut off");
        assertRefused(attach(lab, "toe.jpg", "image/jpeg", png), 415, "its content is PNG");
        assertRefused(attach(lab, "toe.html", "text/html", png), 415, "its content is PNG");
        assertRefused(attach(lab, "toe.svg", "image/svg+xml", svg), 415, "nothing else");
        assertRefused(attach(lab, "toe.png", "image/png", svg), 415, "nothing else");
        String hash =
                attach(lab, "toe ä.png", "image/png", png)
                        .then()
                        .statusCode(201)
                        .extract()
                        .path("sha256");

        Response download = lab.request().get("/api/v1/ndt/attachments/{hash}", hash);
        assertThat(download.asByteArray()).isEqualTo(png);
        assertThat(download.contentType()).isEqualTo("image/png");
        assertThat(download.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(download.header("Content-Disposition")).startsWith("attachment");
        assertThat(download.headers().getValues("Content-Security-Policy"))
                .anyMatch(policy -> policy.startsWith("sandbox"));
        assertThat(lab.get(RECORD, test).path("attachments")).hasSize(1);
        lab.anonymous().get("/api/v1/ndt/attachments/{hash}", hash).then().statusCode(401);
    }

    @Test
    void aHitMissStudyGivesItsSizes(LabClient lab) {
        double[] sizes = {0.5, 1, 1.5, 2, 3, 4};
        int[] hits = {1, 3, 6, 8, 9, 10};
        var points =
                IntStream.range(0, 60)
                        .mapToObj(
                                i -> Map.of("sizeMm", sizes[i / 10], "hit", i % 10 < hits[i / 10]))
                        .toList();

        JsonNode fit =
                lab.request(Map.of("method", "hit-miss", "points", points))
                        .post("/api/v1/ndt/pod-fits")
                        .as(JsonNode.class);

        assertThat(fit.path("a90Mm").asDouble()).isCloseTo(2.7195, within(1e-4));
        assertThat(fit.path("a9095Mm").asDouble()).isCloseTo(4.7133, within(1e-4));
    }

    private void start(LabClient lab) {
        lab.define(test, Map.of("machine", test, "specimen", Map.of("id", specimen)));
    }

    private JsonNode signed(LabClient lab, String step, long cycle, String indications) {
        String id = test + "-" + step;
        lab.request(INSPECTION.formatted(specimen, cycle, indications))
                .put(RECORD, id)
                .then()
                .statusCode(201);
        return lab.request()
                .post(RECORD + "/signature", id)
                .then()
                .statusCode(200)
                .extract()
                .as(JsonNode.class);
    }

    private Response attach(LabClient lab, String name, String type, byte[] file) {
        return lab.request()
                .contentType(type)
                .queryParam("name", name)
                .body(file)
                .post(RECORD + "/attachments", test);
    }

    private static void assertRefused(Response answer, int status, String words) {
        assertThat(answer.statusCode()).as(answer::asString).isEqualTo(status);
        assertThat(answer.jsonPath().getString("detail")).contains(words);
    }
}
