package io.beachmark.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.AlertEvent;
import io.beachmark.events.Events;
import io.beachmark.events.Messages;
import io.beachmark.events.TestEvent;
import io.beachmark.events.json.Json;
import io.beachmark.fold.OfflineFold;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestState;
import io.beachmark.system.LabClient;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Compares a lab with the {@link OfflineFold} of its log. */
final class OfflineComparison {
    static final String TOPIC = "beachmark.test-events";

    private record Alert(String type, long cycle, String state) {}

    private OfflineComparison() {}

    /** Asserts that the log holds what the rigs sent, and that the lab shows what the log gives. */
    static void assertAgrees(LabClient lab, String kafka, List<Rig> rigs) {
        Map<String, List<TestEvent>> log = readLog(kafka, rigs);
        for (Rig rig : rigs) {
            OfflineFold expected = new OfflineFold(rig.test, log.get(rig.test));
            TestResult result = expected.analysis().result();
            TestResult sent = new OfflineFold(rig.test, asSent(rig)).analysis().result();
            assertThat(result.readingsDigest()).isEqualTo(sent.readingsDigest());
            assertThat(result.damage()).isEqualTo(sent.damage());
            assertThat(result.state()).isEqualTo(TestState.FAILED);

            JsonNode json = Json.readTrusted(Json.write(result), JsonNode.class);
            LabClient.eventually()
                    .untilAsserted(
                            () -> {
                                assertThat(lab.result(rig.test)).isEqualTo(json);
                                assertThat(alertsShown(lab, rig.test))
                                        .isEqualTo(alertsAfter(expected.alerts()));
                            });
        }
    }

    private static Map<String, Alert> alertsAfter(List<AlertEvent> events) {
        Map<String, Alert> alerts = new TreeMap<>();
        for (AlertEvent event : events) {
            if (event.hasRaised()) {
                var raised = event.getRaised();
                alerts.put(
                        event.getAlertId(),
                        new Alert(raised.getType(), raised.getCycle(), "raised"));
            } else {
                alerts.computeIfPresent(
                        event.getAlertId(),
                        (id, was) -> new Alert(was.type(), was.cycle(), "cleared"));
            }
        }
        return alerts;
    }

    private static Map<String, Alert> alertsShown(LabClient lab, String test) {
        Map<String, Alert> shown = new TreeMap<>();
        for (JsonNode alert : lab.get("/api/v1/alerts?limit=1000&test={id}", test).get("items")) {
            String type = alert.get("type").asText();
            if (!type.equals("machine-quiet")) { // the only alert that comes from a clock
                Alert seen =
                        new Alert(type, alert.path("cycle").asLong(), alert.get("state").asText());
                assertThat(shown.put(alert.get("id").asText(), seen)).isNull();
            }
        }
        return shown;
    }

    private static List<TestEvent> asSent(Rig rig) {
        List<TestEvent> events = new ArrayList<>();
        events.add(Events.testEvent(Instant.EPOCH, "").setDefined(rig.definition()).build());
        rig.batches()
                .forEach(
                        batch ->
                                events.add(
                                        Events.testEvent(Instant.EPOCH, "")
                                                .setReadings(batch)
                                                .build()));
        return events;
    }

    private static Map<String, List<TestEvent>> readLog(String kafka, List<Rig> rigs) {
        Map<String, List<TestEvent>> log = new HashMap<>();
        rigs.forEach(rig -> log.put(rig.test, new ArrayList<>()));
        try (Consumer<String, byte[]> reader =
                new KafkaConsumer<>(
                        Map.of("bootstrap.servers", kafka, "auto.offset.reset", "earliest"),
                        new StringDeserializer(),
                        new ByteArrayDeserializer())) {
            List<TopicPartition> partitions =
                    reader.partitionsFor(TOPIC).stream()
                            .map(partition -> new TopicPartition(TOPIC, partition.partition()))
                            .toList();
            reader.assign(partitions);
            Map<TopicPartition, Long> ends = reader.endOffsets(partitions);
            while (partitions.stream().anyMatch(each -> reader.position(each) < ends.get(each))) {
                for (ConsumerRecord<String, byte[]> record : reader.poll(Duration.ofSeconds(1))) {
                    if (log.containsKey(record.key())) {
                        log.get(record.key()).add(Messages.decode(record.value(), TestEvent.class));
                    }
                }
            }
        }
        return log;
    }
}
