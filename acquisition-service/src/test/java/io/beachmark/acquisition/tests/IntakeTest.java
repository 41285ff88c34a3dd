package io.beachmark.acquisition.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.beachmark.events.Events;
import io.beachmark.events.Messages;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import io.beachmark.events.TestEvent;
import io.beachmark.events.json.Json;
import io.beachmark.kit.ManualClock;
import io.beachmark.kit.access.Accounts;
import io.beachmark.kit.access.Role;
import io.beachmark.kit.access.User;
import io.beachmark.kit.limits.DiskWatch;
import io.beachmark.kit.log.InMemoryLog;
import io.beachmark.kit.log.Topic;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every refusal must name its cause and leave the test's log as it was. */
@QuarkusTest
@QuarkusTestResource(InMemoryLab.SilentServers.class)
class IntakeTest {
    private static final String ADMINISTRATOR = "the-administrator-of-the-tests";
    private static final String DEFINITION =
            """
            {"machine": "rig-1",
             "damage": {"curve": {"measure": "range", "stressMpa": 80, "cycles": 2e6, "slope": 3}}}""";
    private static final String BATCH =
            """
            {"source": "daq", "sequence": 0, "blocks": [{"count": 10, "amplitudeMpa": 100}]}""";

    @Inject InMemoryLog log;
    @Inject ManualClock clock;
    @Inject InMemoryLab.Disk disk;
    @Inject DiskWatch diskWatch;
    @Inject Accounts accounts;

    private final String test = "weld-" + UUID.randomUUID();

    @BeforeEach
    void defineTheTest() {
        define(ADMINISTRATOR, test, DEFINITION).statusCode(201);
    }

    @AfterEach
    void endTheFaults() {
        log.refuseAppendsTo();
        setFreeBytes(InMemoryLab.Disk.AMPLE_BYTES);
    }

