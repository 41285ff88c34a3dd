package io.beachmark.kit.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.http.Problem;
import io.beachmark.kit.http.ProblemException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.util.Optional;

/**
 * Recognises a caller by a bearer token or the session cookie, and turns the others away. It has
 * the last word on every route but one, so a provider's identity counts only for signing in.
 */
@Singleton
class TokenAuthentication implements HttpAuthenticationMechanism {
    private static final String REFUSAL = TokenAuthentication.class.getName();
    private static final Problem NO_TOKEN =
            Problem.of(401, "Send a token in the header Authorization: Bearer TOKEN.");
    private static final SecurityIdentity NOBODY =
            QuarkusSecurityIdentity.builder()
                    .setPrincipal(new QuarkusPrincipal(""))
                    .setAnonymous(true)
                    .build();

    private final Tokens tokens;

    TokenAuthentication(Tokens tokens) {
        this.tokens = tokens;
    }

    @Override
    public int getPriority() {
        return Integer.MAX_VALUE;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
            RoutingContext context, IdentityProviderManager providers) {
        if (isLeftToProvider(context)) {
            return Uni.createFrom().nullItem();
        }
        Optional<String> secret = Credentials.token(context.request());
        if (secret.isEmpty()) {
            return Uni.createFrom().item(NOBODY);
        }
        Context home = context.vertx().getOrCreateContext();
        return tokens.check(secret.get(), Credentials.address(context.request()))
                .emitOn(task -> runOn(home, task))
                .map(Caller::identity)
                .onFailure(ProblemException.class)
                .recoverWithItem(refused -> nobody(context, refused.problem()))
                .onFailure(UnavailableException.class)
                .recoverWithItem(
                        () -> nobody(context, Problem.of(503, "The token cannot be checked now.")));
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        if (isLeftToProvider(context)) {
            return Uni.createFrom().item(false);
        }
        HttpServerRequest request = context.request();
        Problem refusal = context.get(REFUSAL, NO_TOKEN);
        String accept = request.getHeader("Accept");
        if (accept != null && accept.contains("text/html") && !request.path().startsWith("/api/")) {
            context.redirect("/sign-in?next=" + URLEncoder.encode(request.uri(), UTF_8));
        } else {
            context.response().putHeader("WWW-Authenticate", "Bearer");
            refusal.refuse(request);
        }
        return Uni.createFrom().item(true);
    }

    private static boolean isLeftToProvider(RoutingContext context) {
        return context.normalizedPath().equals(Sessions.PROVIDER_PATH);
    }

    private static SecurityIdentity nobody(RoutingContext context, Problem refusal) {
        context.put(REFUSAL, refusal);
        return NOBODY;
    }

    /** Returns to the request's event loop if the check had to wait on a worker. */
    private static void runOn(Context home, Runnable task) {
        if (Context.isOnEventLoopThread()) {
            task.run();
        } else {
            home.runOnContext(ignored -> task.run());
        }
    }
}
