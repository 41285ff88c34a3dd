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
import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.interception.AbstractInterceptHandler;
import io.moquette.interception.messages.InterceptSubscribeMessage;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.mqtt.MqttMessageBuilders;
import io.netty.handler.codec.mqtt.MqttQoS;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A Moquette broker, and one more acquisition service beside the shared lab that listens to it. */
@ExtendWith(SharedLab.class)
class MqttIT {
    private final Server broker = new Server();
    private final int port = Node.freePort();
    private final AtomicInteger subscriptions = new AtomicInteger();

    @BeforeEach
    void startBroker(@TempDir Path folder) throws IOException {
        Properties settings = new Properties();
        settings.setProperty("host", "127.0.0.1");
        settings.setProperty("port", String.valueOf(port));
        settings.setProperty("websocket_port", "disabled");
        settings.setProperty("data_path", folder.toString());
        settings.setProperty("persistence_enabled", "false");
        settings.setProperty("telemetry_enabled", "false");
        broker.startServer(new MemoryConfig(settings), List.of(new Counter()));
    }

    @AfterEach
    void stopBroker() {
        broker.stopServer();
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
            LabClient.eventually().until(() -> subscriptions.get() > 0);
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
                        "mqtt://127.0.0.1:" + port);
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
        broker.internalPublish(
                MqttMessageBuilders.publish()
                        .topicName(topic)
                        .qos(MqttQoS.AT_LEAST_ONCE)
                        .payload(Unpooled.wrappedBuffer(payload))
                        .build(),
                "rig");
    }

    private final class Counter extends AbstractInterceptHandler {
        @Override
        public String getID() {
            return "counter";
        }

        @Override
        public void onSubscribe(InterceptSubscribeMessage message) {
            subscriptions.incrementAndGet();
        }

        @Override
        public void onSessionLoopError(Throwable error) {
            throw new AssertionError(error);
        }
    }
}
