package io.beachmark.system;

import static io.beachmark.system.LabClient.eventually;
import static io.beachmark.system.LabClient.uniqueId;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Each test has a machine of its own, and a webhook of the same name for its alerts. */
@ExtendWith(SharedLab.class)
class AlertsIT {
    private static final String DESTINATION = "/api/v1/notifications/destinations/{id}";
    private static final String DELIVERIES = "/api/v1/notifications/deliveries?destination={id}";

    private final String name = uniqueId("alerts");
    private LabClient lab;
    private Hook hook;
    private String secret;

    @BeforeEach
    void routeToAWebhook(LabClient shared) throws IOException {
        lab = shared;
        hook = new Hook();
        secret =
                lab.request(Map.of("kind", "webhook", "url", hook.url()))
                        .put(DESTINATION, name)
                        .path("secret");
        route(name, Map.of("destination", name, "machines", List.of(name), "sendCleared", true));
    }

    @AfterEach
    void removeTheWebhook() {
        lab.request().delete(DESTINATION, name).then().statusCode(204);
        hook.close();
    }

    @Test
    void aRefusedWebhookIsTriedAgainWithItsIdAndFollowsNoRedirect()
            throws GeneralSecurityException {
        hook.answer(307);
        fail(name + "-imported", true);
        String alert = fail(name, false);
        hook.await(1);
        hook.answer(200);

        JsonNode delivery = awaitDelivery("delivered");

        assertThat(delivery.at("/attempts/0/detail").asText()).contains("307", "not followed");
        assertThat(hook.calls()).hasSize(delivery.path("attempts").size()).hasSizeGreaterThan(1);
        for (Hook.Call call : hook.calls()) {
            assertThat(call.path()).isEqualTo("/hook");
            assertThat(call.id()).isEqualTo(delivery.path("id").asText());
            assertThat(call.isSignedWith(secret)).isTrue();
            assertThat(call.json().path("type").asText()).isEqualTo("alert.raised");
            assertThat(call.json().at("/data/id").asText()).isEqualTo(alert);
        }
    }

    @Test
    void aSecretIsShownOnceAndANewOneSignsTheNextTest() throws GeneralSecurityException {
        for (String path : List.of("/api/v1/notifications/destinations", "/notifications")) {
            assertThat(lab.request().get(path).asString())
                    .contains(name)
                    .doesNotContain("whsec_", "/hook");
        }

        String renewed = lab.request().post(DESTINATION + "/secret", name).path("secret");
        lab.request().post(DESTINATION + "/test", name).then().statusCode(202);

        Hook.Call call = hook.await(1).get(0);
        assertThat(call.isSignedWith(renewed)).isTrue();
        assertThat(call.isSignedWith(secret)).isFalse();
    }

    @Test
    void anAlertIsAcknowledgedOnceAndThenCleared() {
        String alert = "/api/v1/alerts/" + fail(name, false);
        Map<String, String> note = Map.of("note", "Złamana <b>próbka</b>");

        lab.request(note).post(alert + "/acknowledge").then().statusCode(200);
        lab.request(note).post(alert + "/acknowledge").then().statusCode(200);
        lab.request(Map.of("note", "Other")).post(alert + "/acknowledge").then().statusCode(409);
        assertThat(lab.get(alert).path("state").asText()).isEqualTo("acknowledged");
        lab.request().post(alert + "/clear").then().statusCode(200);

        assertThat(hook.await(2))
                .extracting(call -> call.json().path("type").asText())
                .containsExactly("alert.raised", "alert.cleared");
        for (String page : List.of(alert.replace("/api/v1", ""), "/alerts?q=" + name)) {
            assertThat(lab.request().get(page).asString()).contains("Złamana &lt;b&gt;próbka");
        }
    }

    @Test
    void aSilenceHoldsAnAlertUntilItEndsAndThenItEscalates() {
        route(
                name + "-late",
                Map.of(
                        "destination",
                        name,
                        "machines",
                        List.of(name),
                        "escalateAfterMinutes",
                        0.01));
        String silence =
                lab.request(Map.of("machine", name, "minutes", 60))
                        .post("/api/v1/silences")
                        .path("id");
        fail(name, false);
        awaitDelivery("silenced");
        assertThat(hook.calls()).isEmpty();

        lab.request().delete("/api/v1/silences/{id}", silence).then().statusCode(204);

        assertThat(hook.await(2))
                .extracting(call -> call.json().path("type").asText())
                .containsExactlyInAnyOrder("alert.raised", "alert.escalated");
    }

