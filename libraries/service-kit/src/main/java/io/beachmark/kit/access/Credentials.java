package io.beachmark.kit.access;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.SocketAddress;
import java.util.Optional;

/** Finds what a request offers as proof of who sent it. */
public final class Credentials {
    private static final String BEARER = "Bearer ";

    private Credentials() {}

    /**
     * Returns the bearer token, or else the session cookie's secret, which every service takes as a
     * bearer token too. It has not been checked.
     */
    public static Optional<String> token(HttpServerRequest request) {
        String header = request.getHeader("Authorization");
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? Optional.of(header.substring(BEARER.length()).strip())
                : SessionCookie.secret(request);
    }

    /**
     * Returns the address that the request came from, as a trusted proxy gives it if there is one.
     */
    public static String address(HttpServerRequest request) {
        SocketAddress peer = request.remoteAddress();
        return peer == null ? "" : String.valueOf(peer.host());
    }
}
