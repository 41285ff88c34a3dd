package io.beachmark.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.events.CampaignTable;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import io.beachmark.events.json.Json;
import io.beachmark.formats.mapping.Mapping;
import io.beachmark.mechanics.Require;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpResponse.BodySubscribers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * A lab's API. One client may be shared between threads.
 *
 * <p>Every request here is safe to repeat, so a busy lab or a lost connection is tried again, with
 * growing pauses that are never shorter than {@code Retry-After}, until the client's patience ends.
 * Each method throws {@link LabException} then, and at once if the lab refuses the request.
 */
public final class LabClient {
    private static final Set<Integer> PASSING = Set.of(429, 502, 503, 504);
    private static final Duration DEFAULT_PATIENCE = Duration.ofMinutes(2);
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration ANSWER_TIMEOUT = Duration.ofSeconds(60);
    private static final Duration FILE_TIMEOUT = Duration.ofMinutes(10);
    private static final long FIRST_PAUSE_MILLIS = 200;
    private static final long LONGEST_PAUSE_MILLIS = 10_000;
    private static final String JSON = "application/json";
    private static final String PROTOBUF = "application/x-protobuf";

    private final HttpClient http;
    private final URI lab;
    private final String token;
    private final Duration patience;

    /** Makes a client for the lab at an address such as {@code http://127.0.0.1:8080}. */
    public LabClient(URI lab, String token) {
        this(newHttpClient(), lab, token, DEFAULT_PATIENCE);
        Require.that(
                String.valueOf(lab.getScheme()).matches("(?i)https?")
                        && lab.getHost() != null
                        && lab.getPort() <= 65_535
                        && lab.getUserInfo() == null
                        && lab.getQuery() == null
                        && lab.getFragment() == null,
                "url",
                "must be the lab's address alone, such as http://127.0.0.1:8080");
        Require.that(token.matches("[!-~]+"), "token", "must be ASCII text without blanks");
    }

    private LabClient(HttpClient http, URI lab, String token, Duration patience) {
        this.http = http;
        this.lab = lab;
        this.token = token;
        this.patience = patience;
    }

    /** Returns a client that goes on trying for this long instead of two minutes. */
    public LabClient withPatience(Duration patience) {
        return new LabClient(http, lab, token, patience);
    }

    public void define(String testId, TestDefinition definition) throws InterruptedException {
        upload("PUT", testPath(testId), JSON, Json.write(definition));
    }

    /** Defines a test that does not exist, and leaves one that does as it is. */
    public void defineIfNew(String testId, TestDefinition definition) throws InterruptedException {
        if (findDefinition(testId).isEmpty()) {
            define(testId, definition);
        }
    }

    public Optional<TestDefinition> findDefinition(String testId) throws InterruptedException {
        return find(testPath(testId), TestDefinition.class);
    }

    public TestDefinition definition(String testId) throws InterruptedException {
        return get(testPath(testId), TestDefinition.class);
    }

    /** Returns how a machine's files are read, if that has been saved. */
    public Optional<Mapping> savedMapping(String machine) throws InterruptedException {
        return find("/api/v1/mappings/" + encode(machine), Mapping.class);
    }

    /** Returns once the batch is durable. */
    public void send(String testId, ReadingBatch batch) throws InterruptedException {
        upload("POST", testPath(testId) + "/readings", PROTOBUF, batch.toByteArray());
    }

    /** Imports a campaign's table, in place of any earlier one. */
    public void importCampaign(String name, CampaignTable table) throws InterruptedException {
        upload("PUT", "/api/v1/analysis/campaigns/" + encode(name), JSON, Json.write(table));
    }

    public void end(String testId, TestEnd end) throws InterruptedException {
        upload("POST", testPath(testId) + "/end", JSON, Json.write(end));
    }

    /**
     * Reads a JSON document.
     *
     * @param path starts with a slash; pass users' text in it through {@link #encode}
     */
    public <T> T get(String path, Class<T> type) throws InterruptedException {
        return read(exchange(request(path).build()), type);
    }

