package io.beachmark.system.browser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.WaitForSelectorState;
import io.beachmark.system.LabClient;
import io.beachmark.system.SharedLab;
import io.beachmark.system.access.Member;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedLab.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@EnabledIf(value = "hasBrowser", disabledReason = "Chromium is not installed")
class BrowserIT {
    private static final Path EXAMPLES =
            Path.of(System.getProperty("beachmark.home", "../.."), "examples/files").normalize();
    private static final String PANEL =
            """
            {"machine": "rig-1", "specimen": {"id": "P-1", "material": "2024-T3"},
             "crackGrowth": {"maxForceKn": 23.36, "stressRatio": 0.2, "criticalLengthMm": 49.8,
               "geometry": {"type": "middle-tension", "widthMm": 152.4, "thicknessMm": 2.54}}}""";

    private final LabClient lab;
    private final Member engineer;
    private final Chromium chromium;

    BrowserIT(LabClient lab) {
        this.lab = lab;
        engineer = Member.of(lab, "engineer");
        chromium = new Chromium(Chromium.find().orElseThrow(), lab);
    }

    static boolean hasBrowser() {
        return Chromium.find().isPresent();
    }

    @AfterAll
    void closeBrowser() {
        chromium.close();
    }

    @Test
    void aTestIsStartedFedFromAFileSeenToFailAcknowledgedAndReported() throws IOException {
        String test = LabClient.uniqueId("journey");
        try (Visit at = chromium.signIn(engineer.client());
                Visit wall = chromium.signIn(Member.of(lab, "viewer").client())) {
            at.follow("Start a test");
            at.follow("Crack growth");
            at.field("criticalLengthMm").fill("40");
            start(at, test);
            wall.page.navigate("/tests/" + test);
            wall.see("Waiting for the first readings");

            at.follow("Import a file");
            at.page.locator("[type=file]").setInputFiles(EXAMPLES.resolve("simulated-crack.csv"));
            at.press("Import");
            wall.see("Failed at cycle");
            wall.page.locator("#chart-growth-rate [role=img] canvas").waitFor();
            assertThat(wall.page.locator("#actions a").allInnerTexts())
                    .containsExactly("Crack readings");

            at.follow("Open test " + test);
            at.page.locator("li:has-text('Specimen failed') summary").click();
            at.field("note").fill("Seen, <b>removing</b> it");
            at.press("Acknowledge");
            wall.see("Acknowledged by " + engineer.name());
            wall.see("Seen, <b>removing</b> it");

            Download report = at.page.waitForDownload(() -> at.follow("PDF report"));
            assertThat(report.suggestedFilename()).contains(test).endsWith(".pdf");
            assertThat(Files.readString(report.path(), ISO_8859_1)).startsWith("%PDF-");
        }
    }

    @Test
    void alertsAreAcknowledgedTogetherAndARoutePicksItsTypeFromTheList() {
        String machine = LabClient.uniqueId("many");
        for (String test : List.of(machine + "-1", machine + "-2", machine + "-3")) {
            lab.define(test, Map.of("machine", machine));
            lab.end(test, "failure", 1000);
            lab.awaitAlerts(test, "specimen-failed");
        }
        lab.request(Map.of("kind", "email", "recipients", List.of("lab@example.org")))
                .put("/api/v1/notifications/destinations/{id}", machine);
        try (Visit at = chromium.signIn(lab)) {
            at.page.navigate("/alerts?machine=" + machine);
            at.page.getByLabel("Select Specimen failed").first().check();
            at.page.getByPlaceholder("Note (optional)").fill("Seen");
            at.press("Acknowledge selected");
            at.page.onceDialog(Dialog::accept);
            at.press("Acknowledge 2 unanswered");
            at.page
                    .locator("#acknowledge-many")
                    .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
            assertThat(
                            lab.get("/api/v1/alerts?state=acknowledged&machine={id}", machine)
                                    .path("items"))
                    .hasSize(3)
                    .filteredOn(alert -> alert.has("acknowledgedNote"))
                    .hasSize(1);

            at.page.navigate("/notifications");
            Locator form = at.page.locator("details[id^=new-route]");
            form.evaluate("details => details.open = true");
            form.locator("[name=id]").fill(machine);
            form.locator("[name=destination]").selectOption(machine);
            form.locator("[name=types] select").first().selectOption("run-out");
            form.locator("button.primary").click();
            at.see("All alerts of type run-out go to " + machine);
        } finally {
            lab.request().delete("/api/v1/notifications/destinations/{id}", machine);
        }
    }

    @Test
    void aFitIsPickedSavedAndGivenUpAgain() throws IOException {
        String campaign = LabClient.uniqueId("picked");
        lab.request(Files.readString(EXAMPLES.resolve("../campaigns/s355-ultrasonic.json")))
                .put("/api/v1/analysis/campaigns/{name}", campaign)
                .then()
                .statusCode(201);
        try (Visit at = chromium.signIn(engineer.client())) {
            at.page.navigate("/campaigns/" + campaign);
            at.page.locator("[name=survivalPercent]").fill("97.7");
            at.press("Show");
            at.see("Design life 97.7/90");

            at.page.locator("#compare > summary").click();
            at.page.locator("#chart-curves [role=img] canvas").waitFor();
            at.page.locator("#pick-form select").selectOption("two-slope");
            at.press("Use this fit");
            at.see("Picked: Two slopes (2R)");
            at.see("Design life 97.7/90");
            at.field("name").fill(campaign);
            at.press("Save the curve");
            at.see("two-slope, saved by " + engineer.name());

            at.press("Use the recommended curve");
            at.see("Recommended: Two slopes by likelihood");
        }
    }

