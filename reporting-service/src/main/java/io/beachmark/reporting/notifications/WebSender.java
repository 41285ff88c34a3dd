package io.beachmark.reporting.notifications;

import io.beachmark.events.json.Json;
import io.beachmark.reporting.notifications.Payloads.Event;
import jakarta.inject.Singleton;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Posts a notification to a webhook, Slack or Teams. It follows no redirect and reads no body. */
@Singleton
final class WebSender {
    private static final int PATIENCE_SECONDS = 15;
    private static final int GONE = 410;

    private final Clock clock;
    private final HttpClient http =
            HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NEVER)
                    .build();

    /** Loads what a message needs now, so that the first alert does not wait for it. */
    WebSender(Clock clock) {
        this.clock = clock;
        Event sample = new Event("", Instant.EPOCH, null, "", null);
        Signatures.sign(Signatures.newSecret(), "", 0, Json.write(sample));
    }

    DeliveryOutcome send(PendingNotification pending, NotificationText text)
            throws InterruptedException {
        return exchange(request(pending, text));
    }

    /** Makes a plain GET, which is what monitors of heartbeats have in common. */
    DeliveryOutcome get(URI url) throws InterruptedException {
        return exchange(HttpRequest.newBuilder(url).header("User-Agent", "Beachmark").build());
    }

    private DeliveryOutcome exchange(HttpRequest request) throws InterruptedException {
        Future<HttpResponse<Void>> answer =
                http.sendAsync(request, HttpResponse.BodyHandlers.discarding());
        try {
            return outcome(answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS));
        } catch (TimeoutException e) {
            return DeliveryOutcome.failure("No answer within " + PATIENCE_SECONDS + " s");
        } catch (ExecutionException e) {
            return DeliveryOutcome.failure(describe(e.getCause()));
        } finally {
            answer.cancel(true);
        }
    }

    private HttpRequest request(PendingNotification pending, NotificationText text) {
        byte[] body = Payloads.of(pending, text);
        long now = clock.instant().getEpochSecond();
        HttpRequest.Builder request =
                HttpRequest.newBuilder(pending.receiver().url())
                        .header("Content-Type", "application/json")
                        .header("User-Agent", "Beachmark")
                        .header("webhook-id", pending.id())
                        .header("webhook-timestamp", Long.toString(now))
                        .POST(HttpRequest.BodyPublishers.ofByteArray(body));
        String secret = pending.receiver().secret();
        if (!secret.isEmpty()) {
            request.header("webhook-signature", Signatures.sign(secret, pending.id(), now, body));
        }
        return request.build();
    }

    private static DeliveryOutcome outcome(HttpResponse<Void> answer) {
        int status = answer.statusCode();
        String detail = "HTTP " + status;
        if (status / 100 == 2) {
            return DeliveryOutcome.success(detail);
        }
        Duration asked =
                answer.headers()
                        .firstValue("Retry-After")
                        .filter(seconds -> seconds.matches("\\d{1,9}"))
                        .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
                        .orElse(Duration.ZERO);
        String why = status / 100 == 3 ? ": redirects are not followed" : "";
        return new DeliveryOutcome(false, detail + why, status == GONE, asked);
    }

    /** Uses our own words, since an exception's may quote the URL or the answer. */
    private static String describe(@Nullable Throwable cause) {
        if (cause instanceof ConnectException) {
            return "Could not connect";
        }
        return cause instanceof SSLException
                ? "TLS failed; is the certificate trusted?"
                : "The connection broke before a valid answer";
    }
}
