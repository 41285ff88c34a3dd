package io.beachmark.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * Opens simulated inspections that release 0.1.0 accepted. In a plate of 10 mm and over 15 mm of
 * length, {@code dac} and {@code draft} have an echo of -7 dB against the right limit of -10, and
 * {@code dgs} one of -1 dB against -4. {@code faint} and {@code quality-c} pass either way.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OutdatedVerdictsIT {
    private static final StoredLab STORED = new StoredLab("lenient-rules");
    private static final String RECORD = "/api/v1/ndt/inspections/{id}";
    private static final String ALERTS = "/api/v1/alerts?type=verdict-outdated";

    private Lab lab;

    @BeforeAll
    void open() throws IOException {
        lab = STORED.open(Launch.newFolder());
    }

    @AfterAll
    void stop() {
        lab.close();
    }

    @Test
    @Order(1)
    void signedRecordsKeepTheirVerdictsAndTheRejectedOnesAreShown() throws IOException {
        STORED.assertAnswers(lab.client(), "answers.json");
        assertThat(outdated()).containsExactlyInAnyOrder("dac", "dgs");
        assertThat(text("/inspections?verdictOutdated=true"))
                .contains("reject 2 signed", "inspection-dac", "inspection-dgs")
                .doesNotContain("inspection-faint");
        assertThat(text("/inspections/dac")).contains("Rejected by the corrected rules");
        assertThat(text("/inspections/faint")).doesNotContain("corrected rules");
        byte[] report =
                lab.client().request().get("/api/v1/reports/inspections/dac.pdf").asByteArray();
        try (PDDocument document = Loader.loadPDF(report)) {
            assertThat(new PDFTextStripper().getText(document))
                    .contains("Rejected by the corrected rules", "Accepted");
        }
    }

    @Test
    @Order(2)
    void aDraftIsJudgedByTheCorrectedRules() {
        LabClient.eventually()
                .until(
                        () ->
                                lab.client()
                                        .get(RECORD, "draft")
                                        .at("/evaluation/ruleSet")
                                        .asText()
                                        .equals("built-in-2"));
        JsonNode signed =
                lab.client().request().post(RECORD + "/signature", "draft").as(JsonNode.class);

        assertThat(signed.at("/evaluation/verdict").asText()).isEqualTo("rejected");
        assertThat(signed.path("state").asText()).isEqualTo("signed");
        assertThat(signed.path("recordedBy").asText()).isEqualTo("administrator");
    }

    /** The release gave 4.1880 mm. */
    @Test
    @Order(3)
    void aStudyAndItsForecastsTakeTheHandbooksBound() {
        assertThat(lab.client().get("/api/v1/ndt/pod-studies/hits").at("/fit/a9095Mm").asDouble())
                .isCloseTo(4.7133, within(1e-4));
        assertThat(
                        lab.client()
                                .get("/api/v1/ndt/specimens/W-6")
                                .at("/forecasts/0/assessment/flaw/depthMm")
                                .asDouble())
                .isCloseTo(4.7133, within(1e-4));
    }

    @Test
    @Order(4)
    void eachHasOneAlertThroughARebuildAndARestartUntilItIsCorrected() throws IOException {
        LabClient.eventually().until(() -> alerts("id").size() == 2);
        List<String> raisedAt = alerts("raisedAt");
        lab.client().request().post("/api/v1/analysis/rebuild").then().statusCode(202);
        lab.close();
        lab = Lab.start(lab.data(), Map.of());
        STORED.assertAnswers(lab.client(), "answers.json");

        ObjectNode correction = lab.client().get(RECORD, "dac").withObject("inspection");
        correction.put("corrects", "dac").put("correctionReason", "Corrected limits");
        lab.client().request(correction.toString()).put(RECORD, "dac-2").then().statusCode(201);
        lab.client().request().post(RECORD + "/signature", "dac-2").then().statusCode(200);

        LabClient.eventually()
                .untilAsserted(
                        () ->
                                assertThat(alerts("state"))
                                        .containsExactlyInAnyOrder("raised", "cleared"));
        assertThat(alerts("raisedAt")).containsExactlyInAnyOrderElementsOf(raisedAt);
        assertThat(outdated()).containsExactly("dgs");
        assertThat(lab.client().get(RECORD, "dac-2").at("/evaluation/verdict").asText())
                .isEqualTo("rejected");
    }

    private List<String> outdated() {
        return lab.client()
                .get("/api/v1/ndt/inspections?verdictOutdated=true")
                .findValuesAsText("id");
    }

    private List<String> alerts(String field) {
        return lab.client().get(ALERTS).required("items").findValuesAsText(field);
    }

    private String text(String page) {
        return lab.client().request().get(page).then().statusCode(200).extract().asString();
    }
}
