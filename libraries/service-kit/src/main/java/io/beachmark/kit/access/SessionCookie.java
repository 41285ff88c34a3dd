package io.beachmark.kit.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;

/** The cookie that keeps a browser signed in. */
public final class SessionCookie {
    private static final Duration LIFETIME = Duration.ofDays(30);

    private SessionCookie() {}

    public static void set(HttpServerRequest request, String token) {
        String value =
                Base64.getUrlEncoder().withoutPadding().encodeToString(token.getBytes(UTF_8));
        request.response().addCookie(cookie(request, value, LIFETIME));
    }

    public static void remove(HttpServerRequest request) {
        request.response().addCookie(cookie(request, "", Duration.ZERO));
    }

    /** Returns the cookie's token, unless another site's page is trying to change something. */
    static Optional<String> token(HttpServerRequest request) {
        Cookie cookie = request.getCookie(name(request));
        if (cookie == null || !(onlyReads(request) || comesFromOwnPage(request))) {
            return Optional.empty();
        }
        try {
            return Optional.of(new String(Base64.getUrlDecoder().decode(cookie.getValue()), UTF_8));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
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
