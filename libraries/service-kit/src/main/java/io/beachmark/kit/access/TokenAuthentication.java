package io.beachmark.kit.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.kit.http.Problem;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.util.Optional;

/** Recognises a caller by a bearer token or the session cookie, and turns the others away. */
@Singleton
class TokenAuthentication implements HttpAuthenticationMechanism {
    private static final String BEARER = "Bearer ";

    private final Tokens tokens;

    TokenAuthentication(Tokens tokens) {
        this.tokens = tokens;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
            RoutingContext context, IdentityProviderManager providers) {
        return Uni.createFrom().optional(token(context.request()).flatMap(tokens::owner));
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        HttpServerRequest request = context.request();
        String accept = request.getHeader("Accept");
        if (accept != null && accept.contains("text/html") && !request.path().startsWith("/api/")) {
            context.redirect("/sign-in?next=" + URLEncoder.encode(request.uri(), UTF_8));
        } else {
            String detail =
                    token(request).isPresent()
                            ? "The token is not known to this lab."
                            : "Send a token in the header Authorization: Bearer TOKEN.";
            request.resume();
            Problem.of(401, detail)
                    .send(context.response().putHeader("WWW-Authenticate", "Bearer"));
        }
        return Uni.createFrom().item(true);
    }

    private static Optional<String> token(HttpServerRequest request) {
        String header = request.getHeader("Authorization");
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? Optional.of(header.substring(BEARER.length()).strip())
                : SessionCookie.token(request);
    }
}
