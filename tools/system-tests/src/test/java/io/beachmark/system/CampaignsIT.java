package io.beachmark.system;

import static io.beachmark.system.LabClient.eventually;
import static io.beachmark.system.LabClient.uniqueId;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedLab.class)
class CampaignsIT {
    private static final String CAMPAIGN = "/api/v1/analysis/campaigns/{name}";
    private static final String CURVE = "/api/v1/analysis/curves/{name}";
    private static final Path HOME = Path.of("../..");

    @Test
    void theUltrasonicExampleGivesThePublishedCurvesAndLives(LabClient lab) throws IOException {
        String name = importExample(lab, "s355-ultrasonic");
        JsonNode campaign = lab.get(CAMPAIGN, name);
        JsonNode curves = campaign.at("/fits/fullRange");
        assertEquals(44.7894, curves.at("/twoSlope/upper/slope").asDouble(), 5e-5);
        assertEquals(94.9813, curves.at("/twoSlope/lower/slope").asDouble(), 5e-5);
        assertEquals(56.3774, curves.at("/singleLine/slope").asDouble(), 5e-5);
        assertEquals(312.2907, curves.at("/twoSlope/kneeStressMpa").asDouble(), 5e-5);

        Map<String, JsonNode> predictions = new HashMap<>();
        for (JsonNode entry : campaign.at("/hypotheses/ranking")) {
            entry.get("predictions")
                    .forEach(
                            p ->
                                    predictions.put(
                                            entry.get("code").asText()
                                                    + p.get("programme").asText(),
                                            p));
        }
        assertEquals(60, predictions.size());
        List<String> expected =
                Files.readAllLines(
                        HOME.resolve(
                                "libraries/mechanics/src/test/resources/swacha/predicted_lives.csv"));
        for (String line : expected.subList(1, 61)) {
            String[] cells = line.split(",", -1);
            JsonNode prediction = Objects.requireNonNull(predictions.get(cells[0] + cells[2]));
            if (cells[4].equals("inf")) {
                assertEquals("infinite", prediction.get("state").asText());
            } else {
                assertEquals(
                        1,
                        prediction.get("predictedCycles").asDouble() / Double.parseDouble(cells[4]),
                        1e-6,
                        line);
            }
        }
        lab.request()
                .get("/campaigns/{name}", name)
                .then()
                .statusCode(200)
                .body(
                        containsString("Swacha"),
                        containsString("312.2907"),
                        containsString("derived, not measured"));
    }

    @Test
    void theWeldExampleShowsItsOrderings(LabClient lab) throws IOException {
        lab.request()
                .get("/campaigns/{name}", importExample(lab, "s355-fillet-welds"))
                .then()
                .statusCode(200)
                .body(
                        containsString("solid &gt; concave &gt; convex"),
                        containsString("18 of 18 groups"),
                        containsString("% of the shorter life"));
    }

    @Test
    void aCampaignFollowsItsTestsAndItsCurveServesALaterOne(LabClient lab) {
        String name = uniqueId("live");
        // On N = 1e12 / S³, with one specimen a factor of two either side at 200 MPa.
        run(lab, name, 100, 1_000_000, "failure");
        run(lab, name, 200, 62_500, "failure");
        run(lab, name, 150, 10, "aborted");
        assertTrue(awaitFinished(lab, name, 3).at("/fits/leastSquares").isMissingNode());

        run(lab, name, 200, 250_000, "failure");
        JsonNode campaign = awaitFinished(lab, name, 4);
        assertEquals(3, campaign.at("/fits/leastSquares/slope").asDouble(), 1e-9);
        assertEquals(
                List.of("It was aborted, which is neither a failure nor a run-out."),
                campaign.findValuesAsText("leftOut"));

        String curve = uniqueId("curve");
        lab.request(Map.of("campaign", name, "fit", "least-squares"))
                .put(CURVE, curve)
                .then()
                .statusCode(201);
        lab.request(Map.of("campaign", name, "fit", "weibull"))
                .put(CURVE, curve)
                .then()
                .statusCode(409);
        String later = uniqueId("later");
        lab.define(later, Map.of("machine", "rig", "damage", Map.of("savedCurve", curve)));
        lab.send(later, block(100, 250_000));
        JsonNode result = lab.awaitApplied(later, "rig", 0);
        assertEquals(0.25, result.at("/damage/total").asDouble(), 1e-9);
        assertEquals(3, result.at("/definition/damage/curve/slope").asDouble(), 1e-9);
        lab.request(Map.of("machine", "rig", "damage", Map.of("savedCurve", uniqueId("none"))))
                .put("/api/v1/tests/{id}", uniqueId("refused"))
                .then()
                .statusCode(400)
                .body("field", equalTo("damage.savedCurve"));
    }

