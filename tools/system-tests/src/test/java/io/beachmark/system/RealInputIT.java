package io.beachmark.system;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.mechanics.ReferenceData;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public measurements and textbook cases, through HTTP, Kafka and the store. */
@ExtendWith(SharedLab.class)
class RealInputIT {
    private static final String SAMPLES =
            """
            {"source": "daq", "sequence": %s,
             "samples": [{"channel": "stress", "unit": "MPa", "values": %s}]}""";

    // On a curve of slope 3 through range 1 at one cycle, damage is the sum of n·r³. The counts and
    // sums are those of the programs rainflow 3.2.0 and pyLife.
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "astm-e1049-example/history.csv, 1, 0, 4.0, 1094",
        "wafo-sea/sea.dat, 0, 1, 1085.5, 1.61715721e3",
        "nrc-faster/faster.csv, 1, 3, 2196.5, 1.20893154e2",
        "rfcnt-long-series/long_series.csv, 0, 0, 2363.5, 1.43971760e11",
        "dstg-sequences/rainflow-seq1.txt, 0, 0, 519.5, 1.93679688e2",
        "dstg-sequences/rainflow-seq2.txt, 0, 0, 669.5, 2.83247313e2",
        "dstg-sequences/closure-seq1.txt, 0, 0, 1699.5, 2.14217589e2",
        "epfl-gfrp/measure_004.csv, 1, 1, 267.5, 2.74131165e4",
        "epfl-gfrp/measure_006.csv, 1, 1, 301.0, 2.83444350e4",
        "epfl-gfrp/measure_022.csv, 1, 1, 463.0, 1.03787440e3"
    })
    void loadHistoryInUnevenAndRepeatedBatches(
            String file, int headings, int column, double cycles, double damage, LabClient lab) {
        double[] history = ReferenceData.column(file, headings, column);
        String test = LabClient.uniqueId("history");
        lab.define(
                test,
                """
                {"machine": "rig-1", "damage": {"channel": "stress",
                 "curve": {"measure": "range", "stressMpa": 1, "cycles": 1, "slope": 3}}}""");
        Random random = new Random(history.length);
        int sequence = -1;
        for (int from = 0; from < history.length; ) {
            int size = random.nextBoolean() ? 1 : 1 + random.nextInt(history.length / 3);
            int to = Math.min(history.length, from + size);
            String values = Arrays.toString(Arrays.copyOfRange(history, from, to));
            String batch = SAMPLES.formatted(++sequence, values);
            lab.send(test, batch);
            if (sequence % 3 == 0) {
                lab.send(test, batch);
            }
            from = to;
        }

        JsonNode result = lab.awaitApplied(test, "daq", sequence);
        assertThat(result.get("cycles").asDouble()).isEqualTo(cycles);
        assertThat(result.at("/damage/total").asDouble()).isCloseTo(damage, withinPercentage(1e-4));
    }

    // Worked by hand. A cycle of range r does (r / 200)^5 / 1e6 of damage.
    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    [-100, 100, -100]              | 1   | 1e-6
                    [3, -3, 3, -3, 3]              | 2   | 4.86e-14
                    [4]                            | 0   | 0
                    [1, 3, 4, 9]                   | 0.5 | 5.12e-14
                    [0, 8, 8, 8, 2, 2, 6, 6, 6, 0] | 2   | 1.056e-13
                    [0, 9, null, 2, 6, -1]         | 2   | 2.517140625e-13
                    """)
    void edgeCase(String values, double cycles, double damage, LabClient lab) {
        String test = LabClient.uniqueId("edge");
        lab.define(
                test,
                """
                {"machine": "rig-1", "damage":
                 {"curve": {"measure": "amplitude", "stressMpa": 100, "cycles": 1e6, "slope": 5}}}""");
        lab.send(test, SAMPLES.formatted(0, values));

        JsonNode result = lab.awaitApplied(test, "daq", 0);
        assertThat(result.get("cycles").asDouble()).isEqualTo(cycles);
        assertThat(result.at("/damage/total").doubleValue())
                .isCloseTo(damage, within(damage * 1e-9));
    }

    @Test
    void virklerPanelsStreamedTogetherGiveTheirParisConstantsAndFailOnce(LabClient lab) {
        Map<String, List<List<String>>> readings =
                ReferenceData.rows("virkler-2024-t3/crack-growth.csv", 1).stream()
                        .collect(groupingBy(row -> row.get(0)));
        String run = LabClient.uniqueId("panel") + "-";
        ExecutorService rigs = Executors.newFixedThreadPool(readings.size());
        readings.keySet().stream()
                .map(
                        n ->
                                CompletableFuture.runAsync(
                                        () -> stream(lab, run + n, readings.get(n)), rigs))
                .toList()
                .forEach(CompletableFuture::join);
        rigs.shutdown();

        List<List<String>> panels = ReferenceData.rows("virkler-2024-t3/expected-paris.csv", 1);
        assertThat(panels).hasSize(46);
        List<String> constants =
                List.of("secant/m", "secant/log10C", "polynomial/m", "polynomial/log10C");
        for (List<String> expected : panels) {
            String test = run + expected.get(0);
            JsonNode result = lab.awaitApplied(test, "optical", 3);
            for (int i = 0; i < constants.size(); i++) {
                assertThat(result.at("/crackGrowth/paris/" + constants.get(i)).asDouble())
                        .isCloseTo(Double.parseDouble(expected.get(i + 2)), within(1e-4));
            }
            assertThat(lab.awaitAlerts(test, "specimen-failed"))
                    .extracting(alert -> alert.get("cycle").asText())
                    .containsExactly(expected.get(1));
        }
    }

    private static void stream(LabClient lab, String test, List<List<String>> readings) {
        lab.define(
                test,
                """
                {"machine": "%s", "crackGrowth": {
                 "geometry": {"type": "middle-tension", "widthMm": 152.4, "thicknessMm": 2.54},
                 "maxForceKn": 23.36, "stressRatio": 0.2, "criticalLengthMm": 49.8}}"""
                        .formatted(test));
        for (int sequence = 0; sequence < 4; sequence++) {
            String cracks =
                    readings.subList(41 * sequence, 41 * (sequence + 1)).stream()
                            .map(
                                    row ->
                                            "{\"cycle\": %s, \"lengthMm\": %s}"
                                                    .formatted(row.get(1), row.get(2)))
                            .collect(joining(","));
            lab.send(
                    test,
                    "{\"source\": \"optical\", \"sequence\": %s, \"cracks\": [%s]}"
                            .formatted(sequence, cracks));
        }
    }
}