    @Test
    void aQuietMachineRaisesAnAlertThatClearsWhenReadingsResume() {
        lab.define(name, Map.of("machine", name, "limits", Map.of("maxQuietSeconds", 1)));
        lab.send(name, reading(0));
        JsonNode raised = hook.await(1).get(0).json().path("data");
        assertThat(raised.path("type").asText()).isEqualTo("machine-quiet");

        lab.send(name, reading(1));

        JsonNode cleared = hook.await(2).get(1).json().path("data");
        assertThat(cleared.path("id")).isEqualTo(raised.path("id"));
        assertThat(cleared.path("state").asText()).isEqualTo("cleared");
        lab.end(name, "aborted", 1);
    }

    @Test
    void aTypeThatIsNeverRaisedIsAcceptedWithAWarning() {
        List<String> types = List.of("specimen-failure", "over-temperature");
        lab.request(Map.of("destination", name, "machines", List.of(name), "types", types))
                .put("/api/v1/notifications/routes/{id}", name)
                .then()
                .statusCode(200)
                .body("warnings.code", contains("unknown-alert-type"))
                .body("warnings[0].message", containsString("specimen-failed"));
        lab.request(Map.of("machine", name, "type", "Hot", "minutes", 1))
                .post("/api/v1/silences")
                .then()
                .statusCode(201)
                .body("warnings.code", contains("unknown-alert-type"));

        assertThat(lab.get("/api/v1/alerts/types").findValuesAsText("type"))
                .contains("over-temperature", "disk-full")
                .doesNotContain("specimen-failure");
        assertThat(lab.request().get("/notifications").asString()).contains("never raises");
    }

    @Test
    void manyAlertsAreAcknowledgedAtOnceAndAnEarlierAnswerStands() {
        List<String> ids =
                List.of(fail(name + "-1", true), fail(name + "-2", true), fail(name + "-3", true));
        String all = "/api/v1/alerts/acknowledge";
        lab.request(Map.of("ids", List.of(ids.get(0), "none"))).post(all).then().statusCode(400);
        assertThat(lab.get("/api/v1/alerts/{id}", ids.get(0)).path("state").asText())
                .isEqualTo("raised");

        lab.request(Map.of("note", "First")).post("/api/v1/alerts/{id}/acknowledge", ids.get(2));
        lab.request(Map.of("ids", ids, "note", "Seen"))
                .post(all)
                .then()
                .statusCode(200)
                .body("acknowledged", contains(ids.get(0), ids.get(1)))
                .body("alreadyAnswered", contains(ids.get(2)));
        assertThat(
                        lab.get("/api/v1/alerts?machine={id}", name)
                                .findValuesAsText("acknowledgedNote"))
                .containsExactlyInAnyOrder("Seen", "Seen", "First");
    }

    private void route(String id, Map<String, Object> route) {
        lab.request(route).put("/api/v1/notifications/routes/{id}", id).then().statusCode(200);
    }

    /** Ends a new test on this machine as a failure, and returns the id of its alert. */
    private String fail(String test, boolean historical) {
        lab.define(test, Map.of("machine", name));
        lab.request(Map.of("outcome", "failure", "cycle", 1000, "historical", historical))
                .post("/api/v1/tests/{id}/end", test);
        return lab.awaitAlerts(test, "specimen-failed").get(0).path("id").asText();
    }

    private JsonNode awaitDelivery(String state) {
        return eventually()
                .until(
                        () -> lab.get(DELIVERIES + "&state={state}", name, state).at("/items/0"),
                        JsonNode::isObject);
    }

    private static String reading(int number) {
        return """
        {"source": "daq", "sequence": %d, "temperatures": [{"cycle": %d, "celsius": 21}]}\
        """
                .formatted(number, number);
    }
}
