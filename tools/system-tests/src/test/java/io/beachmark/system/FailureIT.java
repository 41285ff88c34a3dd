package io.beachmark.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.json.Json;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Recording;
import io.beachmark.formats.mapping.Converter;
import io.beachmark.formats.mapping.Mapping;
import io.beachmark.mechanics.ReferenceData;
import io.beachmark.system.access.Member;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Failure as a lab calls it: on measured tests, after a silence, withdrawn, and set by hand. */
@ExtendWith(SharedLab.class)
class FailureIT {
    private static final String AUTOMATIC =
            "{\"machine\": \"rig-1\", \"failure\": {\"automatic\": true}}";
    private static final String TRENDS = "instron-8800-trends/";
    private static final List<Integer> PERCENTS = List.of(10, 25, 50, 90);

    /** The cycles between which a life is right; both are -1 for a specimen that did not fail. */
    private record Life(long from, long to) {
        static Life near(long published) {
            return new Life(
                    Math.round(0.98 * (double) published), Math.round(1.02 * (double) published));
        }
    }

    @TempDir Path folder;

    @Test
    void automaticFindsEachMeasuredLifeInTheFileAndLive(LabClient lab) throws IOException {
        Map<String, Life> lives = new LinkedHashMap<>();
        lives.put("epfl-gfrp/measure_004.csv", Life.near(12_206));
        lives.put("epfl-gfrp/measure_006.csv", Life.near(473));
        lives.put("epfl-gfrp/measure_022.csv", Life.near(86_645));
        lives.put("epfl-bonded-joint/measure_003.csv", Life.near(230));
        for (List<String> row : ReferenceData.rows(TRENDS + "expected-lives.csv", 1)) {
            long separated = cycle(row.get(row.get(5).isEmpty() ? 1 : 5));
            lives.put(
                    TRENDS + row.get(0),
                    new Life(cycle(row.get(2)), row.get(2).isEmpty() ? -1 : separated));
        }
        Map<String, Long> streamed = new LinkedHashMap<>();
        for (Map.Entry<String, Life> each : lives.entrySet()) {
            JsonNode analysed = analyse(each.getKey(), AUTOMATIC);
            long life = analysed.at("/ending/cycle").asLong(-1);
            assertThat(life)
                    .as(each.getKey())
                    .isBetween(each.getValue().from(), each.getValue().to());
            streamed.put(stream(lab, each.getKey(), AUTOMATIC, analysed), life);
        }

        streamed.forEach(
                (test, life) -> {
                    JsonNode result =
                            lab.awaitResult(test, it -> it.at("/ending/cycle").asLong(-1) == life);
                    assertThat(result.at("/failure/withdrawn").asLong(-1)).isZero();
                    assertThat(
                                    life < 0
                                            ? lab.alerts(test)
                                            : lab.awaitAlerts(test, "specimen-failed"))
                            .hasSize(life < 0 ? 0 : 1);
                });
    }

    @Test
    void peakDropGivesTheReferenceLivesInTheFileAndLive(LabClient lab) throws IOException {
        Map<String, Long> streamed = new LinkedHashMap<>();
        for (List<String> row : ReferenceData.rows(TRENDS + "expected-lives.csv", 1)) {
            for (int i = 0; i < PERCENTS.size(); i++) {
                String definition =
                        AUTOMATIC.replace(
                                "\"automatic\": true", "\"peakDropPercent\": " + PERCENTS.get(i));
                JsonNode analysed = analyse(TRENDS + row.get(0), definition);
                long life = cycle(row.get(2 + i));
                assertThat(analysed.at("/ending/cycle").asLong(-1))
                        .as("%s at %s %%", row.get(0), PERCENTS.get(i))
                        .isEqualTo(life);
                streamed.put(stream(lab, TRENDS + row.get(0), definition, analysed), life);
            }
        }

        streamed.forEach(
                (test, life) ->
                        lab.awaitResult(test, it -> it.at("/ending/cycle").asLong(-1) == life));
    }

