package io.beachmark.reporting.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.events.json.Json;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.access.Credentials;
import io.beachmark.kit.audit.AuditTrail;
import io.beachmark.kit.http.Problem;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.InvalidInputException;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/**
 * Calls another service's public route as the user whose request is being served. A refusal is
 * thrown again here, so the user sees the other service's own words.
 */
@Singleton
public class Services {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final HttpClient http =
            HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(Duration.ofSeconds(3))
                    .build();
    private final Config config;
    private final CurrentVertxRequest current;

    Services(Config config, CurrentVertxRequest current) {
        this.config = config;
        this.current = current;
    }

    /** Makes a user's text safe as a part of a path or a value in a query. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    public <T> T get(String path, Class<T> answer) {
        return Json.readTrusted(send("GET", path, null), answer);
    }

    /** Sends a record or a message as JSON, or bytes as they are, and returns the answer's body. */
    public byte[] send(String method, String path, @Nullable Object body) {
        return send(Upstream.of(path), method, path, body);
    }

    byte[] send(Upstream owner, String method, String path, @Nullable Object body) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(owner.url(config) + path))
                        .timeout(PATIENCE)
                        .header("Content-Type", "application/json")
                        .method(
                                method,
                                body == null
                                        ? BodyPublishers.noBody()
                                        : BodyPublishers.ofByteArray(
                                                body instanceof byte[] file
                                                        ? file
                                                        : Json.write(body)));
        Credentials.token(current.getCurrent().request())
                .ifPresent(token -> request.header("Authorization", "Bearer " + token));
        if (!method.equals("GET")) {
            AuditTrail.recordedElsewhere(current.getCurrent());
        }
        try {
            return bodyOf(http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UnavailableException("The " + owner.service() + " service is away.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnavailableException("The service is stopping.", e);
        }
    }

    private static byte[] bodyOf(HttpResponse<byte[]> answer) {
        if (answer.statusCode() < 400) {
            return answer.body();
        }
        if (!answer.headers()
                .firstValue("Content-Type")
                .orElse("")
                .startsWith(Problem.MEDIA_TYPE)) {
            throw new ProblemException(answer.statusCode(), "The request was refused.");
        }
        Problem problem = Json.readTrusted(answer.body(), Problem.class);
        String field = problem.field();
        if (field != null && problem.detail().startsWith(field + " ")) {
            throw new InvalidInputException(field, problem.detail().substring(field.length() + 1));
        }
        throw new ProblemException(problem.status(), problem.detail());
    }
}
