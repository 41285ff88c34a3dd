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

/** Recognises a caller by a bearer token or the session cookie, and turns the others away. */
@Singleton
class TokenAuthentication implements HttpAuthenticationMechanism {
    private final Tokens tokens;

    TokenAuthentication(Tokens tokens) {
        this.tokens = tokens;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
            RoutingContext context, IdentityProviderManager providers) {
        return Uni.createFrom()
                .optional(Credentials.token(context.request()).flatMap(tokens::owner));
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
                    Credentials.token(request).isPresent()
                            ? "The token is not known to this lab."
                            : "Send a token in the header Authorization: Bearer TOKEN.";
            request.resume();
            Problem.of(401, detail)
                    .send(context.response().putHeader("WWW-Authenticate", "Bearer"));
        }
        return Uni.createFrom().item(true);
    }
}
