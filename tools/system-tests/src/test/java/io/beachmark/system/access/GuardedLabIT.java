package io.beachmark.system.access;

import static io.beachmark.system.LabClient.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.json.Json;
import io.beachmark.system.Lab;
import io.beachmark.system.Launch;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * One lab with the settings that the shared one cannot have: TLS, a sign-in provider, a low rate,
 * and a disk that counts as full.
 */
class GuardedLabIT {
    private static MockProvider provider;
    private static SelfSigned tls;
    private static Lab lab;
    private static String url;
    private static int discoveriesAtStart;

    private final HttpClient browser =
            HttpClient.newBuilder()
                    .sslContext(tls.trust())
                    .cookieHandler(new CookieManager())
                    .build();

    @BeforeAll
    static void start() throws Exception {
        provider = new MockProvider();
        tls = SelfSigned.in(Launch.newFolder());
        lab =
                Lab.start(
                        Launch.newFolder(),
                        Map.of(
                                "BEACHMARK_TLS_CERTIFICATE", tls.certificate().toString(),
                                "BEACHMARK_TLS_KEY", tls.key().toString(),
                                "BEACHMARK_OIDC_URL", provider.url(),
                                "BEACHMARK_OIDC_CLIENT_SECRET", "a-secret-of-the-mock",
                                "BEACHMARK_RATE_LIMIT", "10",
                                "BEACHMARK_DISK_REFUSE_MB", "1000000000000",
                                "BEACHMARK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1"));
        url = "https://localhost:" + lab.client().url().getPort();
        discoveriesAtStart = provider.discoveries();
    }

    @AfterAll
    static void stop() {
        provider.close();
        lab.close();
    }

    @Test
    void thePortSpeaksTlsOnlyAndTheCookieSaysSo() throws Exception {
        assertThat(lab.client().url()).hasScheme("https");
        assertThatThrownBy(() -> get(url.replace("https", "http"))).isInstanceOf(IOException.class);

        HttpResponse<String> link = get(url + "/sign-in?token=" + lab.client().token());

        assertThat(link.headers().firstValue("Set-Cookie").orElseThrow()).contains("Secure");
        assertThat(get(url + "/api/v1/tests/none").body()).contains("There is no test none");
    }

    @Test
    void theCommandLineTrustsTheCertificateThatItIsGiven() {
        var settings =
                Map.of(
                        "BEACHMARK_CA_FILE",
                        tls.certificate().toString(),
                        "BEACHMARK_TOKEN",
                        lab.client().token());

        Launch command = Launch.of(settings, "users", "list", "--url", url);

        assertThat(command.awaitExit()).as(command::output).isZero();
    }

    @Test
    void theProviderSignsInWithTheRolesOfItsClaimAndCanTakeThemAway() throws Exception {
        assertThat(discoveriesAtStart).isZero();
        assertThat(get(url + "/sign-in?next=/tests").body())
                .contains("/sign-in/oidc?next=%2Ftests");
        provider.willSignIn("s-1", "engineer-1", "beachmark-engineer", "administrator");

        assertThat(follow(url + "/sign-in/oidc?next=%2Ftests").uri()).hasPath("/tests");
        assertThat(get(url + "/api/v1/me").body())
                .contains("\"name\":\"engineer-1\",\"roles\":[\"engineer\"]");

        provider.willSignIn("s-2", "engineer-1", "beachmark-administrator");
        assertThat(follow(url + "/sign-in/oidc").body()).contains("belongs to another user");
        provider.willSignIn("s-1", "engineer-1");
        assertThat(follow(url + "/sign-in/oidc").statusCode()).isEqualTo(403);
        assertThat(get(url + "/api/v1/me").statusCode()).isEqualTo(401);
    }

