package io.beachmark.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedLab.class)
class UltrasonicIT {
    private static final String RESULT = "/api/v1/results/tests/{id}";
    private static final String DEFINITION =
            """
            {"machine": "resonator-1", "runOutCycles": 10000000000,
             "ultrasonic": {"rampCycles": 1000, "calibration": {"version": "gauge-2", "stressFactorMpaPerMm": 20000}},
             "damage": {"hypotheses": {
               "classical": {"slope": 43.8118641112, "log10C": 116.4545046516, "fatigueLimitMpa": 315},
               "twoSlope": {"slope": 44.7894368712, "log10C": 118.9382214518,
                            "secondSlope": 94.9813370558, "secondLog10C": 244.1448814553},
               "singleLine": {"slope": 56.377423216, "log10C": 148.2730790878}}}}""";

    @Test
    void aRunOutOfHalfAMillionPulsesIsCountedExactlyAndStaysSmall(LabClient lab) {
        String test = LabClient.uniqueId("run-out");
        lab.define(test, DEFINITION);
        String pulse =
                "{\"cycles\":20000,\"amplitudeUm\":14.75,\"frequencyHz\":19900,\"temperatureC\":28.5}";
        String pulses = String.join(",", Collections.nCopies(20_000, pulse));
        for (int sequence = 0; sequence < 25; sequence++) {
            lab.send(test, batch(sequence, "pulses", pulses));
        }

        JsonNode result = lab.awaitApplied(test, "daq", 24);
        assertThat(result.path("state").asText()).isEqualTo("run-out");
        assertThat(result.path("cycles").asLong()).isEqualTo(10_000_000_000L);
        assertThat(result.at("/ending/cycle").asLong()).isEqualTo(10_000_000_000L);
        assertThat(result.at("/ultrasonic/pulses").asLong()).isEqualTo(500_000);
        assertThat(result.at("/ultrasonic/rampCycles").asLong()).isEqualTo(500_000_000);
        // The published life at 295 MPa on the two-slope curve.
        assertThat(result.at("/damage/total").asDouble())
                .isCloseTo(1e10 / 3_613_134_160.0, within(1e-6));
        assertThat(result.at("/damage/hypotheses").size()).isEqualTo(12);
        assertThat(result.toString().length()).isLessThan(8_000);
        assertThat(lab.get(RESULT + "/charts", test).toString().length()).isLessThan(150_000);
        String page = lab.request().accept("text/html").get("/tests/{id}", test).asString();
        assertThat(page)
                .contains("10,000,000,000", "Calibration gauge-2", "hypothesis-PM-VH")
                .hasSizeLessThan(250_000);
        assertThat(lab.get(RESULT + "/advice", test).path("action").asText()).isEqualTo("stop");
    }

    @Test
    void aRigIsToldToCoolAndThenToGoOn(LabClient lab) {
        String test = LabClient.uniqueId("cooling");
        lab.define(test, DEFINITION);
        lab.send(
                test,
                batch(0, "pulses", "{\"cycles\":20000,\"amplitudeUm\":16,\"temperatureC\":38}"));
        lab.awaitApplied(test, "daq", 0);
        assertThat(lab.get(RESULT + "/advice", test).path("action").asText())
                .isEqualTo("pause-to-cool");

        lab.send(test, batch(1, "temperatures", "{\"cycle\":20000,\"celsius\":27}"));
        lab.awaitApplied(test, "daq", 1);
        JsonNode advice = lab.get(RESULT + "/advice", test);
        assertThat(advice.path("action").asText()).isEqualTo("continue");
        assertThat(advice.at("/applied/daq").asLong()).isEqualTo(1);
    }

    @Test
    void aDetailClassServesAsTheCurveWithItsMark(LabClient lab) {
        String test = LabClient.uniqueId("weld");
        lab.define(
                test,
                """
                {"machine": "rig-1", "damage": {"detail": {"standard": "iiw", "type": "butt-as-welded"}}}""");
        lab.send(test, batch(0, "blocks", "{\"count\":256000,\"amplitudeMpa\":50}"));

        JsonNode result = lab.awaitApplied(test, "daq", 0);
        assertThat(result.at("/damage/total").asDouble()).isCloseTo(0.25, within(1e-12));
        assertThat(result.at("/warnings/0/code").asText()).isEqualTo("unconfirmed");
        assertThat(lab.request().accept("text/html").get("/tests/{id}", test).asString())
                .contains("predicted life ends at 0.5");
    }

    private static String batch(int sequence, String list, String items) {
        return "{\"source\":\"daq\",\"sequence\":%s,\"%s\":[%s]}".formatted(sequence, list, items);
    }
}
