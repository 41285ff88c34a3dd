package io.beachmark.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import io.beachmark.system.Lab;
import io.beachmark.system.LabClient;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.TopicPartition;
import org.bson.Document;

/** Damage that no worker can undo. Each must raise an alert, and leave the other tests running. */
final class Losses {
    private static final int PARTITIONS = 8;

    private final Lab lab;
    private final LabClient client;
    private final Faults faults;

    Losses(Lab lab, Faults faults) {
        this.lab = lab;
        this.client = lab.client();
        this.faults = faults;
    }

    void assertAnUnreadableStateIsSetAside() {
        try (MongoClient store = MongoClients.create(faults.mongodb())) {
            store.getDatabase("beachmark")
                    .getCollection("states")
                    .insertOne(
                            new Document("_id", "garbled")
                                    .append("position", 0L)
                                    .append("cbor", new byte[] {-1, -1, -1}));
        }
        begin("garbled");

        assertThat(client.awaitAlerts("garbled", "test-set-aside"))
                .singleElement()
                .satisfies(alert -> assertThat(text(alert)).contains("beachmark rebuild"));
        assertThatTestsGoOn("beside-garbled");
    }

    /** Kafka deletes records that a frozen worker has not read, as a retention time would. */
    void assertDeletedRecordsAreReported() throws ExecutionException, InterruptedException {
        lab.pause("analysis");
        try {
            // The first record may be on its way to the worker already, but not the later ones.
            begin("early");
            begin("expired");
            deleteAllRecords();
        } finally {
            lab.resume("analysis");
        }
        client.send("expired", batch(1));

        assertThat(client.awaitAlerts("expired", "test-set-aside"))
                .singleElement()
                .satisfies(alert -> assertThat(text(alert)).contains("holds its start"));
        assertThat(client.get("/api/v1/alerts?type=records-deleted").required("items"))
                .isNotEmpty();
        assertThatTestsGoOn("after-deletion");
    }

    /** Corrects a test that was analysed before the deletion, and has lost its start. */
    void assertACorrectionWithoutHistoryKeepsTheOldRevision() {
        String test = "beside-garbled-0";
        client.define(test, Map.of("machine", "rig-2"));
        client.send(test, batch(1));

        assertThat(client.awaitAlerts(test, "reanalysis-impossible")).hasSize(1);
        JsonNode result = client.awaitApplied(test, "daq", 1);
        assertThat(result.path("revision").asInt()).isEqualTo(1);
        assertThat(result.path("cycles").asLong()).isEqualTo(2000);
    }

    private void deleteAllRecords() throws ExecutionException, InterruptedException {
        Map<TopicPartition, RecordsToDelete> all = new HashMap<>();
        for (int number = 0; number < PARTITIONS; number++) {
            all.put(
                    new TopicPartition(OfflineComparison.TOPIC, number),
                    RecordsToDelete.beforeOffset(-1)); // the end of the partition
        }
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", faults.kafka()))) {
            admin.deleteRecords(all).all().get();
        }
    }

    /** Uses enough tests that they reach most partitions. */
    private void assertThatTestsGoOn(String name) {
        for (int i = 0; i < 2 * PARTITIONS; i++) {
            begin(name + "-" + i);
        }
        for (int i = 0; i < 2 * PARTITIONS; i++) {
            assertThat(client.awaitApplied(name + "-" + i, "daq", 0).path("cycles").asLong())
                    .isEqualTo(1000);
        }
    }

    private void begin(String test) {
        client.define(test, Map.of("machine", "rig-1"));
        client.send(test, batch(0));
    }

    private static String batch(int sequence) {
        return """
        {"source": "daq", "sequence": %d, "blocks": [{"count": 1000, "amplitudeMpa": 50}]}"""
                .formatted(sequence);
    }

    private static String text(JsonNode alert) {
        return alert.path("message").asText();
    }
}
