package io.beachmark.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** Opens the lab that release 0.1.0 stored, and goes on working in it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UpgradeIT {
    private static final StoredLab STORED = new StoredLab("release-0.1.0");

    private Lab lab;

    @BeforeAll
    void open() throws IOException {
        lab = STORED.open(Launch.newFolder());
    }

    @AfterAll
    void stop() {
        lab.close();
    }

    /** Comes first, since other tests add to the lab. */
    @Test
    @Order(1)
    void answersAsTheReleaseDid() throws IOException {
        STORED.assertAnswers(lab.client(), "answers.json", "corrected-fits.json");
    }

    @Test
    void silenceIsListedUntilItsEnd() throws IOException {
        JsonNode silence = STORED.json("silence.json");
        JsonNode inForce = lab.client().get("/api/v1/silences").required("items");

        if (Instant.now().isBefore(Instant.parse(silence.required("until").asText()))) {
            StoredLab.assertHolds("silence", inForce.path(0), silence);
        } else {
            assertThat(inForce).isEmpty();
        }
    }

    @Test
    void usersSignInWithTheirTokensAndKeepTheirRoles() throws IOException {
        LabClient viewer = as("viewer");
        Response signIn =
                viewer.anonymous()
                        .redirects()
                        .follow(false)
                        .get("/sign-in?token={token}", viewer.token());

        String page = viewer.anonymous().cookies(signIn.cookies()).get("/tests/panel-3").asString();
        assertThat(page).contains("Cycles left", "2 finished tests");
        viewer.request("{}").post("/api/v1/tests/panel-3/end").then().statusCode(403);
        assertThat(as("rig-1").result("spectrum").path("id").asText()).isEqualTo("spectrum");
        as("revoked").request().get("/api/v1/me").then().statusCode(401);
    }

    @Test
    void signedInspectionHasItsPhotograph() throws IOException {
        LabClient inspector = as("inspector");
        JsonNode signed = inspector.get("/api/v1/ndt/inspections/ut-2");
        String hash = signed.requiredAt("/attachments/0/sha256").asText();

        assertThat(inspector.request().get("/api/v1/ndt/attachments/{hash}", hash).asByteArray())
                .isEqualTo(Files.readAllBytes(STORED.file("simulated-weld.png")));
    }

    /** A stored result is served as it is. Only a further batch shows that the state was read. */
    @Test
    void runningTestsGoOnAsUnderTheReleaseAndRebuildToTheSame() throws IOException {
        STORED.json("next-batches.json").forEachEntry(as("engineer")::send);
        STORED.assertAnswers(lab.client(), "next-answers.json", "corrected-forecast.json");

        lab.client().request().post("/api/v1/analysis/rebuild").then().statusCode(202);
        STORED.assertAnswers(
                lab.client(),
                "next-answers.json",
                "corrected-forecast.json",
                "corrected-past-forecasts.json");
    }

    @Test
    void routeSendsWithItsDestinationsSecret() throws Exception {
        try (Hook hook = new Hook()) {
            lab.client()
                    .request(Map.of("kind", "webhook", "url", hook.url()))
                    .put("/api/v1/notifications/destinations/desk")
                    .then()
                    .statusCode(200);
            as("engineer")
                    .send(
                            "oven",
                            """
                            {"source": "daq", "sequence": 3, "temperatures": [{"cycle": 5000, "celsius": 30}]}""");

            Hook.Call call = hook.await(1).get(0);
            assertThat(call.json().path("type").asText()).isEqualTo("alert.cleared");
            assertThat(call.json().at("/data/acknowledgedBy").asText()).isEqualTo("engineer");
            String secret = STORED.json("credentials.json").required("webhookSecret").asText();
            assertThat(call.isSignedWith(secret)).isTrue();
        }
    }

    private LabClient as(String user) throws IOException {
        String token = STORED.json("credentials.json").requiredAt("/tokens/" + user).asText();
        return new LabClient(lab.client().url(), token);
    }
}
