package io.beachmark.system;

import static io.beachmark.system.LabClient.eventually;
import static io.beachmark.system.LabClient.uniqueId;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The inspector's pages and report. */
@ExtendWith(SharedLab.class)
class InspectionPagesIT {
    private final String id = uniqueId("vt");
    private final String specimen = id + " <b>/1";

    @Test
    void aRecordShowsItsRuleOnItsPageItsTestsPageAndItsReport(LabClient lab) {
        String inspection =
                """
                {"specimen": "%s", "method": "visual", "cycle": 0, "notes": "<script>alert(1)</script>",
                 "weld": {"joint": "butt", "qualityLevel": "b", "thicknessMm": 8},
                 "indications": [{"code": "5011", "heightMm": 0.45}],
                 "inspector": {"name": "inspector-1", "level": 2, "certificateValidUntil": "2999-01-01"},
                 "equipment": {"name": "gauge", "calibrationValidUntil": "2999-01-01"}}
                """;
        lab.request(inspection.formatted(specimen))
                .put("/api/v1/ndt/inspections/{id}", id)
                .then()
                .statusCode(201);
        assertThat(page(lab, "/inspections/{id}", id))
                .contains("does not count until it is signed");
        lab.request().post("/api/v1/ndt/inspections/{id}/signature", id).then().statusCode(200);
        lab.define(id, Map.of("machine", id, "specimen", Map.of("id", specimen)));
        lab.awaitResult(id, result -> true);

        assertThat(page(lab, "/inspections/{id}", id))
                .contains(
                        "Rejected",
                        "h ≤ 0.05t, at most 0.5",
                        "0.4\u00a0mm",
                        "0.45\u00a0mm",
                        "the best level met is C")
                .doesNotContain("<b>", "<script>alert");
        assertThat(page(lab, "/inspections?specimen={mark}", specimen))
                .contains("/inspections/" + id);
        assertThat(page(lab, "/specimens/{mark}", specimen))
                .contains("/inspections/" + id)
                .doesNotContain("<b>");
        assertThat(page(lab, "/inspection-form/corrections/{id}", id))
                .contains("Reason for the correction");
        eventually()
                .until(() -> page(lab, "/tests/{id}", id).contains("Visual inspection: rejected."));
        assertThat(page(lab, "/api/v1/reports/inspections/{id}.pdf", id)).startsWith("%PDF");
    }

    @Test
    void eachMethodHasItsOwnForm(LabClient lab) {
        Map<String, String> ownFields =
                Map.of(
                        "visual",
                        "beadWidthMm",
                        "radiographic",
                        "imageQualityIndicator",
                        "ultrasonic",
                        "echoDb",
                        "magnetic",
                        "fieldKaPerM",
                        "penetrant",
                        "dwellMinutes",
                        "eddy-current",
                        "coatingMm",
                        "hardness",
                        "diagonalMm",
                        "fractography",
                        "fishEye");

        ownFields.forEach(
                (method, field) -> {
                    String form =
                            page(
                                    lab,
                                    "/inspection-form?specimen={mark}&method={method}",
                                    specimen,
                                    method);
                    assertThat(ownFields.values().stream().filter(form::contains))
                            .containsExactly(field);
                });
        assertThat(page(lab, "/specimens/{mark}/plan", specimen)).contains("toughnessMpaSqrtM");
        assertThat(page(lab, "/inspection-rules")).contains("Undercut");
        assertThat(page(lab, "/detection-studies")).contains("Add a study");
    }

    private static String page(LabClient lab, String path, Object... values) {
        Response answer = lab.request().get(path, values);
        assertThat(answer.statusCode()).as(answer::asString).isEqualTo(200);
        return answer.asString();
    }
}
