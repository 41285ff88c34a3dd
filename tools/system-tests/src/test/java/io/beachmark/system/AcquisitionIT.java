package io.beachmark.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import io.beachmark.events.TestDefinition;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedLab.class)
class AcquisitionIT {
    private static final String PROTOBUF = "application/x-protobuf";
    private static final String DEFINITION =
            """
            {"machine": "rig-1",
             "specimen": {"areaMm2": 50, "sectionModulusMm3": 20, "youngsModulusMpa": 200000},
             "damage": {"curve": {"measure": "amplitude", "stressMpa": 100, "cycles": 1e6, "slope": 5}}}""";

    private final String test = LabClient.uniqueId("intake");

    private ValidatableResponse post(LabClient lab, String type, String encoding, byte[] body) {
        return lab.request()
                .contentType(type)
                .header("Content-Encoding", encoding)
                .body(body)
                .post("/api/v1/tests/{id}/readings", test)
                .then();
    }

    private static byte[] zigzag(int samples) {
        Samples.Builder signal = Samples.newBuilder().setChannel("stress").setUnit("MPa");
        for (int i = 0; i < samples; i++) {
            signal.addValues(i % 2 == 0 ? -100 : 100);
        }
        return ReadingBatch.newBuilder()
                .setSource("daq")
                .setSequence(0)
                .addSamples(signal)
                .build()
                .toByteArray();
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    // Each of these is 100 MPa on the specimen above, so one cycle does a millionth of its life.
    @ParameterizedTest
    @CsvSource({"kN, 5", "Nm, 2", "µm/m, 500"})
    void channelBecomesStressThroughTheSpecimen(String unit, double peak, LabClient lab) {
        lab.define(test, DEFINITION);
        lab.send(
                test,
                """
                {"source": "daq.1", "sequence": 0,
                 "samples": [{"channel": "load", "unit": "%s", "values": [%s, %s, %s]}]}"""
                        .formatted(unit, -peak, peak, -peak));

        JsonNode result = lab.awaitApplied(test, "daq.1", 0);
        assertThat(result.at("/damage/total").asDouble()).isCloseTo(1e-6, within(1e-15));
    }

    @Test
    void millionSamplesFitInOneGzippedProtobufBatch(LabClient lab) throws IOException {
        lab.request()
                .contentType(PROTOBUF)
                .body(TestDefinition.newBuilder().setMachine("rig-1").build().toByteArray())
                .put("/api/v1/tests/{id}", test)
                .then()
                .statusCode(201);
        post(lab, PROTOBUF, "gzip", gzip(zigzag(1_000_001))).statusCode(202);

        assertThat(lab.awaitApplied(test, "daq", 0).get("cycles").asDouble()).isEqualTo(500_000);
    }

    @Test
    void plainAndPackedBodiesGetTheSameAnswersAndCountOnce(LabClient lab) throws IOException {
        lab.define(test, DEFINITION);
        byte[] cutShort = Arrays.copyOf(zigzag(101), 50);
        for (byte[] body : List.of(cutShort, zigzag(101))) {
            Response plain =
                    lab.request()
                            .contentType(PROTOBUF)
                            .body(body)
                            .post("/api/v1/tests/{id}/readings", test);
            post(lab, PROTOBUF, "gzip", gzip(body))
                    .statusCode(plain.statusCode())
                    .contentType(plain.contentType())
                    .body(equalTo(plain.asString()));
        }

        JsonNode result = lab.awaitResult(test, r -> r.at("/delivery/repeats").asInt() == 1);
        assertThat(result.get("cycles").asDouble()).isEqualTo(50);
    }

    @Test
    void whatIsTooLargeOrNotWhatItClaimsIsRefusedWithTheReason(LabClient lab) throws IOException {
        lab.define(test, DEFINITION);

        post(lab, PROTOBUF, "identity", zigzag(1_100_000))
                .statusCode(413)
                .body("detail", containsString("8 MiB"));
        post(lab, PROTOBUF, "gzip", gzip(new byte[33 << 20]))
                .statusCode(413)
                .body("detail", containsString("32 MiB"));
        post(lab, PROTOBUF, "gzip", zigzag(3))
                .statusCode(400)
                .body("detail", containsString("gzip"));
        post(lab, PROTOBUF, "identity", "{}".getBytes(UTF_8))
                .statusCode(400)
                .body("detail", containsString("not a Protobuf ReadingBatch"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    "cracks": [{"cycle": 1, "lengthMm": -1}]                         | cracks[0].lengthMm
                    "temperatures": [{"cycle": 1, "kelvin": 300}]                    | temperatures[0].kelvin
                    "temperatures": [{"cycle": 1, "celsius": -300}]                  | temperatures[0].celsius
                    "samples": [{"channel": "s", "unit": "furlong", "values": [1]}]  | samples[0].unit
                    "samples": [{"channel": "s", "unit": "MPa", "values": [1, "2"]}] | samples[0].values[1]
                    """)
    void badBatchIsRefusedWholeAndLeavesItsNumberFree(String bad, String field, LabClient lab) {
        lab.define(test, DEFINITION);
        String batch =
                """
                {"source": "daq", "sequence": 0, "blocks": [{"count": %s, "amplitudeMpa": 100}]%s}""";

        lab.trySend(test, batch.formatted(1000, ", " + bad))
                .then()
                .statusCode(400)
                .contentType("application/problem+json")
                .body("field", equalTo(field));
        lab.send(test, batch.formatted(7, ""));
        assertThat(lab.awaitApplied(test, "daq", 0).get("cycles").asDouble()).isEqualTo(7);
    }

    @Test
    void readingsNeedATokenAndADefinedTest(LabClient lab) {
        String batch = "{\"source\": \"daq\", \"sequence\": 0}";

        lab.trySend(test, batch).then().statusCode(404).body("detail", containsString("PUT"));
        new LabClient(lab.url(), "wrong").trySend(test, batch).then().statusCode(401);
        lab.anonymous().get("/api/v1/alerts").then().statusCode(401);
    }
}
