package io.beachmark.system;

import static io.restassured.config.HttpClientConfig.httpClientConfig;
import static io.restassured.config.JsonConfig.jsonConfig;
import static io.restassured.path.json.config.JsonPathConfig.NumberReturnType.DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.config.RestAssuredConfig;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/**
 * Uses a lab through its public API. A body is JSON text, or a record or map to be written as JSON.
 */
public record LabClient(URI url, String token) {
    /** How long any one wait may take. The build sets it far above need, and highest in -Pfull. */
    public static final Duration PATIENCE =
            Duration.ofSeconds(Long.getLong("test.patience.seconds", 240));

    private static final RestAssuredConfig CONFIG =
            RestAssuredConfig.config()
                    .jsonConfig(jsonConfig().numberReturnType(DOUBLE))
                    .httpClient(
                            httpClientConfig()
                                    .setParam("http.socket.timeout", (int) PATIENCE.toMillis()));

    /** Returns an id that no other test uses. */
    public static String uniqueId(String prefix) {
        return prefix + "-" + UUID.randomUUID().toString().substring(0, 8);
    }

    /** Begins a wait for something that the lab does in its own time. */
    public static ConditionFactory eventually() {
        return Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(200))
                .atMost(PATIENCE);
    }

    /** Begins a request without a token. */
    public RequestSpecification anonymous() {
        return RestAssured.given().config(CONFIG).baseUri(url.toString()).port(url.getPort());
    }

    /** Begins a request with this client's token. */
    public RequestSpecification request() {
        return anonymous().header("Authorization", "Bearer " + token);
    }

    /** Begins a request with a JSON body. */
    public RequestSpecification request(Object body) {
        RequestSpecification request = request().contentType(ContentType.JSON);
        return body instanceof String text ? request.body(text) : request.body(body);
    }

    public void define(String test, Object definition) {
        accepted(request(definition).put("/api/v1/tests/{id}", test));
    }

    /** Sends a batch that must be acknowledged. */
    public void send(String test, Object batch) {
        Response answer = trySend(test, batch);
        assertThat(answer.statusCode()).as(answer::asString).isEqualTo(202);
    }

    public Response trySend(String test, Object batch) {
        return request(batch).post("/api/v1/tests/{id}/readings", test);
    }

    public void end(String test, String outcome, long cycle) {
        var body = Map.of("outcome", outcome, "cycle", cycle);
        accepted(request(body).post("/api/v1/tests/{id}/end", test));
    }

    /** Returns the JSON at a path that must answer. */
    public JsonNode get(String path, Object... pathValues) {
        return accepted(request().get(path, pathValues)).as(JsonNode.class);
    }

    public JsonNode result(String test) {
        return get("/api/v1/results/tests/{id}", test);
    }

    /** Returns the result once it includes a source's batches up to a sequence number. */
    public JsonNode awaitApplied(String test, String source, long sequence) {
        return awaitResult(
                test, result -> result.path("applied").path(source).asLong(-1) >= sequence);
    }

    /** Returns the result once there is one that meets a condition. */
    public JsonNode awaitResult(String test, Predicate<JsonNode> condition) {
        return eventually()
                .alias("the result of " + test)
                .ignoreExceptionsInstanceOf(AssertionError.class)
                .until(() -> result(test), condition);
    }

    /** Returns the first page of a test's alerts. */
    public List<JsonNode> alerts(String test) {
        return get("/api/v1/alerts?test={id}", test).required("items").valueStream().toList();
    }

    /** Returns a test's alerts of one type, once there is at least one. */
    public List<JsonNode> awaitAlerts(String test, String type) {
        Predicate<JsonNode> ofType = alert -> alert.path("type").asText().equals(type);
        return eventually()
                .alias("an alert " + type + " for " + test)
                .until(
                        () -> alerts(test).stream().filter(ofType).toList(),
                        found -> !found.isEmpty());
    }

    private static Response accepted(Response answer) {
        assertThat(answer.statusCode()).as(answer::asString).isBetween(200, 299);
        return answer;
    }
}