    @Test
    void anAcknowledgedBatchIsInTheLogWithItsSenderAndTime() {
        String token = token(Role.MACHINE, "rig-1");
        clock.advance(Duration.ofMinutes(1));

        send(token, BATCH, answer -> answer.statusCode(202));

        assertThat(events()).hasSize(3);
        assertThat(events().subList(1, 3))
                .allSatisfy(
                        event -> {
                            assertThat(event.getReadings())
                                    .isEqualTo(
                                            Json.read(BATCH.getBytes(UTF_8), ReadingBatch.class));
                            assertThat(event.getActor()).isEqualTo("machine-rig-1");
                            assertThat(Events.instant(event.getAcceptedAt()))
                                    .isEqualTo(clock.instant());
                        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    "sequence": 0                                                           | source
                    "source": "daq"                                                         | sequence
                    "source": "daq", "sequence": -1                                         | sequence
                    "source": "daq", "sequence": 0, "block": []                             | block
                    "source": "daq", "sequence": 0, "blocks": [{"count": 0, "amplitudeMpa": 1}] | blocks[0].count
                    "source": "daq", "sequence": 0, "samples": [{"channel": "s", "unit": "furlong", "values": [1]}] | samples[0].unit
                    """)
    void aBadBatchIsRefusedWithItsField(String fields, String field) {
        assertRefused(
                ADMINISTRATOR,
                "{" + fields + "}",
                answer -> answer.statusCode(400).body("field", equalTo(field)));
    }

    @Test
    void aBatchMayHold256ChannelsAndNoMore() {
        assertRefused(
                ADMINISTRATOR,
                channels(257),
                answer ->
                        answer.statusCode(400)
                                .body("detail", containsString("at most 256 channels")));
        send(ADMINISTRATOR, channels(256), answer -> answer.statusCode(202));
    }

    @Test
    void aBatchAbove8MebibytesIsRefused() {
        Samples.Builder signal = Samples.newBuilder().setChannel("stress").setUnit("MPa");
        signal.addAllValues(Collections.nCopies(8 * 1024 * 1024 / Double.BYTES, 1.0));
        ReadingBatch batch =
                ReadingBatch.newBuilder()
                        .setSource("daq")
                        .setSequence(0)
                        .addSamples(signal)
                        .build();

        request(ADMINISTRATOR)
                .contentType("application/x-protobuf")
                .body(batch.toByteArray())
                .post("/api/v1/tests/{id}/readings", test)
                .then()
                .statusCode(413)
                .body("detail", containsString("8 MiB"));

        assertThat(events()).hasSize(1);
    }

    @Test
    void readingsAndAnEndNeedADefinedTest() {
        request(ADMINISTRATOR)
                .body(BATCH)
                .post("/api/v1/tests/unknown/readings")
                .then()
                .statusCode(404)
                .body("detail", containsString("PUT /api/v1/tests/unknown"));
        end(ADMINISTRATOR, "unknown").statusCode(404);

        assertThat(log.recordsOf(Topic.TEST_EVENTS, "unknown")).isEmpty();
    }

    @Test
    void aWrongOrExpiredTokenAndAViewerAreRefused() {
        assertRefused("wrong", BATCH, answer -> answer.statusCode(401));
        assertRefused(token(Role.VIEWER, null), BATCH, answer -> answer.statusCode(403));

        String forADay = token(Role.ENGINEER, null);
        clock.advance(Duration.ofHours(25));
        assertRefused(
                forADay,
                BATCH,
                answer -> answer.statusCode(401).body("detail", containsString("expired")));
    }

    @Test
    void aRigCannotTouchTheTestOfAnotherMachine() {
        String token = token(Role.MACHINE, "rig-2");

        assertRefused(
                token,
                BATCH,
                answer -> answer.statusCode(403).body("detail", containsString("rig-2")));
        define(token, test, "{\"machine\": \"rig-2\"}").statusCode(403);
        define(token, "for-another", DEFINITION).statusCode(403);
        end(token, test).statusCode(403);

        assertThat(events()).hasSize(1);
        assertThat(log.recordsOf(Topic.TEST_EVENTS, "for-another")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    weld 7 | {"machine": "rig-1"}                                     | id
                    weld-7 | {}                                                       | machine
                    weld-7 | {"machine": "rig-1", "damage": {"savedCurve": "absent"}} | damage.savedCurve
                    """)
    void aBadDefinitionIsRefusedWithItsField(String id, String definition, String field) {
        define(ADMINISTRATOR, id, definition).statusCode(400).body("field", equalTo(field));

        assertThat(log.recordsOf(Topic.TEST_EVENTS, id)).isEmpty();
    }

    @Test
    void aFullDiskPutsOffNewDataButATestCanStillBeEnded() {
        setFreeBytes(499_000_000);

        assertRefused(
                ADMINISTRATOR,
                BATCH,
                answer ->
                        answer.statusCode(503)
                                .header("Retry-After", "2")
                                .body("detail", containsString("500 MB")));
        define(ADMINISTRATOR, "one-more", DEFINITION).statusCode(503);
        end(ADMINISTRATOR, test).statusCode(202);
    }

    @Test
    void nothingIsAcknowledgedThatTheLogDidNotTake() {
        log.refuseAppendsTo(Topic.TEST_EVENTS);

        assertRefused(
                ADMINISTRATOR, BATCH, answer -> answer.statusCode(503).header("Retry-After", "2"));
        end(ADMINISTRATOR, test).statusCode(503);
        define(ADMINISTRATOR, "not-logged", DEFINITION).statusCode(503);

        log.refuseAppendsTo();
        end(ADMINISTRATOR, "not-logged").statusCode(404);
    }

    @Test
    void aDefinitionThatFailedHalfWayCanBeSentAgain() {
        log.refuseAppendsTo(Topic.DEFINITIONS);
        define(ADMINISTRATOR, "half-way", DEFINITION).statusCode(503);

        log.refuseAppendsTo();
        define(ADMINISTRATOR, "half-way", DEFINITION).statusCode(201);
        end(ADMINISTRATOR, "half-way").statusCode(202);
    }

    private void assertRefused(String token, String batch, Consumer<ValidatableResponse> check) {
        send(token, batch, answer -> check.accept(answer.contentType("application/problem+json")));
        assertThat(events()).as("the test's log").hasSize(1);
    }

    /** Sends a batch to SmallBatchRoute, and to TestsResource, which takes any stated encoding. */
    private void send(String token, String batch, Consumer<ValidatableResponse> check) {
        for (RequestSpecification request :
                List.of(request(token), request(token).header("Content-Encoding", "identity"))) {
            check.accept(request.body(batch).post("/api/v1/tests/{id}/readings", test).then());
        }
    }

    private static ValidatableResponse define(String token, String id, String definition) {
        return request(token).body(definition).put("/api/v1/tests/{id}", id).then();
    }

    private static ValidatableResponse end(String token, String id) {
        return request(token)
                .body("{\"outcome\": \"aborted\"}")
                .post("/api/v1/tests/{id}/end", id)
                .then();
    }

    private static RequestSpecification request(String token) {
        return RestAssured.given()
                .header("Authorization", "Bearer " + token)
                .contentType("application/json");
    }

    private static String channels(int count) {
        return IntStream.range(0, count)
                .mapToObj("{\"channel\": \"c%d\", \"unit\": \"MPa\", \"values\": [1]}"::formatted)
                .collect(
                        Collectors.joining(
                                ",",
                                "{\"source\": \"daq\", \"sequence\": 0, \"samples\": [",
                                "]}"));
    }

    /** Returns a token that lasts for a day. */
    private String token(Role role, @Nullable String machine) {
        String name = machine == null ? role.code() : "machine-" + machine;
        accounts.save(new User(name, List.of(role), machine, null), "administrator");
        return accounts.issue(name, null, 1, "administrator").token();
    }

    private void setFreeBytes(long bytes) {
        disk.freeBytes = bytes;
        diskWatch.refresh();
    }

    private List<TestEvent> events() {
        return log.recordsOf(Topic.TEST_EVENTS, test).stream()
                .map(record -> Messages.decode(record.value(), TestEvent.class))
                .toList();
    }
}
