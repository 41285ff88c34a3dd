package io.beachmark.kit.limits;

import io.beachmark.kit.access.Caller;
import io.beachmark.kit.http.Problem;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Lets a request in if its token is within the rate and there is room for its body. */
@Singleton
class RequestAdmission {
    /** After the access checks and the gateway's forwarding, and before any resource. */
    private static final int ORDER = -40;

    private static final int MAX_ANONYMOUS_BYTES = 16 * 1024;
    private static final long RETRY_MILLIS = 20;

    private final RateLimit rate;
    private final Problem tooFast;

    RequestAdmission(@ConfigProperty(name = "beachmark.rate.limit") int perSecond) {
        this.rate = new RateLimit(perSecond);
        this.tooFast =
                Problem.of(
                        429,
                        "This token is above the limit of " + perSecond + " requests a second.");
    }

    void install(@Observes Router router) {
        router.route().order(ORDER).handler(this::admit);
    }

    private void admit(RoutingContext context) {
        HttpServerRequest request = context.request();
        Caller caller = Caller.find(context).orElse(null);
        String announced = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        long length = announced == null ? 0 : Long.parseLong(announced);
        if (caller == null) {
            admitStranger(context, length);
        } else if (!rate.admits(
                Objects.requireNonNullElse(caller.credential(), ""), System.nanoTime())) {
            tooFast.refuse(request);
        } else if (request.method().equals(HttpMethod.GET)) {
            context.next();
        } else {
            long tries = Allowance.PATIENCE.toMillis() / RETRY_MILLIS;
            awaitRoom(context, Allowance.open(context), length, tries);
        }
    }

    private static void admitStranger(RoutingContext context, long length) {
        if (length > MAX_ANONYMOUS_BYTES) {
            Problem.of(413, "Without a token, a body may have 16 KiB.").refuse(context.request());
        } else {
            context.next();
        }
    }

    /** Waits on a timer, so that a waiting request holds neither a thread nor its body. */
    private static void awaitRoom(
            RoutingContext context, Allowance allowance, long length, long triesLeft) {
        if (context.response().closed()) {
            return;
        }
        if (allowance.tryForBody(length)) {
            context.next();
        } else if (triesLeft == 0) {
            Allowance.BUSY.refuse(context.request());
        } else {
            context.vertx()
                    .setTimer(
                            RETRY_MILLIS,
                            timer -> awaitRoom(context, allowance, length, triesLeft - 1));
        }
    }
}
