package io.beachmark.kit.http;

import com.mongodb.MongoException;
import io.beachmark.events.json.Json;
import io.beachmark.kit.UnavailableException;
import io.beachmark.mechanics.InvalidInputException;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.logging.Logger;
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

    private static final Logger LOG = Logger.getLogger(Problem.class);

    public static Problem of(int status, String detail) {
        return of(status, detail, null);
    }

    public static Problem of(int status, String detail, @Nullable String field) {
        Response.Status known = Response.Status.fromStatusCode(status);
        String title = known == null ? "Error" : known.getReasonPhrase();
        return new Problem("about:blank", title, status, detail, field);
    }

    /** Returns the answer to a fault, and logs one that is not the caller's. */
    public static Problem of(Throwable fault) {
        if (fault instanceof ProblemException stated) {
            return stated.problem();
        } else if (fault instanceof InvalidInputException invalid) {
            String field = invalid.field().isEmpty() ? null : invalid.field();
            return of(400, String.valueOf(invalid.getMessage()), field);
        } else if (fault instanceof UnavailableException) {
            LOG.debug("A request was put off", fault);
            return of(503, fault.getMessage() + " Send the request again.");
        } else if (fault instanceof MongoException) {
            LOG.warnf("The result store did not answer: %s", fault.getMessage());
            return of(503, "The result store did not answer. Try again shortly.");
        }
        LOG.error("A request failed", fault);
        return of(500, "The service failed. Its log has the cause.");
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
