package io.beachmark.kit.access;

import io.beachmark.events.AccessEvent;
import io.beachmark.events.CredentialIssued;
import io.beachmark.events.Events;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Users, tokens and sessions, folded from their events by one thread and read by many. */
final class AccessState {
    private final Map<String, User> users = new ConcurrentHashMap<>();
    private final Map<String, Credential> credentials = new ConcurrentHashMap<>();

    private record Credential(AccessEvent origin, @Nullable Instant revokedAt) {
        CredentialIssued issued() {
            return origin.getIssued();
        }

        Credential revoked(Instant at) {
            return revokedAt == null ? new Credential(origin, at) : this;
        }

        @Nullable Instant expiresAt() {
            return issued().hasExpiresAt() ? Events.instant(issued().getExpiresAt()) : null;
        }

        Token.State state(Instant now) {
            Instant end = expiresAt();
            if (revokedAt != null) {
                return Token.State.REVOKED;
            }
            return end == null || now.isBefore(end) ? Token.State.ACTIVE : Token.State.EXPIRED;
        }

        Token describe(Instant now) {
            return new Token(
                    Secrets.id(issued().getDigest()),
                    issued().getUser(),
                    issued().hasLabel() ? issued().getLabel() : null,
                    state(now),
                    Events.instant(origin.getAt()),
                    origin.getActor(),
                    expiresAt(),
                    revokedAt);
        }
    }

    void apply(AccessEvent event) {
        Instant at = Events.instant(event.getAt());
        if (event.hasUserSaved()) {
            users.put(event.getUserSaved().getName(), User.of(event.getUserSaved()));
        } else if (event.hasUserRemoved()) {
            String name = event.getUserRemoved();
            users.remove(name);
            credentials.replaceAll(
                    (id, held) -> held.issued().getUser().equals(name) ? held.revoked(at) : held);
        } else if (event.hasIssued()) {
            forgetSessionsExpiredAt(at);
            String name = event.getIssued().getUser();
            // One that raced with its user's removal must not serve a later user of that name.
            boolean hasOwner = users.containsKey(name) || isAdministrator(name);
            credentials.putIfAbsent(
                    Secrets.id(event.getIssued().getDigest()),
                    new Credential(event, hasOwner ? null : at));
        } else if (event.hasRevoked()) {
            credentials.computeIfPresent(event.getRevoked(), (id, held) -> held.revoked(at));
        }
    }

    /** Tells whether the secret with this digest was ever issued, whether or not it still works. */
    boolean knows(String digest) {
        return credential(digest).isPresent();
    }

    /** Returns the holder of the secret with this digest, if it works now. */
    Optional<Caller> holder(String digest, Instant now) {
        return credential(digest)
                .filter(held -> works(held, now))
                .flatMap(held -> caller(held.issued().getUser(), Secrets.id(digest)));
    }

    Optional<User> user(String name) {
        return Optional.ofNullable(users.get(name));
    }

    Collection<User> users() {
        return users.values();
    }

    List<Token> tokens(Instant now) {
        return credentials.values().stream()
                .filter(held -> !held.issued().getSession())
                .map(held -> held.describe(now))
                .toList();
    }

    static boolean isAdministrator(String name) {
        return name.equals(Caller.ADMINISTRATOR.name());
    }

    private Optional<Credential> credential(String digest) {
        return Optional.ofNullable(credentials.get(Secrets.id(digest)))
                .filter(held -> Secrets.isSame(held.issued().getDigest(), digest));
    }

    private boolean works(@Nullable Credential held, Instant now) {
        return held != null
                && held.state(now) == Token.State.ACTIVE
                && (!held.issued().hasOpenedWith()
                        || works(credentials.get(held.issued().getOpenedWith()), now));
    }

    private Optional<Caller> caller(String name, String credential) {
        return isAdministrator(name)
                ? Optional.of(new Caller(name, Caller.ADMINISTRATOR.roles(), null, credential))
                : user(name)
                        .map(user -> new Caller(name, user.roles(), user.machine(), credential));
    }

    private void forgetSessionsExpiredAt(Instant at) {
        credentials
                .values()
                .removeIf(
                        held -> {
                            Instant end = held.expiresAt();
                            return held.issued().getSession() && end != null && end.isBefore(at);
                        });
    }
}