    @Test
    void falseFailureClearsAndTheBreakBeforeASilenceAlerts(LabClient lab) {
        String test = LabClient.uniqueId("withdrawn");
        lab.define(test, AUTOMATIC);
        lab.send(test, peaks(0, 1, 50, 10));
        lab.send(test, peaks(1, 51, 55, 0));
        lab.awaitAlerts(test, "specimen-failed");
        lab.send(test, peaks(2, 56, 99, 10));
        lab.send(test, peaks(3, 100, 100, 0));

        JsonNode result = lab.awaitResult(test, it -> it.at("/ending/cycle").asLong() == 100);
        assertThat(result.at("/failure/criterion").asText()).isEqualTo("separation");
        LabClient.eventually()
                .untilAsserted(
                        () ->
                                assertThat(lab.alerts(test))
                                        .extracting(
                                                alert ->
                                                        alert.get("cycle")
                                                                + " "
                                                                + alert.get("state").asText())
                                        .containsExactlyInAnyOrder("51 cleared", "100 raised"));
        assertThat(lab.request().get("/tests/{id}", test).asString())
                .contains("The failure at cycle 51 was withdrawn", "Load at failure");
    }

    @Test
    void onlyAnEngineerSetsALifeByHand(LabClient lab) {
        String test = LabClient.uniqueId("by-hand");
        String end =
                "{\"outcome\": \"failure\", \"cycle\": 70, \"reason\": \"A grip slipped <at> 51.\"}";
        Member rig = Member.of(lab, "machine");
        lab.define(test, AUTOMATIC.replace("rig-1", rig.name()));
        lab.send(test, peaks(0, 1, 50, 10));
        lab.send(test, peaks(1, 51, 70, 0));
        rig.client().request(end).post("/api/v1/tests/{id}/end", test).then().statusCode(403);
        lab.request(end).post("/api/v1/tests/{id}/end", test).then().statusCode(202);

        JsonNode result =
                lab.awaitResult(test, it -> it.at("/ending/cause").asText().equals("set-by-hand"));
        assertThat(result.at("/ending/cycle").asLong()).isEqualTo(70);
        assertThat(lab.request().get("/tests/{id}", test).asString())
                .contains("A grip slipped &lt;at&gt; 51.");
    }

    private static long cycle(String cell) {
        return cell.isEmpty() ? -1 : Long.parseLong(cell);
    }

    private static String peaks(int sequence, int first, int last, double kn) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(
                        cycle ->
                                "{\"cycle\": %s, \"maxForceKn\": %s, \"minForceKn\": %s}"
                                        .formatted(cycle, kn, kn / 10))
                .collect(
                        Collectors.joining(
                                ",",
                                "{\"source\": \"daq\", \"sequence\": "
                                        + sequence
                                        + ", \"peaks\": [",
                                "]}"));
    }

    private JsonNode analyse(String file, String definition) throws IOException {
        Path json = Files.writeString(folder.resolve("test.json"), definition);
        List<Object> line =
                new ArrayList<>(List.of("analyse", ReferenceData.file(file), "-d", json, "--json"));
        if (!file.startsWith(TRENDS)) {
            line.addAll(List.of("--unit", "Machine_Load=kN", "--unit", "Machine_Displacement=mm"));
        }
        return Json.mapper().readTree(Commands.runAlone(line.toArray()));
    }

    /**
     * Sends a file's peaks as its rig would have, in twenty batches and with no word of its end.
     */
    private static String stream(LabClient lab, String file, String definition, JsonNode analysed)
            throws IOException {
        ReadingBatch.Builder all = ReadingBatch.newBuilder();
        try (Recording recording = Recording.open(ReferenceData.file(file), ReadOptions.DETECT)) {
            Mapping mapping = Json.mapper().treeToValue(analysed.get("mapping"), Mapping.class);
            Converter.convert(
                    recording, mapping, ReadingBatch.getDefaultInstance(), all::mergeFrom);
        }
        String test = LabClient.uniqueId("measured");
        lab.define(test, definition);
        int size = all.getPeaksCount() / 20 + 1;
        for (int from = 0; from < all.getPeaksCount(); from += size) {
            ReadingBatch.Builder batch =
                    ReadingBatch.newBuilder().setSource("daq").setSequence(from / size);
            batch.addAllPeaks(
                    all.getPeaksList().subList(from, Math.min(all.getPeaksCount(), from + size)));
            lab.send(test, Json.mapper().writeValueAsString(batch.build()));
        }
        lab.awaitApplied(test, "daq", (all.getPeaksCount() - 1) / size);
        return test;
    }
}
