package io.beachmark.broker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class BrokerTest {
    @TempDir Path folder;
    private Process broker;

    @AfterEach
    void kill() {
        if (broker != null) {
            broker.toHandle().destroyForcibly();
            broker.onExit().join();
        }
    }

    @Test
    @Timeout(300)
    void theLargestRecordSurvivesAKillAndAStartOnOtherPorts() throws Exception {
        byte[] value = new byte[10 << 20];
        new Random(1).nextBytes(value);
        Map<String, Object> writing =
                Map.of("bootstrap.servers", start(), "max.request.size", 11 << 20);
        try (var admin = Admin.create(writing);
                var producer =
                        new KafkaProducer<>(
                                writing, new ByteArraySerializer(), new ByteArraySerializer())) {
            admin.createTopics(List.of(new NewTopic("readings", 1, (short) 1))).all().get();
            producer.send(new ProducerRecord<>("readings", value)).get();
        }

        kill();

        Map<String, Object> reading =
                Map.of(
                        "bootstrap.servers",
                        start(),
                        "group.id",
                        "test",
                        "auto.offset.reset",
                        "earliest");
        try (var consumer =
                new KafkaConsumer<>(
                        reading, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            consumer.subscribe(List.of("readings"));
            ConsumerRecords<byte[], byte[]> records = consumer.poll(Duration.ofMinutes(3));
            assertThat(records.count()).isEqualTo(1);
            assertThat(records.iterator().next().value()).isEqualTo(value);
        }
    }

    @Test
    void aNodeOfThreeNeedsAMajorityForEachWrite() throws IOException {
        assertThat(BrokerNode.parse("kafka", "9002", "2", "9101", "9102", "9103").settings())
                .containsEntry(
                        "listeners", "PLAINTEXT://127.0.0.1:9002,CONTROLLER://127.0.0.1:9102")
                .containsEntry(
                        "controller.quorum.voters",
                        "1@127.0.0.1:9101,2@127.0.0.1:9102,3@127.0.0.1:9103")
                .containsEntry("offsets.topic.replication.factor", "3")
                .containsEntry("min.insync.replicas", "2");
    }

    /** Starts the broker on new ports and returns its address. */
    private String start() throws IOException {
        String port;
        String controllerPort;
        try (var first = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                var second = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = Integer.toString(first.getLocalPort());
            controllerPort = Integer.toString(second.getLocalPort());
        }
        var builder =
                new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Broker.class.getName(),
                        folder.resolve("kafka").toString(),
                        port,
                        "1",
                        controllerPort);
        builder.environment().put("BEACHMARK_SUPERVISED", "true");
        builder.redirectErrorStream(true);
        broker = builder.redirectOutput(Redirect.appendTo(folder.resolve("log").toFile())).start();
        return "127.0.0.1:" + port;
    }
}