    /** Reads a JSON document, or nothing if the lab has none at that path. */
    public <T> Optional<T> find(String path, Class<T> type) throws InterruptedException {
        try {
            return Optional.of(get(path, type));
        } catch (LabException e) {
            if (Objects.equals(e.status(), 404)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** Hands over an answer piece by piece. It is asked for once, as a repeat would start anew. */
    public void download(String path, Consumer<byte[]> pieces) throws InterruptedException {
        HttpResponse.BodyHandler<byte[]> handler =
                answer ->
                        answer.statusCode() != 200
                                ? BodySubscribers.ofByteArray()
                                : BodySubscribers.mapping(
                                        BodySubscribers.ofByteArrayConsumer(
                                                piece -> piece.ifPresent(pieces)),
                                        done -> new byte[0]);
        HttpRequest request =
                request(path).setHeader("Accept", "*/*").timeout(FILE_TIMEOUT).build();
        try {
            HttpResponse<byte[]> response = http.send(request, handler);
            if (response.statusCode() != 200) {
                throw LabException.answered(response);
            }
        } catch (IOException e) {
            throw LabException.unreachable(lab, e);
        }
    }

    /** Posts a file that is packed with gzip, and reads the answer. */
    public <T> T postZipped(String path, byte[] zipped, Class<T> answer)
            throws InterruptedException {
        HttpRequest request =
                request(path)
                        .timeout(FILE_TIMEOUT)
                        .header("Content-Type", "application/octet-stream")
                        .header("Content-Encoding", "gzip")
                        .POST(BodyPublishers.ofByteArray(zipped))
                        .build();
        return read(exchange(request), answer);
    }

    /** Sends a record or a message as JSON, and reads the answer. */
    public <T> T call(String method, String path, Object body, Class<T> answer)
            throws InterruptedException {
        return read(upload(method, path, JSON, Json.write(body)), answer);
    }

    public void delete(String path) throws InterruptedException {
        exchange(request(path).DELETE().build());
    }

    private static <T> T read(HttpResponse<byte[]> response, Class<T> type) {
        try {
            return Json.readTrusted(response.body(), type);
        } catch (UncheckedIOException e) {
            throw LabException.unreadable(response, e);
        }
    }

    /** Sends a document as JSON, to a route at which a repeat is harmless. */
    public void submit(String method, String path, Object document) throws InterruptedException {
        upload(method, path, JSON, Json.write(document));
    }

    /** Calls a route that takes and gives nothing. */
    public void post(String path) throws InterruptedException {
        exchange(request(path).POST(BodyPublishers.noBody()).build());
    }

    /** Returns text as one path segment or query value. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private HttpResponse<byte[]> upload(String method, String path, String mediaType, byte[] body)
            throws InterruptedException {
        return exchange(
                request(path)
                        .header("Content-Type", mediaType)
                        .method(method, BodyPublishers.ofByteArray(body))
                        .build());
    }

    private HttpRequest.Builder request(String path) {
        Require.that(path.startsWith("/"), "path", "must start with a slash");
        return HttpRequest.newBuilder(URI.create(lab.toString().replaceAll("/+$", "") + path))
                .timeout(ANSWER_TIMEOUT)
                .header("Accept", JSON + ", application/problem+json")
                .header("Authorization", "Bearer " + token);
    }

    private HttpResponse<byte[]> exchange(HttpRequest request) throws InterruptedException {
        long start = System.nanoTime();
        long backOff = FIRST_PAUSE_MILLIS;
        while (true) {
            // The random part keeps rigs that lost the lab together from returning together.
            long pause = backOff + ThreadLocalRandom.current().nextLong(backOff / 2);
            LabException failure;
            try {
                HttpResponse<byte[]> response = http.send(request, BodyHandlers.ofByteArray());
                if (response.statusCode() / 100 == 2) {
                    return response;
                }
                failure = LabException.answered(response);
                if (!PASSING.contains(response.statusCode())) {
                    throw failure;
                }
                pause = Math.max(pause, retryAfterMillis(response));
            } catch (IOException e) {
                failure = LabException.unreachable(lab, e);
            }
            if (patience.minusNanos(System.nanoTime() - start).minusMillis(pause).isNegative()) {
                throw failure;
            }
            Thread.sleep(pause);
            backOff = Math.min(2 * backOff, LONGEST_PAUSE_MILLIS);
        }
    }

    private static long retryAfterMillis(HttpResponse<?> response) {
        return response.headers()
                .firstValue("Retry-After")
                .filter(value -> value.matches("\\d{1,9}"))
                .map(seconds -> TimeUnit.SECONDS.toMillis(Long.parseLong(seconds)))
                .orElse(0L);
    }

    private static String testPath(String testId) {
        return "/api/v1/tests/" + encode(testId);
    }

    private static HttpClient newHttpClient() {
        HttpClient.Builder client =
                HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .connectTimeout(CONNECT_TIMEOUT);
        String authority = System.getenv("BEACHMARK_CA_FILE");
        if (authority != null && !authority.isBlank()) {
            client.sslContext(Certificates.trusting(Path.of(authority)));
        }
        return client.build();
    }
}
