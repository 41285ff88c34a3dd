package io.beachmark.system.faults;

import static io.beachmark.system.LabClient.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import io.beachmark.system.Hook;
import io.beachmark.system.Lab;
import io.beachmark.system.LabClient;
import io.beachmark.system.Launch;
import jakarta.mail.internet.MimeMessage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each alert is sent once, by mail and webhook, while replicas die and the database is dropped. */
class NotificationsIT {
    private static final String API = "/api/v1/notifications";

    private final GreenMail mail =
            new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort().verbose(false));

    @BeforeEach
    void startTheMailServer() {
        mail.start();
    }

    @AfterEach
    void stopTheMailServer() {
        mail.stop();
    }

    @Test
    void eachAlertIsSentOnce() throws Exception {
        Map<String, String> settings =
                Map.of(
                        "BEACHMARK_SMTP_HOST", "127.0.0.1",
                        "BEACHMARK_SMTP_PORT", String.valueOf(mail.getSmtp().getPort()),
                        "BEACHMARK_SMTP_STARTTLS", "disabled",
                        "BEACHMARK_SMTP_FROM", "lab@example.org",
                        "BEACHMARK_PUBLIC_URL", "https://lab.example.org");
        try (Hook hook = new Hook();
                Lab lab = Lab.start(Launch.newFolder(), settings)) {
            LabClient first = lab.client();
            route(first, "hook", Map.of("kind", "webhook", "url", hook.url()));
            route(first, "mail", Map.of("kind", "email", "recipients", List.of("a@example.org")));

            String alert = fail(first, "one");
            first.request(Map.of("note", "Seen")).post("/api/v1/alerts/{id}/acknowledge", alert);
            awaitDelivered(first, 2);
            MimeMessage message = mail.getReceivedMessages()[0];
            assertThat(message.getSubject()).isEqualTo("Critical: Specimen failed on Łódź <σ>");
            assertThat(message.isMimeType("text/plain")).isTrue();
            assertThat((String) message.getContent())
                    .contains("Test: one", "https://lab.example.org/alerts/" + alert);

            try (Node replica = Node.service("reporting", beside(lab, settings), lab.data())) {
                Node.awaitReady(replica.port());
                LabClient second = new LabClient(replica.url(), first.token());
                fail(first, "two");
                awaitDelivered(second, 4);

                hook.answer(503);
                fail(first, "three");
                awaitDelivered(second, 5);
                hook.await(3);
                lab.kill("reporting");
                try (MongoClient store = MongoClients.create(mongoUrl(lab))) {
                    store.getDatabase("beachmark").drop();
                }
                hook.answer(200);
                awaitDelivered(second, 6);
            }

            Node.awaitReady(first.url().getPort());
            first.awaitResult("one", result -> result.path("state").asText().equals("failed"));
            fail(first, "four");
            awaitDelivered(first, 8);

            assertThat(hook.calls())
                    .filteredOn(call -> call.status() == 200)
                    .extracting(call -> call.json().at("/data/test").asText())
                    .containsExactly("one", "two", "three", "four");
            assertThat(hook.calls().stream().map(Hook.Call::id).distinct()).hasSize(4);
            assertThat(mail.getReceivedMessages()).hasSize(4);
            JsonNode answered = first.get("/api/v1/alerts/{id}", alert);
            assertThat(answered.path("acknowledgedNote").asText()).isEqualTo("Seen");
        }
    }

    private static Map<String, String> beside(Lab lab, Map<String, String> settings) {
        Map<String, String> all = new HashMap<>(settings);
        all.put("BEACHMARK_PORT", String.valueOf(Node.freePort()));
        all.put("BEACHMARK_MONGODB", mongoUrl(lab));
        all.put("BEACHMARK_ADMIN_TOKEN", lab.client().token());
        all.put("BEACHMARK_DATA", lab.data().toString());
        all.put("BEACHMARK_KAFKA", "127.0.0.1:" + lab.child("broker").port());
        all.put("BEACHMARK_ACQUISITION_URL", "http://127.0.0.1:" + lab.child("acquisition").port());
        all.put("BEACHMARK_ANALYSIS_URL", "http://127.0.0.1:" + lab.child("analysis").port());
        return all;
    }

    private static String mongoUrl(Lab lab) {
        return "mongodb://127.0.0.1:" + lab.child("store").port();
    }

    private static void route(LabClient lab, String name, Map<String, Object> destination) {
        lab.request(destination).put(API + "/destinations/{id}", name).then().statusCode(200);
        lab.request(Map.of("destination", name, "types", List.of("specimen-failed")))
                .put(API + "/routes/{id}", name)
                .then()
                .statusCode(200);
    }

    private static String fail(LabClient lab, String test) {
        lab.define(test, Map.of("machine", "Łódź <σ>"));
        lab.end(test, "failure", 1000);
        return lab.awaitAlerts(test, "specimen-failed").get(0).path("id").asText();
    }

    private static void awaitDelivered(LabClient lab, int count) {
        eventually()
                .alias(count + " deliveries")
                .until(
                        () -> lab.get(API + "/deliveries?state=delivered").path("total").asInt(),
                        total -> total >= count);
    }
}
