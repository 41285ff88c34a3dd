package io.beachmark.system.faults;

import static io.beachmark.system.LabClient.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.system.Hook;
import io.beachmark.system.Lab;
import io.beachmark.system.LabClient;
import io.beachmark.system.Launch;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * A lab on a Kafka with the documented grants, in which each part of an alert's way breaks in turn.
 * The later tests leave the lab changed, so their order is fixed, but each can run alone.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SilentPathsIT {
    private static final String API = "/api/v1/notifications";
    private static final String FORMER_GROUP = "beachmark-notifiers";
    private static final Duration A_WHILE = Duration.ofSeconds(5);

    private final MqttBroker mqtt = new MqttBroker();
    private final GuardedKafka kafka = new GuardedKafka();
    private final MailServer mail = new MailServer();
    private final Hook hook = new Hook();
    private final Hook monitor = new Hook();
    private Lab lab;
    private LabClient client;

    SilentPathsIT() throws IOException {}

    @BeforeAll
    void startTheLab() {
        Map<String, String> settings = new HashMap<>(kafka.labSettings());
        settings.put("BEACHMARK_MQTT_URL", mqtt.url());
        settings.put("BEACHMARK_SMTP_HOST", "127.0.0.1");
        settings.put("BEACHMARK_SMTP_PORT", String.valueOf(mail.port()));
        settings.put("BEACHMARK_SMTP_STARTTLS", "disabled");
        lab = Lab.start(Launch.newFolder(), settings);
        client = lab.client();
        route("hook", Map.of("kind", "webhook", "url", hook.url()));
        put("/heartbeat", Map.of("url", monitor.url(), "intervalSeconds", 1));
    }

    @AfterAll
    void stopEverything() throws IOException {
        try (mqtt;
                kafka;
                mail;
                hook;
                monitor) {
            lab.close();
        }
    }

    @Test
    @Order(1)
    void theDocumentedGrantsSendNotificationsAndTheHeartbeatKeepsItsSecret() {
        awaitDelivery(fail("hook"), "delivered");
        awaitAllWell();
        for (String path : List.of(API + "/heartbeat", "/notifications", "/api/v1/audit")) {
            assertThat(client.request().get(path).asString()).doesNotContain(monitor.url());
        }
        assertThat(client.get(API + "/heartbeat").at("/outcome/detail").asText())
                .isEqualTo("HTTP 200");
    }

    @Test
    @Order(2)
    void aRefusedAddressStopsNoOtherAndNobodyGetsTheMailTwice() {
        mail.refusals.putAll(
                Map.of(
                        "left@example.org",
                        "550 5.1.1 unknown",
                        "busy@example.org",
                        "451 4.3.0 later"));
        route(
                "mail",
                Map.of(
                        "kind",
                        "email",
                        "recipients",
                        List.of("left@example.org", "here@example.org", "busy@example.org")));
        String alert = fail("mail");
        awaitDelivery(alert, "retrying");
        mail.refusals.remove("busy@example.org");

        JsonNode delivery = awaitDelivery(alert, "delivered");
        assertThat(delivery.path("refused"))
                .map(JsonNode::asText)
                .containsExactly("left@example.org");
        assertThat(client.request().get("/alerts/{id}", alert).asString())
                .contains("Delivered to some", "550 5.1.1");

        mail.refusals.clear();
        client.request()
                .post(API + "/deliveries/{id}/retry", delivery.path("id").asText())
                .then()
                .statusCode(202);
        eventually().until(() -> mail.received.contains("left@example.org"));
        assertThat(mail.received)
                .containsExactly("here@example.org", "busy@example.org", "left@example.org");
    }

    @Test
    @Order(3)
    void aRetainedEndOverrulesNoEngineerAndAnOversizedMessageHoldsUpNothing() {
        String test = LabClient.uniqueId("retained");
        String topic = "beachmark/tests/" + test;
        client.define(test, Map.of("machine", "mqtt-rig"));
        mqtt.publish(topic + "/end", "{\"outcome\": \"aborted\"}".getBytes(UTF_8), true);
        client.awaitResult(test, result -> result.path("state").asText().equals("aborted"));
        client.end(test, "failure", 900);

        int subscriptions = mqtt.subscriptions();
        lab.kill("acquisition");
        eventually().until(() -> mqtt.subscriptions() > subscriptions);
        mqtt.publish(topic + "/readings", new byte[65 << 20], false);
        String batch =
                """
                {"source": "rig", "sequence": 0, "temperatures": [{"cycle": 1, "celsius": 21}]}""";
        mqtt.publish(topic + "/readings", batch.getBytes(UTF_8), false);

        assertThat(client.awaitApplied(test, "rig", 0).path("state").asText()).isEqualTo("failed");
        assertThat(client.get("/api/v1/mqtt/refusals?test={id}", test).at("/items/0/bytes").asInt())
                .isEqualTo(65 << 20);
    }

    @Test
    @Order(4)
    void aLostMqttConnectionShowsEverywhereAndSoDoesTheLostSession() throws IOException {
        awaitAllWell();
        mqtt.close();
        awaitFault("mqtt", "MQTT broker");

        mqtt.start();
        awaitAllWell();
        assertThat(client.get("/api/v1/alerts?type=mqtt-session-lost").path("items")).hasSize(1);
    }

    @Test
    @Order(5)
    void anOverdueNotificationShowsEverywhere() {
        hook.answer(503);
        String alert = fail("hook");
        awaitFault("deliveries", "Overdue: 1 notification");

        hook.answer(200);
        client.request()
                .post(
                        API + "/deliveries/{id}/retry",
                        awaitDelivery(alert, "retrying").path("id").asText());
        awaitAllWell();
    }

    @Test
    @Order(6)
    void aNotifierWithoutAGroupShowsEverywhereAndWithTheFormerGroupWaitsForAnOldReplica() {
        kafka.grantGroup("beachmark.analysis");
        kafka.revoke(GuardedKafka.DOCUMENTED_GROUPS);
        awaitFault("notifier", "notifier cannot start");

        String alert;
        try (KafkaConsumer<String, byte[]> oldReplica = joinTheFormerGroup()) {
            kafka.grantGroup(FORMER_GROUP);
            kafka.grant(GuardedKafka.DOCUMENTED_GROUPS, AclOperation.READ);
            eventually()
                    .until(
                            () ->
                                    holdsTheLease(oldReplica)
                                            && kafka.membersOf(FORMER_GROUP) == 2
                                            && kafka.membersOf("beachmark.notifiers") == 0);
            int sent = hook.calls().size();
            alert = fail("hook");
            await().during(A_WHILE)
                    .until(() -> holdsTheLease(oldReplica) && hook.calls().size() == sent);
            kafka.revoke(GuardedKafka.DOCUMENTED_GROUPS);
        }
        awaitDelivery(alert, "delivered");
        awaitAllWell();
    }

    /**
     * A worker waits for ever at the marker of a transaction, which takes an offset but no record.
     */
    @Test
    @Order(7)
    void oneStuckPartitionShowsEverywhere() {
        try (var producer =
                new KafkaProducer<>(
                        kafka.asRoot(Map.of("transactional.id", "mirror")),
                        new StringSerializer(),
                        new ByteArraySerializer())) {
            producer.initTransactions();
            producer.beginTransaction();
            var unused =
                    producer.send(
                            new ProducerRecord<>(
                                    "beachmark.test-events", 3, "mirrored", new byte[0]));
            producer.commitTransaction();
        }
        awaitFault("partitions", "stuck in partition 3");
        assertThat(client.get("/api/v1/alerts?type=analysis-stuck").path("items")).hasSize(1);
    }

    private void awaitFault(String part, String words) {
        eventually().until(() -> failingChecks().contains(part));
        assertThat(client.request().get("/q/metrics").asString())
                .contains("beachmark_alert_path_working{part=\"" + part + "\"} 0.0");
        assertThat(client.request().get("/").asString()).contains("might not reach anybody", words);
        Launch status = Launch.of("status", "--data", lab.data().toString());
        assertThat(status.awaitExit()).as(status::output).isOne();
        assertThat(status.output()).contains(words).doesNotContain("DOWN");
        for (String service : List.of("acquisition", "reporting")) {
            LabClient probes =
                    new LabClient(URI.create("http://127.0.0.1:" + lab.child(service).port()), "");
            probes.anonymous().get("/q/health/live").then().statusCode(200);
            probes.anonymous().get("/q/health/ready").then().statusCode(200);
        }
        int beats = monitor.calls().size();
        await("no heartbeat").during(A_WHILE).until(() -> monitor.calls().size() == beats);
    }

    private void awaitAllWell() {
        monitor.await(monitor.calls().size() + 2);
        assertThat(failingChecks()).isEmpty();
        assertThat(client.request().get("/").asString()).doesNotContain("might not reach anybody");
        Launch status = Launch.of("status", "--data", lab.data().toString());
        assertThat(status.awaitExit()).as(status::output).isZero();
    }

    private List<String> failingChecks() {
        return client.anonymous()
                .get("/q/health")
                .path("checks.findAll { it.status == 'DOWN' }.name");
    }

    /** Joins as the notifier of release 0.1.0 does. */
    private KafkaConsumer<String, byte[]> joinTheFormerGroup() {
        Map<String, Object> settings =
                Map.of(
                        "group.id",
                        FORMER_GROUP,
                        "heartbeat.interval.ms",
                        1000,
                        "partition.assignment.strategy",
                        CooperativeStickyAssignor.class.getName());
        var member =
                new KafkaConsumer<>(
                        kafka.asRoot(settings),
                        new StringDeserializer(),
                        new ByteArrayDeserializer());
        member.subscribe(List.of("beachmark.alerts"));
        eventually().until(() -> holdsTheLease(member));
        return member;
    }

    private static boolean holdsTheLease(KafkaConsumer<String, byte[]> member) {
        member.poll(Duration.ofMillis(100));
        return !member.assignment().isEmpty();
    }

    private void route(String name, Map<String, Object> destination) {
        put("/destinations/" + name, destination);
        put("/routes/" + name, Map.of("destination", name, "machines", List.of(name)));
    }

    private void put(String path, Map<String, Object> body) {
        client.request(body).put(API + path).then().statusCode(200);
    }

    private String fail(String machine) {
        String test = LabClient.uniqueId(machine);
        client.define(test, Map.of("machine", machine));
        client.end(test, "failure", 1000);
        return client.awaitAlerts(test, "specimen-failed").get(0).path("id").asText();
    }

    private JsonNode awaitDelivery(String alert, String state) {
        return eventually()
                .until(
                        () ->
                                client.get(
                                                API + "/deliveries?alert={id}&state={state}",
                                                alert,
                                                state)
                                        .at("/items/0"),
                        JsonNode::isObject);
    }
}
