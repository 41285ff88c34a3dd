package io.beachmark.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** Opens the first stored lab, and then looks after it as an administrator would. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OperationsIT {
    private static final StoredLab STORED = new StoredLab("format-1");
    private static final String RUNNING_TEST = "running";
    private static final String EVENTS = "beachmark.test-events";

    private final Path data = Launch.newFolder();
    private final Path backup = Launch.newFolder().resolve("lab.zip");
    private Lab lab;

    @BeforeAll
    void openStoredLab() throws IOException {
        lab = STORED.open(data);
    }

    @AfterAll
    void stop() {
        lab.close();
    }

    @Test
    @Order(1)
    void storedLabAnswersAsItDid() throws IOException {
        STORED.assertAnswers(lab.client(), "answers.json");
    }

    @Test
    @Order(2)
    void rebuildGivesTheSameAnswers() throws IOException {
        LabClient client = lab.client();
        Launch rebuild =
                Launch.of("rebuild", "--url", client.url().toString(), "--token", client.token());

        assertThat(rebuild.awaitExit()).as(rebuild::output).isZero();
        STORED.assertAnswers(lab.client(), "answers.json", "corrected-forecast.json");
    }

    @Test
    @Order(3)
    void statusAndMetricsShowTheLag() throws IOException {
        Launch status = Launch.of("status", "--data", data.toString());
        assertThat(status.awaitExit()).as(status::output).isZero();
        assertThat(status.output()).containsPattern("analysis +up +\\d+ +\\d+ +0 +\\d+");

        String worker = "127.0.0.1:" + lab.child("analysis").port();
        assertThat(Files.readString(data.resolve("prometheus-targets.json"))).contains(worker);
        LabClient scraper = new LabClient(URI.create("http://" + worker), lab.client().token());
        LabClient.eventually()
                .untilAsserted(
                        () ->
                                assertThat(
                                                scraper.request()
                                                        .accept("text/plain")
                                                        .get("/q/metrics")
                                                        .asString())
                                        .contains("beachmark_analysis_lag_records 0.0")
                                        .contains("beachmark_analysis_stalled 0.0")
                                        .contains("beachmark_analysis_connected 1.0")
                                        .contains("beachmark_log_answering 1.0")
                                        .containsPattern("beachmark_log_free_bytes \\d"));
    }

    @Test
    @Order(4)
    void backupOfARunningLabRestoresAllThatWasAcknowledged() throws IOException {
        // The stored test has had 0, 10, 4, so this closes the ranges 3 and 8, and leaves 10 and
        // 12.
        lab.client()
                .send(
                        RUNNING_TEST,
                        """
                        {"source": "daq", "sequence": 1,
                         "samples": [{"channel": "stress", "unit": "MPa", "values": [7, 1, 9, -2]}]}""");
        JsonNode before = lab.client().awaitApplied(RUNNING_TEST, "daq", 1);
        assertThat(before.get("cycles").asDouble()).isEqualTo(3);
        JsonNode alerts = lab.client().get("/api/v1/alerts?type=specimen-failed");

        Launch copy = Launch.of("backup", "--data", data.toString(), backup.toString());
        assertThat(copy.awaitExit()).as(copy::output).isZero();
        lab.close();
        assertThat(Launch.of("status", "--data", data.toString()).awaitExit()).isEqualTo(3);
        Path restored = Launch.newFolder();
        Launch restore = Launch.of("restore", "--data", restored.toString(), backup.toString());
        assertThat(restore.awaitExit()).as(restore::output).isZero();
        lab = Lab.start(restored, Map.of("BEACHMARK_RETENTION_DAYS", "36500"));

        assertThat(lab.client().awaitApplied(RUNNING_TEST, "daq", 1)).isEqualTo(before);
        assertThat(lab.client().get("/api/v1/alerts?type=specimen-failed")).isEqualTo(alerts);
    }

    @Test
    @Order(5)
    void restoreNeitherOverwritesALabNorUnpacksADamagedFile() throws IOException {
        Launch overLab = Launch.of("restore", "--data", data.toString(), backup.toString());
        assertThat(overLab.awaitExit()).isOne();
        assertThat(overLab.output()).contains("is not empty");

        byte[] whole = Files.readAllBytes(backup);
        Path cutOff =
                Files.write(
                        backup.resolveSibling("cut.zip"), Arrays.copyOf(whole, whole.length / 2));
        Path target = backup.resolveSibling("target");
        assertThat(Launch.of("restore", "--data", target.toString(), cutOff.toString()).awaitExit())
                .isOne();
        assertThat(target).doesNotExist();
    }

    /** Kafka is told to delete the records, since the shortest retention is a day. */
    @Test
    @Order(6)
    void aRunningTestOutlivesItsRecordsAndNothingPretendsToRebuildIt() throws Exception {
        String broker = "127.0.0.1:" + lab.child("broker").port();
        try (Admin kafka = Admin.create(Map.<String, Object>of("bootstrap.servers", broker))) {
            var topic = new ConfigResource(ConfigResource.Type.TOPIC, EVENTS);
            Config settings = kafka.describeConfigs(List.of(topic)).all().get().get(topic);
            assertThat(settings.get("retention.ms").value()).isEqualTo("3153600000000");
            Map<TopicPartition, RecordsToDelete> all = new HashMap<>();
            var described = kafka.describeTopics(List.of(EVENTS)).allTopicNames().get();
            for (int partition = 0;
                    partition < described.get(EVENTS).partitions().size();
                    partition++) {
                all.put(new TopicPartition(EVENTS, partition), RecordsToDelete.beforeOffset(-1));
            }
            kafka.deleteRecords(all).all().get();
        }

        // From -2, this closes the range 5 and leaves 10, 12 and 8.
        lab.client()
                .send(
                        RUNNING_TEST,
                        """
                        {"source": "daq", "sequence": 2,
                         "samples": [{"channel": "stress", "unit": "MPa", "values": [5, 0, 6]}]}""");

        assertThat(lab.client().awaitApplied(RUNNING_TEST, "daq", 2).get("cycles").asDouble())
                .isEqualTo(4.5);
        JsonNode exported = lab.client().get("/api/v1/tests/{id}/readings.json", RUNNING_TEST);
        assertThat(exported.findValuesAsText("sequence")).containsExactly("2");
        lab.client().request().post("/api/v1/analysis/rebuild").then().statusCode(409);
    }
}