    @Test
    void pageReportAndSavedCurveFollowTheRecommendationOrThePick(LabClient lab) {
        String name = uniqueId("steel");
        upload(
                        lab,
                        name,
                        """
                Stress amplitude (MPa),Cycles,Outcome
                400,5e4,failure
                400,8e4,failure
                360,1.3e5,failure
                360,2e5,failure
                320,4e5,failure
                320,6e5,failure
                290,9e5,failure
                290,1.5e6,failure
                290,1e7,run-out
                270,2e6,failure
                270,1e7,run-out
                270,1e7,run-out
                250,1e7,run-out
                250,1e7,run-out
                """)
                .then()
                .statusCode(200);
        // The limit, its bound and the slope are those of the mechanics library's design-curves.R.
        JsonNode campaign = lab.get(CAMPAIGN, name);
        assertEquals("fatigue-limit", campaign.at("/fits/recommended/fit").asText());
        assertEquals(223.157, campaign.at("/design/sn/fatigueLimitMpa").asDouble(), 1e-3);
        JsonNode saved = save(lab, name);
        assertEquals(280.124, saved.at("/curve/stressMpa").asDouble(), 1e-3);
        assertEquals("original", saved.at("/curve/belowKnee").asText());
        lab.request()
                .get("/campaigns/{name}?survivalPercent=97.7&confidencePercent=75", name)
                .then()
                .body(
                        containsString("Recommended: Line with a fatigue limit"),
                        containsString("8.952"),
                        containsString("Design life 97.7/75"),
                        containsString(".pdf?survivalPercent=97.7&amp;confidencePercent=75"));
        lab.request()
                .get(CAMPAIGN + "?survivalPercent=0.9", name)
                .then()
                .statusCode(400)
                .body("field", equalTo("survivalPercent"));

        lab.request(Map.of("fit", "two-slope"))
                .put(CAMPAIGN + "/pick", name)
                .then()
                .statusCode(400);
        lab.request(Map.of("fit", "lognormal", "reason", "<i>Asked for"))
                .put(CAMPAIGN + "/pick", name)
                .then()
                .statusCode(200);
        assertEquals("lognormal", save(lab, name).get("fit").asText());
        lab.request()
                .get("/campaigns/{name}", name)
                .then()
                .body(
                        containsString("Picked: Lognormal likelihood, misses its points"),
                        containsString("&lt;i&gt;Asked for"),
                        not(containsString("Design fatigue limit")));
        lab.request()
                .get("/api/v1/reports/campaigns/{name}.csv?table=curve&survivalPercent=95", name)
                .then()
                .body(
                        containsString("Picked curve,Lognormal likelihood"),
                        containsString("95 % survival"),
                        containsString("misses its own points"));

        lab.request().delete(CAMPAIGN + "/pick", name).then().statusCode(204);
        assertEquals("fatigue-limit", save(lab, name).get("fit").asText());
    }

    @Test
    void theFormImportsAFileAndUsersTextStaysText(LabClient lab) {
        String name = uniqueId("<b>próba") + " 5/6 & 50%";
        String file =
                "Specimen,Stress range (MPa),Cycles\n<i>a,200,210000\nb,160,450000\nc,100,1750000\n";
        upload(lab, name, file).then().statusCode(200);
        upload(lab, name, file + "d,90,3000000\n")
                .then()
                .statusCode(409)
                .body(containsString("has another table"));
        upload(lab, name, file + "d,90,many\n")
                .then()
                .statusCode(400)
                .body(containsString("Line 5"));

        assertEquals(3, lab.get(CAMPAIGN, name).at("/fits/characteristic/failures").asInt());
        lab.request()
                .get("/campaigns/{name}", name)
                .then()
                .statusCode(200)
                .body(
                        containsString("&lt;i&gt;a"),
                        not(containsString("<i>a")),
                        not(containsString("<b>pr")));
        lab.request()
                .get("/campaigns?q=50")
                .then()
                .statusCode(200)
                .body(containsString("&lt;b&gt;próba"));
        lab.request().delete(CAMPAIGN + "/table", name).then().statusCode(204);
        lab.request().get(CAMPAIGN, name).then().statusCode(404);
    }

    private static JsonNode save(LabClient lab, String campaign) {
        String curve = uniqueId("curve");
        lab.request(Map.of("campaign", campaign)).put(CURVE, curve).then().statusCode(201);
        return lab.get(CURVE, curve);
    }

    private static Response upload(LabClient lab, String name, String file) {
        return lab.request()
                .multiPart("name", name, "text/plain; charset=UTF-8")
                .multiPart("file", "lives.csv", file.getBytes(UTF_8))
                .post("/campaign-import");
    }

    private static String importExample(LabClient lab, String example) throws IOException {
        String name = uniqueId(example);
        lab.request(Files.readString(HOME.resolve("examples/campaigns/" + example + ".json")))
                .put(CAMPAIGN, name)
                .then()
                .statusCode(201);
        return name;
    }

    private static void run(
            LabClient lab, String campaign, int amplitudeMpa, int cycles, String outcome) {
        String test = uniqueId("member");
        lab.define(test, Map.of("machine", "rig", "campaign", campaign));
        lab.send(test, block(amplitudeMpa, cycles));
        lab.end(test, outcome, cycles);
    }

    private static Map<String, Object> block(int amplitudeMpa, int cycles) {
        return Map.of(
                "source",
                "rig",
                "sequence",
                0,
                "blocks",
                List.of(Map.of("count", cycles, "amplitudeMpa", amplitudeMpa, "meanMpa", 0)));
    }

    private static JsonNode awaitFinished(LabClient lab, String name, int tests) {
        eventually().until(() -> lab.request().get(CAMPAIGN, name).statusCode() == 200);
        return eventually()
                .until(
                        () -> lab.get(CAMPAIGN, name),
                        c ->
                                c.at("/summary/failed").asInt() + c.at("/summary/aborted").asInt()
                                        == tests);
    }
}
