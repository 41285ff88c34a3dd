package io.beachmark.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.mechanics.ReferenceData;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The forecast of a running test, and how it comes to know the finished tests of its campaign. */
@ExtendWith(SharedLab.class)
class ForecastIT {
    private static final String FORECAST = "/crackGrowth/forecast";
    private static final String SIBLINGS = FORECAST + "/basis/siblings";

    private record Crack(long cycle, double lengthMm) {}

    @Test
    void runningTestLearnsFromEachSiblingThatFinishesAndForgetsOneThatDidNot(LabClient lab) {
        String campaign = LabClient.uniqueId("simulated");
        String running = run(lab, campaign, simulated(1, 20));
        JsonNode alone = lab.awaitApplied(running, "daq", 0).at(FORECAST + "/remainingCycles");

        run(lab, campaign, simulated(0.95, 50));
        run(lab, campaign, simulated(1.05, 50));
        String mistaken = run(lab, campaign, simulated(1, 50));
        JsonNode result = lab.awaitResult(running, each -> each.at(SIBLINGS).size() == 3);
        JsonNode told = result.at(FORECAST + "/remainingCycles");
        long truth = cycleAt(1, 49.8) - cycleAt(1, 20);
        assertThat(truth).isBetween(told.get("low").asLong(), told.get("high").asLong());
        assertThat(width(told)).isLessThan(width(alone) / 3);
        assertThat(lab.request().get("/tests/{id}", running).asString())
                .contains("Cycles left", "3 finished tests");

        Map<String, Object> withdrawal =
                Map.of(
                        "cycle",
                        cycleAt(1, 50),
                        "correction",
                        Map.of("reason", "another specimen", "withdraw", true));
        lab.send(
                mistaken, Map.of("source", "manual", "sequence", 0, "cracks", List.of(withdrawal)));
        lab.awaitResult(running, each -> each.at(SIBLINGS).size() == 2);
        assertThat(lab.result(mistaken).path("state").asText()).isEqualTo("running");
    }

    @Test
    void lastPanelRestsOnTheOtherFortyFive(LabClient lab) {
        Map<String, List<Crack>> panels = new LinkedHashMap<>();
        for (List<String> row : ReferenceData.rows("virkler-2024-t3/crack-growth.csv", 1)) {
            panels.computeIfAbsent(row.get(0), name -> new ArrayList<>())
                    .add(new Crack(Long.parseLong(row.get(1)), Double.parseDouble(row.get(2))));
        }
        List<Crack> last = panels.remove("1");
        String campaign = LabClient.uniqueId("panels");
        List<String> finished =
                panels.values().stream().map(cracks -> run(lab, campaign, cracks)).toList();
        finished.forEach(test -> lab.awaitApplied(test, "daq", 0));

        List<Crack> soFar = last.stream().filter(crack -> crack.lengthMm() <= 20).toList();
        String running = run(lab, campaign, soFar);
        JsonNode left =
                lab.awaitResult(running, each -> each.at(SIBLINGS).size() == 45)
                        .at(FORECAST + "/remainingCycles");
        long truth = last.get(last.size() - 1).cycle() - soFar.get(soFar.size() - 1).cycle();
        assertThat(truth).isBetween(left.get("low").asLong(), left.get("high").asLong());
        assertThat(width(left)).isLessThan(truth / 2);
        // The history is made as the readings come, so it shows what was known at the first of
        // them.
        JsonNode first =
                lab.get("/api/v1/results/tests/{id}/charts", running).at("/crack/forecasts/0");
        assertThat(first.path("siblingCount").asInt()).isEqualTo(45);
    }

    private static String run(LabClient lab, String campaign, List<Crack> cracks) {
        String test = LabClient.uniqueId("panel");
        lab.define(
                test,
                """
                {"machine": "rig-1", "campaign": "%s",
                 "crackGrowth": {"geometry": {"type": "middle-tension", "widthMm": 152.4, "thicknessMm": 2.54},
                                 "maxForceKn": 23.36, "stressRatio": 0.2, "criticalLengthMm": 49.8}}"""
                        .formatted(campaign));
        lab.send(test, Map.of("source", "daq", "sequence", 0, "cracks", cracks));
        return test;
    }

    private static List<Crack> simulated(double slowness, int toMm) {
        return IntStream.rangeClosed(10, toMm)
                .mapToObj(mm -> new Crack(cycleAt(slowness, mm), mm))
                .toList();
    }

    private static long cycleAt(double slowness, double lengthMm) {
        return Math.round(slowness * 400_000 * (1 - Math.sqrt(10 / lengthMm)));
    }

    private static long width(JsonNode range) {
        return range.get("high").asLong() - range.get("low").asLong();
    }
}
