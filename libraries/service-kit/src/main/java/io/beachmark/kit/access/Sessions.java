package io.beachmark.kit.access;

import io.beachmark.events.AccessEvent;
import io.beachmark.events.CredentialIssued;
import io.beachmark.events.Events;
import io.beachmark.kit.http.ProblemException;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Opens and ends browser sessions. They are in the log, so every replica and service knows them.
 */
@Singleton
public class Sessions {
    /** The one route at which an OpenID Connect provider's word is taken. */
    public static final String PROVIDER_PATH = "/sign-in/oidc";

    private static final Duration LIFETIME = Duration.ofDays(30);

    /** Short, since the lab learns of a change at the provider only at the next sign-in. */
    private static final Duration PROVIDER_LIFETIME = Duration.ofHours(12);

    private final Tokens tokens;
    private final AdministratorToken administrator;
    private final AccessLog log;
    private final Clock clock;

    Sessions(Tokens tokens, AdministratorToken administrator, AccessLog log, Clock clock) {
        this.clock = clock;
        this.tokens = tokens;
        this.administrator = administrator;
        this.log = log;
    }

    /** A new session. */
    public record Opened(Caller caller, String secret, Duration lifetime) {}

    /** Opens a session for the holder of a token, or throws the reason why not. */
    public Opened open(String token, HttpServerRequest request) {
        if (Secrets.isSession(token)) {
            throw new ProblemException(401, "That is a session's secret, not a token.");
        }
        Caller holder = tokens.checkTyped(token, Credentials.address(request));
        if (!holder.mayActAs(Role.VIEWER)) {
            throw new ProblemException(403, "That is a machine's token, which opens no pages.");
        }
        String kind = holder.credential() == null ? Secrets.ADMINISTRATOR_SESSION : Secrets.SESSION;
        return open(holder.name(), kind, holder.credential(), LIFETIME);
    }

    /** Opens a session for a user whom the provider has vouched for. */
    public Opened open(User user) {
        return open(user.name(), Secrets.SESSION, null, PROVIDER_LIFETIME);
    }

    /** Ends a session, and returns whose it was unless it had already ended. */
    public Optional<Caller> end(String secret) {
        String digest = administrator.digestOf(secret);
        AccessState state =
                log.isLoaded() && log.known().knows(digest) ? log.known() : log.latest();
        Optional<Caller> holder = state.holder(digest, clock.instant());
        holder.map(Caller::name)
                .ifPresent(
                        name ->
                                log.append(
                                        name,
                                        name,
                                        AccessEvent.newBuilder().setRevoked(Secrets.id(digest))));
        return holder;
    }

    private Opened open(String user, String kind, @Nullable String tokenId, Duration lifetime) {
        String secret = Secrets.make(kind);
        String digest = administrator.digestOf(secret);
        CredentialIssued.Builder session =
                CredentialIssued.newBuilder()
                        .setDigest(digest)
                        .setUser(user)
                        .setSession(true)
                        .setExpiresAt(Events.timestamp(clock.instant().plus(lifetime)));
        if (tokenId != null) {
            session.setOpenedWith(tokenId);
        }
        log.append(user, user, AccessEvent.newBuilder().setIssued(session));
        Caller caller =
                log.known()
                        .holder(digest, clock.instant())
                        .orElseThrow(() -> new ProblemException(401, "Access was just revoked."));
        return new Opened(caller, secret, lifetime);
    }
}
