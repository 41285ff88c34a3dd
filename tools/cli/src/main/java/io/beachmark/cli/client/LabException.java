package io.beachmark.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.json.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request that the lab refused or never answered. The message is meant for the user. */
public final class LabException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable Integer status;
    private final @Nullable String field;

    private LabException(
            String message,
            @Nullable Integer status,
            @Nullable String field,
            @Nullable Throwable cause) {
        super(message, cause);
        this.status = status;
        this.field = field;
    }

    static LabException unreachable(URI lab, IOException cause) {
        String reason = Objects.requireNonNullElse(cause.getMessage(), "nothing answers there");
        return new LabException(
                "Cannot reach the lab at " + lab + ": " + reason, null, null, cause);
    }

    static LabException unreadable(HttpResponse<byte[]> response, Throwable cause) {
        return new LabException(
                "The answer from " + response.uri() + " is not what a Beachmark lab sends.",
                response.statusCode(),
                null,
                cause);
    }

    static LabException answered(HttpResponse<byte[]> response) {
        JsonNode problem = problem(response.body());
        String detail = problem.path("detail").textValue();
        String message =
                "The lab answered %s %s with %s%s"
                        .formatted(
                                response.request().method(),
                                response.uri().getRawPath(),
                                response.statusCode(),
                                detail == null ? "." : ": " + detail.replaceAll("\\p{Cc}", " "));
        return new LabException(
                message, response.statusCode(), problem.path("field").textValue(), null);
    }

    /** Returns the HTTP status, or null if no answer came. */
    public @Nullable Integer status() {
        return status;
    }

    /** Returns the path of the input at fault, such as {@code cracks[2].lengthMm}, if one is. */
    public @Nullable String field() {
        return field;
    }

    /** Tells whether the request itself is at fault, so that sending it later would not help. */
    public boolean isRefusal() {
        return status != null && status < 500 && status != 429;
    }

    private static JsonNode problem(byte[] body) {
        try {
            return Json.mapper().readTree(body);
        } catch (IOException notJson) {
            return Json.mapper().missingNode(); // a proxy's error page, say
        }
    }
}
