package io.beachmark.system.faults;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import io.beachmark.events.Block;
import java.time.Duration;
import org.junit.jupiter.api.extension.ExtendWith;
import java.io.IOException;
import io.beachmark.events.json.Json;
import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.system.Lab;
import io.beachmark.system.LabClient;
import java.util.List;
import java.util.Map;
import java.nio.file.Path;
import io.beachmark.events.ReadingBatch;
import io.beachmark.system.SharedLab;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.interception.AbstractInterceptHandler;
import io.moquette.interception.messages.InterceptAcknowledgedMessage;
import io.moquette.interception.messages.InterceptSubscribeMessage;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.mqtt.MqttMessageBuilders;
import io.netty.handler.codec.mqtt.MqttQoS;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;

/** A Moquette broker, and one more acquisition service beside the shared lab that listens to it. */
@ExtendWith(SharedLab.class)
class MqttIT {
    private final Server broker = new Server();
    private final int port = Node.freePort();
    private final AtomicInteger subscriptions = new AtomicInteger();
    private final AtomicInteger acknowledged = new AtomicInteger();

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

    @Test
    void messagesAreAcknowledgedOnlyOnceTheLogHasThem(Lab shared) {
        LabClient lab = shared.client();
        String test = LabClient.uniqueId("mqtt");
        String readings = "beachmark/tests/" + test + "/readings";
        lab.define(test, Map.of("machine", "rig-1"));
        try (Node gateway = gateway(shared)) {
            LabClient.eventually().until(() -> subscriptions.get() > 0);
            publish(readings, Json.write(batch(0)));
            publish(readings, "{\"source\": \"rig\", \"sequence\": -1}".getBytes(UTF_8));
            publish(readings + "/protobuf", batch(1).toByteArray());
            publish(readings + "z", new byte[0]);
            LabClient.eventually().until(() -> acknowledged.get() == 4);

            shared.pause("broker");
            try {
                publish(readings, Json.write(batch(2)));
                publish(readings, Json.write(batch(3)));
                LabClient.eventually()
                        .during(Duration.ofSeconds(2))
                        .atMost(Duration.ofSeconds(20))
                        .until(() -> acknowledged.get() == 4);
                gateway.process().destroyForcibly().onExit().join();
            } finally {
                shared.resume("broker");
            }
        }
        publish(readings, Json.write(batch(4)));
        publish("beachmark/tests/" + test + "/end", "{\"outcome\": \"run-out\"}".getBytes(UTF_8));

        try (Node successor = gateway(shared)) {
            Node.awaitReady(successor.port());
            lab.awaitApplied(test, "rig", 4);
            JsonNode result = lab.awaitResult(test, it -> it.path("state").asText().equals("run-out"));
            assertThat(result.path("cycles").asDouble()).isEqualTo(500);
        }
        JsonNode refusals = lab.get("/api/v1/mqtt/refusals?test={id}", test).required("items");
        assertThat(refusals.findValuesAsText("field")).containsExactly("topic", "sequence");
        assertThat(refusals.get(1).path("payload").asText()).contains("\"sequence\": -1");
    }

    private Node gateway(Lab lab) {
        return Node.replica(
                "acquisition",
                lab,
                Map.of(
                        "BEACHMARK_KAFKA",
                        "127.0.0.1:" + lab.child("broker").port(),
                        "BEACHMARK_MQTT_URL",
                        "mqtt://127.0.0.1:" + port));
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
        public void onMessageAcknowledged(InterceptAcknowledgedMessage message) {
            acknowledged.incrementAndGet();
        }

        @Override
        public void onSessionLoopError(Throwable error) {
            throw new AssertionError(error);
        }
    }
}
