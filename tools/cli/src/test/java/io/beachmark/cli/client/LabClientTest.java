package io.beachmark.cli.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.ReadingBatch;
import java.io.IOException;
import java.net.URI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LabClientTest {
    private static final ReadingBatch BATCH =
            ReadingBatch.newBuilder().setSource("daq").setSequence(7).build();

    private FakeLab lab;

    @BeforeEach
    void start() throws IOException {
        lab = new FakeLab();
    }

    @AfterEach
    void stop() {
        lab.close();
    }

    @Test
    void sameBatchIsSentAgainAfterABusyLabAndALostConnection() throws Exception {
        lab.answer(503, "<html>busy</html>");
        lab.answer(FakeLab.HANG_UP, "");
        lab.client().send("a b/c", BATCH);
        assertThat(lab.requests).hasSize(3);
        for (FakeLab.Request request : lab.requests) {
            assertThat(request.path()).isEqualTo("/api/v1/tests/a%20b%2Fc/readings");
            assertThat(request.authorization()).isEqualTo("Bearer secret");
            assertThat(ReadingBatch.parseFrom(request.body())).isEqualTo(BATCH);
        }
    }

    @Test
    void refusalIsExplainedAndNotRepeated() {
        lab.answer(400, "{\"detail\": \"source is required\", \"field\": \"source\"}");
        assertThatThrownBy(() -> lab.client().send("t", BATCH))
                .hasMessage(
                        "The lab answered POST /api/v1/tests/t/readings with 400: source is"
                                + " required")
                .isInstanceOfSatisfying(
                        LabException.class, e -> assertThat(e.field()).isEqualTo("source"));
        assertThat(lab.requests).hasSize(1);
    }

    @Test
    void clientGivesUpRatherThanReturnBeforeRetryAfter() {
        lab.answer(429, "");
        assertThatThrownBy(() -> lab.client().send("t", BATCH)).hasMessageEndingWith("with 429.");
        assertThat(lab.requests).hasSize(1);
    }

    @Test
    void jsonIsReadAndAnythingElseIsExplained() throws Exception {
        lab.answer(200, "{\"cycles\": 4}");
        lab.answer(200, "<html>");
        assertThat(lab.client().get("/x", JsonNode.class).path("cycles").asInt()).isEqualTo(4);
        assertThatThrownBy(() -> lab.client().get("/x", JsonNode.class))
                .hasMessageEndingWith("is not what a Beachmark lab sends.");
    }

    @Test
    void addressWithoutASchemeIsRefused() {
        assertThatThrownBy(() -> new LabClient(URI.create("lab:8080"), "secret"))
                .hasMessageStartingWith("url must be");
    }
}
