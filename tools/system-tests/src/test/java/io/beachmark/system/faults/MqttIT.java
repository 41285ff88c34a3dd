package io.beachmark.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.Block;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.json.Json;
import io.beachmark.system.Lab;
import io.beachmark.system.LabClient;
import io.beachmark.system.SharedLab;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A Moquette broker, and one more acquisition service beside the shared lab that listens to it. */
@ExtendWith(SharedLab.class)
class MqttIT {
    private final MqttBroker broker = new MqttBroker();

    MqttIT() throws IOException {}

    @AfterEach
    void stopBroker() {
        broker.close();
    }

    /**
     * Moquette lets 10 messages go unacknowledged, so 20 come only if they are acknowledged. Those
     * that the service holds when it is killed come again only if they were not.
     */
    @Test
    void messagesAreAcknowledgedOnlyOnceTheLogHasThem(Lab shared) throws InterruptedException {
        assumeTrue(
                shared.children().stream().filter(it -> it.name().matches("broker|store")).count()
                        == 2,
                "needs the lab's own broker and store");
        LabClient lab = shared.client();
        String test = LabClient.uniqueId("mqtt");
        String topic = "beachmark/tests/" + test;
        lab.define(test, Map.of("machine", "rig-1"));
        try (Node gateway = gateway(shared)) {
            LabClient.eventually().until(() -> broker.subscriptions() > 0);
            publish(topic + "/readings", "{\"source\": \"rig\", \"sequence\": -1}".getBytes(UTF_8));
            publish(topic + "/reading", new byte[0]);
            for (int sequence = 0; sequence < 20; sequence += 2) {
                publish(topic + "/readings", Json.write(batch(sequence)));
                publish(topic + "/readings/protobuf", batch(sequence + 1L).toByteArray());
            }
            lab.awaitApplied(test, "rig", 19);

            shared.pause("broker");
            try {
                publish(topic + "/readings", Json.write(batch(20)));
                publish(topic + "/readings", Json.write(batch(21)));
                Thread.sleep(1000); // time enough to acknowledge them too early
                gateway.process().destroyForcibly().onExit().join();
            } finally {
                shared.resume("broker");
            }
        }
        publish(topic + "/readings", Json.write(batch(22)));

        try (Node successor = gateway(shared)) {
            Node.awaitReady(successor.port());
            lab.awaitResult(test, result -> result.path("cycles").asDouble() == 2300);
            publish(topic + "/end", "{\"outcome\": \"run-out\"}".getBytes(UTF_8));
            lab.awaitResult(test, result -> result.path("state").asText().equals("run-out"));
        }
        JsonNode refusals = lab.get("/api/v1/mqtt/refusals?test={id}", test).required("items");
        assertThat(refusals.findValuesAsText("field")).containsOnly("topic", "sequence");
        assertThat(refusals.findValuesAsText("payload")).anyMatch(text -> text.endsWith("-1}"));
    }

    private Node gateway(Lab lab) {
        Map<String, String> settings =
                Map.of(
                        "BEACHMARK_PORT",
                        String.valueOf(Node.freePort()),
                        "BEACHMARK_KAFKA",
                        "127.0.0.1:" + lab.child("broker").port(),
                        "BEACHMARK_MONGODB",
                        "mongodb://127.0.0.1:" + lab.child("store").port(),
                        "BEACHMARK_ADMIN_TOKEN",
                        lab.client().token(),
                        "BEACHMARK_DATA",
                        lab.data().toString(),
                        "BEACHMARK_MQTT_URL",
                        broker.url());
        return Node.service("acquisition", settings, lab.data());
    }

    private static ReadingBatch batch(long sequence) {
        return ReadingBatch.newBuilder()
                .setSource("rig")
                .setSequence(sequence)
                .addBlocks(Block.newBuilder().setCount(100).setAmplitudeMpa(50))
                .build();
    }

    private void publish(String topic, byte[] payload) {
        broker.publish(topic, payload, false);
    }
}