    @Test
    void everyTemplateStartsATestAsItStands() {
        try (Visit at = chromium.signIn(engineer.client())) {
            at.page.navigate("/new-test");
            List<String> templates = at.page.locator("a[href*='template=']").allInnerTexts();
            assertThat(templates).contains("Block programme", "Ultrasonic", "Welded detail");
            for (String template : templates) {
                String test = LabClient.uniqueId("template");
                at.page.navigate("/new-test");
                at.follow(template);
                start(at, test);
                assertThat(lab.result(test).path("state").asText()).isEqualTo("running");
            }
        }
    }

    @Test
    void aCopyOfATestNeedsAnIdOfItsOwn() {
        String test = definePanel();
        try (Visit at = chromium.signIn(engineer.client())) {
            at.page.navigate("/tests/" + test);
            at.follow("Start one like it");
            at.field("id").fill(test);
            at.field("machine").fill("another-rig");
            at.press("Start the test");
            at.see("Test id is taken");
            assertThat(lab.get("/api/v1/tests/{id}", test).path("machine").asText())
                    .isEqualTo("rig-1");

            start(at, test + "-2");
            JsonNode copy = lab.get("/api/v1/tests/{id}", test + "-2");
            assertThat(copy.path("specimen")).hasToString("{\"material\":\"2024-T3\"}");
            assertThat(copy.at("/crackGrowth/criticalLengthMm").asDouble()).isEqualTo(49.8);
        }
    }

    @Test
    void twoPeopleEnterAndCorrectReadingsAndEachCountsOnce() {
        String test = definePanel();
        try (Visit one = chromium.signIn(engineer.client());
                Visit other = chromium.signIn(lab)) {
            one.page.navigate("/tests/" + test + "/cracks");
            other.page.navigate("/tests/" + test + "/cracks");
            enter(one, "0", "9", "Saved.");
            enter(other, "40000", "900", "Half length must be");
            enter(other, "40000", "21", "Saved.");
            enter(other, "40000", "21", "Saved.");
            enter(one, "70000", "13,5", "Saved.");
            one.see("70,000");

            one.follow("Correct the reading at cycle 40,000");
            one.field("reason").fill("Digits swapped");
            one.field("lengthMm").fill("12");
            one.press("Save the correction");
            one.see("Superseded");
            one.follow("Correct the reading at cycle 70,000");
            one.field("withdraw").check();
            one.field("reason").fill("Wrong specimen");
            one.press("Save the correction");

            JsonNode result = lab.awaitApplied(test, "manual-entry", 4);
            assertThat(result.at("/crackGrowth/lengthMm").asDouble()).isEqualTo(12);
            assertThat(result.at("/delivery/batches").asInt()).isEqualTo(5);
            assertThat(result.at("/delivery/repeats").asInt()).isEqualTo(1);
            assertThat(lab.alerts(test)).isEmpty();
        }
    }

    @Test
    void aTestIsEndedAndCorrectedAndItsFirstRevisionStaysReadable() {
        String test = definePanel();
        try (Visit at = chromium.signIn(engineer.client())) {
            at.page.navigate("/tests/" + test);
            at.follow("End the test");
            at.field("outcome").selectOption("run-out");
            at.field("cycle").fill("2e6");
            at.press("End the test");
            at.see("Run-out at cycle 2,000,000");

            at.follow("Correct the definition");
            at.field("widthMm").fill("160");
            at.press("Save the correction");
            at.see("160 mm");
            at.follow("Revision 1");
            at.see("An earlier revision");
            at.see("152.4 mm");
            assertThat(at.page.locator("main form, #actions").count()).isZero();
        }
    }

    @Test
    void markupStaysTextAndPagesFitAPhone() {
        String test = LabClient.uniqueId("marked");
        String text = "<i id=\"planted\">Żółć</i> {σ}";
        lab.define(test, Map.of("machine", text, "campaign", text + test, "notes", text));
        lab.send(
                test,
                Map.of(
                        "source",
                        "daq",
                        "sequence",
                        0,
                        "cracks",
                        List.of(Map.of("cycle", 1, "lengthMm", 2, "face", text))));
        lab.awaitApplied(test, "daq", 0);
        String page = "/tests/" + test;
        try (Visit at = chromium.signIn(lab)) {
            at.page.setViewportSize(375, 700);
            at.page.getByLabel("Search").fill(test);
            at.page.waitForURL(url -> url.contains("q=" + test));
            assertThat(at.page.locator(".tile h3").allInnerTexts()).containsExactly(text);
            for (String path : List.of("/?q=" + test, page, page + "/cracks", page + "/end")) {
                at.page.navigate(path);
                at.see(text);
                assertThat(at.page.locator("#planted").count()).as(path).isZero();
                Locator root = at.page.locator("html");
                assertThat(root.evaluate("it => it.scrollWidth")).as(path).isEqualTo(375);
            }
            at.page.navigate(page + "/definition");
            assertThat(at.field("machine").inputValue()).isEqualTo(text);
        }
    }

    private String definePanel() {
        String test = LabClient.uniqueId("panel");
        lab.define(test, PANEL);
        lab.awaitResult(test, result -> result.has("state"));
        return test;
    }

    private static void start(Visit at, String test) {
        at.field("id").fill(test);
        at.field("machine").fill(test + "-rig");
        at.press("Start the test");
        at.see("Correct the definition");
    }

    private static void enter(Visit at, String cycle, String length, String answer) {
        at.field("cycle").fill(cycle);
        at.field("lengthMm").fill(length);
        at.press("Add the reading");
        at.see(answer);
    }
}