    @Test
    void eachServiceTakesANewTokenAtOnceAndDropsARevokedOne() throws Exception {
        JsonNode issued = issue("viewer-1");
        String token = issued.path("token").asText();
        List<String> inner = new ArrayList<>();
        for (String service : List.of("acquisition", "analysis")) {
            inner.add("http://127.0.0.1:" + lab.child(service).port() + "/api/v1/none");
        }

        for (String address : inner) {
            assertThat(send("GET", address, token, "").statusCode()).isEqualTo(404);
            assertThat(get(address).statusCode()).isEqualTo(401);
        }
        administer("DELETE", "/api/v1/tokens/" + issued.path("id").asText(), "");

        for (String address : inner) {
            eventually().until(() -> send("GET", address, token, "").statusCode() == 401);
        }
    }

    @Test
    void guessingIsStoppedButLocksNobodyOut() throws Exception {
        String token = issue("viewer-2").path("token").asText();
        List<Integer> typed = new ArrayList<>();
        List<Integer> sent = new ArrayList<>();

        for (int i = 0; i < 12; i++) {
            typed.add(get(url + "/sign-in?token=wrong").statusCode());
            sent.add(send("GET", url + "/api/v1/tests/none", "wrong-" + i, "").statusCode());
        }

        assertThat(typed).startsWith(401).endsWith(429);
        assertThat(sent).startsWith(401).endsWith(429);
        assertThat(send("GET", url + "/api/v1/tests/none", token, "").statusCode()).isEqualTo(404);
        assertThat(get(url + "/sign-in?token=" + token).statusCode()).isEqualTo(303);
        assertThat(administer("GET", "/api/v1/me", "").statusCode()).isEqualTo(200);
    }

    @Test
    void aTokenAboveTheRateIsToldToWait() throws Exception {
        String token = issue("viewer-3").path("token").asText();

        HttpResponse<String> refused =
                eventually()
                        .pollInterval(Duration.ofMillis(1))
                        .until(
                                () -> send("GET", url + "/api/v1/me", token, ""),
                                answer -> answer.statusCode() == 429);

        assertThat(refused.body()).contains("10 requests a second");
        assertThat(refused.headers().firstValue("Retry-After")).isPresent();
    }

    @Test
    void aFullDiskRaisesAlertsAndPutsOffNewData() throws IOException {
        HttpResponse<String> refused =
                administer("PUT", "/api/v1/tests/a", "{\"machine\": \"rig-1\"}");

        assertThat(refused.statusCode()).isEqualTo(503);
        assertThat(refused.body()).contains("disk");
        assertThat(json(administer("GET", "/api/v1/audit?action=define", "")).path("items"))
                .isEmpty();
        eventually()
                .untilAsserted(
                        () ->
                                assertThat(
                                                json(administer("GET", "/api/v1/alerts", ""))
                                                        .findValuesAsText("type"))
                                        .containsExactlyInAnyOrder("disk-low", "disk-full"));
    }

    private JsonNode issue(String name) throws IOException {
        administer("PUT", "/api/v1/users/" + name, "{\"roles\": [\"viewer\"]}");
        return json(administer("POST", "/api/v1/tokens", "{\"user\": \"" + name + "\"}"));
    }

    private HttpResponse<String> administer(String method, String path, String body) {
        return eventually()
                .until(
                        () -> send(method, url + path, lab.client().token(), body),
                        answer -> answer.statusCode() != 429);
    }

    private HttpResponse<String> send(String method, String address, String token, String body)
            throws IOException, InterruptedException {
        return browser.send(
                HttpRequest.newBuilder(URI.create(address))
                        .header("Authorization", "Bearer " + token)
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private HttpResponse<String> get(String address) throws IOException, InterruptedException {
        return browser.send(
                HttpRequest.newBuilder(URI.create(address)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private HttpResponse<String> follow(String address) throws IOException, InterruptedException {
        HttpResponse<String> answer = get(address);
        String next = answer.headers().firstValue("Location").orElse(null);
        return next == null ? answer : follow(answer.uri().resolve(next).toString());
    }

    private static JsonNode json(HttpResponse<String> answer) throws IOException {
        return Json.mapper().readTree(answer.body());
    }
}
