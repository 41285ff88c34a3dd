package io.beachmark.kit.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import java.time.Duration;
import java.util.Optional;

/** The cookie that keeps a browser signed in. It holds a session's secret, never a token. */
public final class SessionCookie {
    private SessionCookie() {}

    public static void set(HttpServerRequest request, Sessions.Opened session) {
        request.response().addCookie(cookie(request, session.secret(), session.lifetime()));
    }

    /** Has the browser forget its cookie, unless another site asks, and returns the secret. */
    public static Optional<String> remove(HttpServerRequest request) {
        boolean namesItsPage =
                request.getHeader("Sec-Fetch-Site") != null || request.getHeader("Origin") != null;
        if (namesItsPage && !comesFromOwnPage(request)) {
            return Optional.empty();
        }
        Optional<String> secret = value(request);
        request.response().addCookie(cookie(request, "", Duration.ZERO));
        return secret;
    }

    /** Returns the cookie's secret, unless another site's page is trying to change something. */
    static Optional<String> secret(HttpServerRequest request) {
        return onlyReads(request) || comesFromOwnPage(request) ? value(request) : Optional.empty();
    }

    private static Optional<String> value(HttpServerRequest request) {
        return Optional.ofNullable(request.getCookie(name(request)))
                .map(Cookie::getValue)
                .filter(Secrets::isSession);
    }

    private static boolean onlyReads(HttpServerRequest request) {
        return request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
    }

    private static boolean comesFromOwnPage(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return site.equals("same-origin");
        }
        String origin = request.getHeader("Origin");
        return origin != null && origin.endsWith("://" + request.getHeader("Host"));
    }

    private static Cookie cookie(HttpServerRequest request, String value, Duration lifetime) {
        return Cookie.cookie(name(request), value)
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(request.isSSL())
                .setMaxAge(lifetime.toSeconds());
    }

    /** Browsers share cookies between ports, so two labs on one host need two names. */
    private static String name(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        return authority == null || authority.port() < 0
                ? "beachmark"
                : "beachmark-" + authority.port();
    }
}
