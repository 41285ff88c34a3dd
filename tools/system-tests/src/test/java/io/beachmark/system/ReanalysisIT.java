package io.beachmark.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedLab.class)
class ReanalysisIT {
    private static final String DEFINITION =
            """
            {"machine": "rig-1", "specimen": {"areaMm2": %s},
             "damage": {"curve": {"measure": "range", "stressMpa": 100, "cycles": 1000, "slope": 3}}}""";

    /** Each batch adds one cycle of 10 kN, which on 100 mm² does a thousandth of the life. */
    private static final String BATCH =
            """
            {"source": "daq", "sequence": %s,
             "samples": [{"channel": "force", "unit": "kN", "values": [0, 10, 0]}]}""";

    private final String test = LabClient.uniqueId("revised");

    private static void assertDamage(JsonNode result, double expected) {
        assertThat(result.at("/damage/total").asDouble()).isCloseTo(expected, within(1e-12));
    }

    @Test
    void correctionsOfARunningTestLoseNoReadingAndKeepEachOldRevision(LabClient lab) {
        lab.define(test, DEFINITION.formatted(100));
        for (int sequence = 0; sequence < 20; sequence++) {
            if (sequence == 8) {
                lab.define(test, DEFINITION.formatted(200));
            } else if (sequence == 10) {
                lab.define(test, DEFINITION.formatted(50));
            }
            lab.send(test, BATCH.formatted(sequence));
        }

        JsonNode result = lab.awaitApplied(test, "daq", 19);
        assertThat(result.get("revision").asInt()).isEqualTo(3);
        assertDamage(result, 20 * 8 / 1000.0);
        assertDamage(lab.get("/api/v1/results/tests/{id}/revisions/1", test), 8 / 1000.0);
        assertDamage(lab.get("/api/v1/results/tests/{id}/revisions/2", test), 10 / 8.0 / 1000);
    }

    @Test
    void finishedTestIsRecomputedAndStaysFinished(LabClient lab) {
        lab.define(test, DEFINITION.formatted(100));
        lab.send(test, BATCH.formatted(0));
        lab.end(test, "failure", 1);
        lab.define(test, DEFINITION.formatted(50));

        JsonNode result = lab.awaitResult(test, found -> found.get("revision").asInt() == 2);
        assertDamage(result, 8 / 1000.0);
        assertThat(result.get("state").asText()).isEqualTo("failed");
        assertThat(lab.awaitAlerts(test, "specimen-failed")).hasSize(1);
    }
}
