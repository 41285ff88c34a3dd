package io.beachmark.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedLab.class)
class PagesIT {
    private static final Pattern REFERENCE =
            Pattern.compile("(?:src=|href=|from |import )\"([^\"#]+\\.(?:js|css|svg))[\"#]");

    @Test
    void aFailedTestShowsItsCauseChartsAndEvidence(LabClient lab) {
        String test = LabClient.uniqueId("panel");
        lab.define(
                test,
                """
                {"machine": "%s-rig", "simulated": true, "limits": {"maxTemperatureC": 40},
                 "damage": {"curve": {"measure": "range", "stressMpa": 100, "cycles": 1e6, "slope": 3}},
                 "crackGrowth": {"maxForceKn": 23.36, "stressRatio": 0.2, "criticalLengthMm": 20,
                   "geometry": {"type": "middle-tension", "widthMm": 152.4, "thicknessMm": 2.54}}}
                """
                        .formatted(test));
        lab.send(
                test,
                """
                {"source": "daq", "sequence": 0, "blocks": [{"count": 125000, "amplitudeMpa": 50}],
                 "temperatures": [{"cycle": 1000, "celsius": 31.5}],
                 "cracks": [{"cycle": 0, "lengthMm": 9}, {"cycle": 45000, "lengthMm": 11},
                   {"cycle": 75000, "lengthMm": 13}, {"cycle": 110000, "lengthMm": 17},
                   {"cycle": 125000, "lengthMm": 20}]}
                """);
        lab.awaitAlerts(test, "specimen-failed");

        // The damage is 125,000 cycles of the 1,000,000 that the curve allows at this range.
        awaitPage(
                lab,
                "/tests/" + test,
                "Failed at cycle 125,000",
                "Critical length",
                "Specimen failed",
                ">Simulated<",
                ">0.125 ",
                "152.4 mm",
                "id=\"chart-crack-length\"",
                "id=\"chart-growth-rate\"",
                "id=\"chart-damage\"",
                "id=\"chart-temperature\"",
                "id=\"chart-spectrum\"",
                "id=\"rainflow\"");
        awaitPage(lab, "/?q=" + test, test + "-rig</a>", "20 of 20 mm", "1 alert<", ">Simulated<");
    }

    @Test
    void theListIsFilteredAndPaged(LabClient lab) {
        String campaign = LabClient.uniqueId("series");
        for (int i = 0; i < 51; i++) {
            lab.define(campaign + "-" + i, Map.of("machine", "rig-1", "campaign", campaign));
        }
        lab.end(campaign + "-7", "run-out", 2_000_000);
        String list = "/tests?campaign=" + campaign;

        awaitPage(lab, list, "1–50 of 51", "?campaign=" + campaign + "&amp;page=2");
        assertThat(awaitPage(lab, list + "&page=2", "51–51 of 51")).containsOnlyOnce("<tr id=");
        assertThat(awaitPage(lab, list + "&state=run-out", campaign + "-7<", "2,000,000"))
                .containsOnlyOnce("<tr id=");
        awaitPage(lab, list + "&q=absent", "No test matches");
    }

    @Test
    void usersTextStaysText(LabClient lab) {
        String test = LabClient.uniqueId("marked");
        String text = "<b>\"Żółć\" {σ} & co</b>";
        lab.define(
                test,
                Map.of(
                        "machine",
                        test + text,
                        "campaign",
                        text,
                        "notes",
                        text,
                        "specimen",
                        Map.of("id", text)));

        for (String path : Set.of("/tests/" + test, "/tests?q=" + test, "/?q=" + test)) {
            String page = awaitPage(lab, path, test + "&lt;b&gt;&quot;Żółć&quot; {σ} &amp; co");
            assertThat(page).doesNotContain("<b>", " style=", "<script>");
        }
    }

    @Test
    void aTestWithoutResultsGetsALivePageThatSaysSo(LabClient lab) {
        Response answer = open(lab, "/tests/never-defined");

        assertThat(answer.statusCode()).isEqualTo(404);
        assertThat(answer.asString()).contains("No results for “never-defined” yet", "id=\"live\"");
    }

    @Test
    void aBadFilterGetsAPageThatNamesIt(LabClient lab) {
        Response answer = open(lab, "/tests?page=last");

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.asString()).contains("<h1>", "page must be a whole number");
    }

    @Test
    void theLabItselfServesEveryFileThatThePagesLoad(LabClient lab) {
        Set<String> seen = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(Set.of("/", "/sign-in"));
        while (!pending.isEmpty()) {
            String path = pending.remove();
            Response answer = path.equals("/") ? open(lab, path) : lab.anonymous().get(path);
            assertThat(answer.statusCode()).as(path).isEqualTo(200);
            Matcher reference = REFERENCE.matcher(answer.asString());
            while (reference.find()) {
                URI file = lab.url().resolve(path).resolve(reference.group(1));
                assertThat(file).hasAuthority(lab.url().getAuthority());
                if (seen.add(file.getPath())) {
                    pending.add(file.getPath());
                }
            }
        }
        assertThat(seen).anyMatch(path -> path.contains("uPlot.esm"));
        assertThat(seen).anyMatch(path -> path.contains("htmx.esm"));
    }

    private static Response open(LabClient lab, String path) {
        return lab.request().accept("text/html").get(path);
    }

    private static String awaitPage(LabClient lab, String path, String... parts) {
        LabClient.eventually()
                .untilAsserted(() -> assertThat(open(lab, path).asString()).contains(parts));
        return open(lab, path).asString();
    }
}
