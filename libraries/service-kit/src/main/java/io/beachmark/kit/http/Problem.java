package io.beachmark.kit.http;

import io.beachmark.events.json.Json;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/**
 * An error as RFC 9457 has it.
 *
 * @param field the path of the input at fault, such as {@code samples[0].unit}
 */
public record Problem(
        String type, String title, int status, String detail, @Nullable String field) {
    public static final String MEDIA_TYPE = "application/problem+json";
    public static final String RETRY_AFTER_SECONDS = "2";

    public static Problem of(int status, String detail) {
        return of(status, detail, null);
    }

    public static Problem of(int status, String detail, @Nullable String field) {
        Response.Status known = Response.Status.fromStatusCode(status);
        String title = known == null ? "Error" : known.getReasonPhrase();
        return new Problem("about:blank", title, status, detail, field);
    }

    public Response toResponse() {
        return Response.status(status)
                .type(MEDIA_TYPE)
                .header(HttpHeaders.RETRY_AFTER, isPassing() ? RETRY_AFTER_SECONDS : null)
                .entity(this)
                .build();
    }

    /** Answers a request that has not reached a resource. */
    public Future<Void> send(HttpServerResponse response) {
        if (isPassing()) {
            response.putHeader(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS);
        }
        return response.setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, MEDIA_TYPE)
                .end(Buffer.buffer(Json.write(this)));
    }

    /** Answers a request and drops its body: many clients listen only after they have sent it. */
    public void refuse(HttpServerRequest request) {
        if (!request.isEnded()) {
            request.handler(dropped -> {}).resume();
        }
        send(request.response());
    }

    private boolean isPassing() {
        return status == 429 || status == 503;
    }
}
