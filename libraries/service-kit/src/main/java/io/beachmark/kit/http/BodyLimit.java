package io.beachmark.kit.http;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Refuses a body that is announced as too large, before any of it is held in memory. */
@Singleton
class BodyLimit {
    /** Ahead of Quarkus's own limit, whose refusal gives no reason. */
    private static final int ORDER = -1000;

    void install(@Observes Router router) {
        router.route().order(ORDER).handler(BodyLimit::check);
    }

    private static void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length == null || Long.parseLong(length) <= RequestBodies.MAX_BYTES) {
            context.next();
            return;
        }
        RequestBodies.tooLarge().problem().refuse(request);
    }
}
