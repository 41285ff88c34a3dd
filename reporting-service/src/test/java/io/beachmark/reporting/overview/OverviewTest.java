package io.beachmark.reporting.overview;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.beachmark.events.json.Json;
import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Tone;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.alerts.AlertRow;
import io.beachmark.reporting.ui.Listing;
import io.beachmark.reporting.ui.ProgressBar;
import io.beachmark.reporting.ui.Search;
import io.beachmark.reporting.ui.TagExtensions;
import io.beachmark.results.TestSummary;
import io.quarkus.qute.Engine;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.NamespaceResolver;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.UserTagSectionHelper;
import io.quarkus.qute.ValueResolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverviewTest {
    private static final Instant NOW = Instant.parse("2026-03-10T12:00:00Z");
    private static final Path TEMPLATES = Path.of("src/main/resources/templates");

    /** A test that has reached 36,000 cycles at 10 Hz, so that as many again take an hour. */
    private static ObjectNode running(String id, String machine, int hoursAgo) {
        return Json.mapper()
                .createObjectNode()
                .put("id", id)
                .put("position", 0)
                .put("revision", 1)
                .put("machine", machine)
                .put("specimen", id)
                .put("simulated", false)
                .put("state", "running")
                .put("definedAt", inHours(-hoursAgo).toString())
                .put("lastReadingAt", NOW.toString())
                .put("cycle", 36_000)
                .put("cyclesPerSecond", 10.0);
    }

    private static ObjectNode failed(String id, String machine, int fromHoursAgo, int toHoursAgo) {
        return running(id, machine, fromHoursAgo)
                .put("state", "failed")
                .put("endedAt", inHours(-toHoursAgo).toString());
    }

    private static Instant inHours(int hours) {
        return NOW.plus(ofHours(hours));
    }

    private static TestSummary summary(ObjectNode test) {
        return Json.readTrusted(Json.write(test), TestSummary.class);
    }

    private static Alert alert(String test, String type, String severity, String state) {
        Map<String, Object> fields =
                Map.of(
                        "id",
                        test + type + state,
                        "test",
                        test,
                        "machine",
                        "rig",
                        "type",
                        type,
                        "severity",
                        severity,
                        "state",
                        state,
                        "raisedAt",
                        NOW);
        return Json.readTrusted(Json.write(fields), Alert.class);
    }

    private static Overview overview(List<ObjectNode> tests, Alert... alerts) {
        return Overview.of(
                tests.stream().map(OverviewTest::summary).toList(),
                List.of(alerts),
                Period.DAY,
                NOW);
    }

    private static @Nullable Finish finish(ObjectNode test) {
        return Finish.of(summary(test), NOW);
    }

    private static void assertFinish(ObjectNode test, String event, int hours) {
        Finish finish = requireNonNull(finish(test));
        assertThat(finish.event()).isEqualTo(event);
        assertThat(finish.time()).isEqualTo(inHours(hours));
    }

    @Test
    void theFinishIsTheRunOutOrTheFailureWhicheverComesFirst() {
        ObjectNode test = running("a", "rig", 1);
        assertFinish(test.put("runOutCycles", 6 * 36_000), "Run-out", 5);
        assertFinish(test.put("damage", 0.25), "Damage reaches 1", 3);
        assertFinish(test.put("expectedFailureAt", inHours(4).toString()), "Failure expected", 4);
        assertFinish(test.put("runOutCycles", 2 * 36_000), "Run-out", 1);
    }

    @Test
    void thereIsNoFinishWithoutGroundsForOne() {
        assertThat(finish(running("a", "rig", 1).put("damage", 0.0))).isNull();
        assertThat(finish(running("a", "rig", 1).put("damage", 1e-300))).isNull();
        assertThat(finish(running("a", "rig", 1).put("damage", 1.5))).isNull();
        assertThat(finish(failed("a", "rig", 2, 1).put("damage", 0.5))).isNull();
        ObjectNode quiet =
                running("a", "rig", 2)
                        .put("damage", 0.01)
                        .put("lastReadingAt", inHours(-1).toString())
                        .put("maxQuietSeconds", 300);
        assertThat(finish(quiet)).isNull();
    }

    @Test
    void aMachineComesFreeWhenAllItsTestsHaveFinished() {
        Availability free =
                overview(
                                List.of(
                                        running("a", "two", 2).put("damage", 0.25),
                                        running("b", "two", 1).put("damage", 0.5),
                                        running("c", "one", 1).put("damage", 0.5),
                                        running("d", "open", 2),
                                        running("e", "open", 1).put("damage", 0.5),
                                        failed("f", "idle", 2, 1)))
                        .availability();

        assertThat(free.next()).extracting(MachineTile::name).containsExactly("one", "two");
        assertThat(requireNonNull(free.next().get(1).freeAt()).time()).isEqualTo(inHours(3));
        assertThat(free.rest()).isEqualTo("1 free now · 1 running with no end in sight");
    }

    @Test
    void utilisationCountsOverlapsOnceAndANewMachineFromItsFirstTest() {
        Utilisation used =
                overview(
                                List.of(
                                        failed("a", "old", 30, 18),
                                        failed("b", "old", 20, 15),
                                        failed("ended-before-it-was-entered", "old", 10, 500),
                                        running("c", "new", 6)))
                        .utilisation();

        // 9 of the old machine's 24 hours, and all 6 of the new one's.
        assertThat(used.figure().value()).isEqualTo("50");
        assertThat(used.chart().series().get(0).y()).startsWith(100.0).contains(0.0).endsWith(50.0);
        assertThat(Period.suiting(ofDays(400))).isEqualTo(Period.WEEK);
    }

    @Test
    void aTileHasItsCurrentTestsAlertsAndAnEarlierFailureColoursNothing() {
        Overview lab =
                overview(
                        List.of(failed("old", "rig", 9, 5), running("new", "rig", 4)),
                        alert("old", "specimen-failed", "critical", "raised"),
                        alert("new", "over-temperature", "warning", "raised"));

        assertThat(lab.machines().get(0).alertCount())
                .isEqualTo(new Badge("1 alert", Tone.WARNING));
        assertThat(lab.figures().get(1).tone()).isEqualTo(Tone.WARNING);
        assertThat(lab.recentAlerts())
                .extracting(AlertRow::tone)
                .containsExactly(Tone.NEUTRAL, Tone.WARNING);
        assertThat(lab.unansweredAlerts()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"raised, CRITICAL", "acknowledged, NEUTRAL", "cleared, NEUTRAL"})
    void aFailureColoursTheOverviewUntilItIsDealtWith(String state, Tone tone) {
        Overview lab =
                overview(
                        List.of(failed("a", "rig", 9, 5)),
                        alert("a", "specimen-failed", "critical", state),
                        alert("a", "damage-threshold", "warning", "raised"),
                        alert("a", "specimen-failed", "critical", "cleared"));

        MachineTile tile = lab.machines().get(0);
        assertThat(List.of(tile.state().tone(), tile.alertTone(), lab.figures().get(1).tone()))
                .containsOnly(tone);
    }

    @Test
    void aFailureBesideATestThatRunsOnStillColoursTheOverview() {
        Overview lab =
                overview(
                        List.of(failed("a", "rig", 9, 1), running("b", "rig", 4)),
                        alert("a", "specimen-failed", "critical", "raised"));

        assertThat(lab.machines().get(0).openAlerts()).isEmpty();
        assertThat(lab.figures().get(1).tone()).isEqualTo(Tone.CRITICAL);
    }

    @Test
    void aLargeLabHasTheRightFiguresOnASmallPage() throws IOException {
        List<ObjectNode> tests = new ArrayList<>();
        for (int machine = 0; machine < 500; machine++) {
            String rig = "rig-" + machine;
            for (int day = 0; day < 20; day++) {
                tests.add(
                        failed(rig + "-" + day, rig, 24 * day + 24, 24 * day + 18)
                                .put("campaign", "day-" + day));
            }
            if (machine % 2 == 0) {
                tests.add(
                        running(rig + "-now", rig, 12).put("campaign", "day-7").put("damage", 0.5));
            }
        }
        Overview lab = overview(tests);

        // Every machine worked 6 of the last 24 hours, and half of them 12 more.
        assertThat(lab.figures())
                .extracting(it -> it.label() + ": " + it.value() + ", " + it.note())
                .contains(
                        "Machines running: 250, 250 free",
                        "Failures: 500, 10,000 in all",
                        "Utilisation: 50, in the last 24 h");
        assertThat(lab.campaigns().get(0).bar())
                .isEqualTo(
                        new ProgressBar(
                                "250 running · 500 failed", "500 of 750 ended", 500.0 / 750));
        assertThat(lab.availability().rest()).isEqualTo("250 free now · 244 later");
        MachineFilter idle =
                new MachineFilter(
                        lab.machines(), new Search("RIG-49"), MachineFilter.State.FREE, "day-0");
        assertThat(idle.matches())
                .extracting(MachineTile::name)
                .containsExactly("rig-49", "rig-491", "rig-493", "rig-495", "rig-497", "rig-499");
        assertThat(firstPage(lab))
                .contains("1–48 of 500", "id=\"machine-rig-47\"", "Damage reaches 1")
                .doesNotContain("id=\"machine-rig-48\"")
                .hasSizeLessThan(80_000);
    }

    private static String firstPage(Overview lab) throws IOException {
        List<MachineTile> shown = lab.machines().subList(0, OverviewPage.TILES_PER_PAGE);
        return engine().getTemplate("overview/lab")
                .data("lab", lab)
                .data("faults", List.of())
                .data("tiles", new Listing<>(shown, 1, lab.machines().size(), null, "?page=2"))
                .data("filter", new MachineFilter(lab.machines(), new Search(""), null, ""))
                .render();
    }

    private static Engine engine() throws IOException {
        EngineBuilder builder =
                Engine.builder()
                        .addDefaults()
                        .addValueResolver(
                                ValueResolver.builder()
                                        .applyToBaseClass(Chart.class)
                                        .applyToName("json")
                                        .resolveSync(
                                                call -> TagExtensions.json((Chart) call.getBase()))
                                        .build())
                        .addValueResolver(new ReflectionValueResolver())
                        .addNamespaceResolver(
                                NamespaceResolver.builder("user")
                                        .resolve(any -> "someone")
                                        .build());
        List<String> ids = new ArrayList<>(List.of("layout", "overview/lab"));
        try (Stream<Path> files = Files.list(TEMPLATES.resolve("tags"))) {
            for (Path file : files.toList()) {
                String tag = file.getFileName().toString().replace(".html", "");
                builder.addSectionHelper(new UserTagSectionHelper.Factory(tag, "tags/" + tag));
                ids.add("tags/" + tag);
            }
        }
        Engine engine = builder.build();
        for (String id : ids) {
            engine.putTemplate(id, engine.parse(Files.readString(TEMPLATES.resolve(id + ".html"))));
        }
        return engine;
    }
}
