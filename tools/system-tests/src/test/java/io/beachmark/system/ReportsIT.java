package io.beachmark.system;

import static io.beachmark.system.LabClient.eventually;
import static io.beachmark.system.LabClient.uniqueId;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedLab.class)
class ReportsIT {
    private static final String REPORT = "/api/v1/reports/tests/{id}";
    private static final String PANEL =
            """
            {"machine": "=Żuraw <b>1</b>", "simulated": true, "calibration": "Certificate 17/2026",
             "specimen": {"material": "Zażółć gęślą jaźń σ"},
             "crackGrowth": {"geometry": {"type": "middle-tension", "widthMm": 152.4, "thicknessMm": 2.54},
                             "maxForceKn": %s, "stressRatio": 0.2, "criticalLengthMm": 49.8}}
            """;
    private static final String READINGS =
            """
            {"source": "daq", "sequence": 0, "cracks": [
              {"cycle": 0, "lengthMm": 9}, {"cycle": 40000, "lengthMm": 11},
              {"cycle": 70000, "lengthMm": 13}, {"cycle": 110000, "lengthMm": 17.125}]}
            """;

    @Test
    void aTestsReportHoldsItsTextDigestAndRevision(LabClient lab) throws IOException {
        String id = uniqueId("report.v1");
        lab.define(id, PANEL.formatted(23.36));
        lab.send(id, READINGS);
        JsonNode result = lab.awaitApplied(id, "daq", 0);

        Response pdf = lab.request().get(REPORT + ".pdf", id);

        assertThat(pdf.header("Content-Disposition")).contains("-r1-simulated.pdf");
        assertThat(text(pdf))
                .contains("=Żuraw <b>1</b>", "Zażółć gęślą jaźń σ", "ΔK (MPa·√m)")
                .contains(
                        "SIMULATED DATA",
                        "Certificate 17/2026",
                        "Interim report",
                        "Revision 1",
                        "Page 1 of")
                .contains(result.path("readingsDigest").asText())
                .containsPattern("Beachmark \\d")
                .doesNotContain("\uFFFD");
        assertThat(lab.request().get(REPORT + ".csv", id).asString())
                .contains("definition.machine,'=Żuraw <b>1</b>", "crackGrowth.lengthMm,17.125");
        assertThat(lab.request().get(REPORT + ".csv?table=crack-readings", id).asString())
                .contains("110000,17.125");
        assertThat(lab.request().get(REPORT + ".xlsx", id).asByteArray()).startsWith('P', 'K');
        lab.request().get(REPORT + ".csv?table=none", id).then().statusCode(400);
        lab.request().get(REPORT + ".pdf", id + "-none").then().statusCode(404);

        lab.define(id, PANEL.formatted(20));
        lab.awaitResult(id, revised -> revised.path("revision").asInt() == 2);
        assertThat(text(lab.request().get(REPORT + ".pdf?revision=1", id)))
                .contains("Superseded", "23.36 kN");
    }

    @Test
    void aCampaignsReportTracesEachSpecimenToItsReadings(LabClient lab) throws IOException {
        String campaign = uniqueId("Złącza 1/2.a");
        String last = "";
        for (int stress : List.of(100, 200, 400)) {
            long life = 64_000_000_000_000L / stress / stress / stress + stress;
            last = uniqueId("joint");
            lab.define(last, Map.of("machine", "pulsator-1", "campaign", campaign));
            Map<String, Object> block = Map.of("count", life, "amplitudeMpa", stress);
            lab.send(last, Map.of("source", "daq", "sequence", 0, "blocks", List.of(block)));
            lab.end(last, "failure", life);
        }
        String report = "/api/v1/reports/campaigns/{name}";
        eventually()
                .until(
                        () -> lab.request().get(report + ".csv", campaign).asString(),
                        csv -> csv.lines().filter(line -> line.contains("Failed")).count() == 3);

        assertThat(text(lab.request().get(report + ".pdf", campaign)))
                .contains(campaign, "pulsator-1", "Slope m", last)
                .contains(lab.result(last).path("readingsDigest").asText().substring(0, 16));
        assertThat(lab.request().get(report + ".xlsx", campaign).asByteArray())
                .startsWith('P', 'K');
    }

    private static String text(Response answer) throws IOException {
        assertThat(answer.statusCode()).as(answer::asString).isEqualTo(200);
        assertThat(answer.contentType()).startsWith("application/pdf");
        try (PDDocument document = Loader.loadPDF(answer.asByteArray())) {
            return new PDFTextStripper().getText(document);
        }
    }
}
