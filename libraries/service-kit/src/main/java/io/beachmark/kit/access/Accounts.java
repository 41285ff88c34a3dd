package io.beachmark.kit.access;

import io.beachmark.events.AccessEvent;
import io.beachmark.events.CredentialIssued;
import io.beachmark.events.Events;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.Require;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Manages users and their tokens. A change is in the log when its call returns. */
@Singleton
public class Accounts {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@+'-]{0,99}");
    private static final Pattern LINE = Pattern.compile("(?=.*\\S)\\P{Cc}{1,200}");
    private static final int MAX_DAYS = 36_500;

    private final AccessLog log;
    private final Clock clock;

    Accounts(AccessLog log, Clock clock) {
        this.clock = clock;
        this.log = log;
    }

    /**
     * A new token.
     *
     * @param token the token itself, which is shown this once and kept nowhere
     */
    public record Issued(String id, String user, String token, @Nullable Instant expiresAt) {}

    /** Returns the users in the order of their names. */
    public List<User> users() {
        return log.latest().users().stream()
                .sorted(Comparator.comparing(User::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    public Optional<User> find(String name) {
        return log.latest().user(name);
    }

    public User user(String name) {
        return find(name)
                .orElseThrow(() -> ProblemException.notFound("There is no user " + name + "."));
    }

    /** Adds a user or changes their roles, and tells whether they are new. */
    public boolean save(User user, String actor) {
        check(user);
        Optional<User> before = find(user.name());
        if (before.isPresent() && !sameOrigin(before.get(), user)) {
            throw new ProblemException(
                    409,
                    user.subject() == null
                            ? "The roles of " + user.name() + " are set at the sign-in provider."
                            : "The name " + user.name() + " belongs to another user of this lab.");
        }
        if (!before.equals(Optional.of(user))) {
            log.append(user.name(), actor, AccessEvent.newBuilder().setUserSaved(user.toEvent()));
        }
        return before.isEmpty();
    }

    /** Removes a user, which ends all their tokens and sessions for good. */
    public void remove(String name, String actor) {
        log.append(name, actor, AccessEvent.newBuilder().setUserRemoved(user(name).name()));
    }

    /** Returns every token, the newest first. */
    public List<Token> tokens() {
        return log.latest().tokens(clock.instant()).stream()
                .sorted(Comparator.comparing(Token::createdAt).reversed().thenComparing(Token::id))
                .toList();
    }

    public Issued issue(
            String user, @Nullable String label, @Nullable Integer expiresInDays, String actor) {
        Require.that(find(user).isPresent(), "user", "is not a user of this lab");
        String secret = Secrets.make(Secrets.TOKEN);
        CredentialIssued.Builder token =
                CredentialIssued.newBuilder().setDigest(Secrets.digest(secret)).setUser(user);
        if (label != null) {
            token.setLabel(line("label", label));
        }
        Instant end = null;
        if (expiresInDays != null) {
            Require.that(
                    expiresInDays >= 1 && expiresInDays <= MAX_DAYS,
                    "expiresInDays",
                    "must be from 1 to " + MAX_DAYS);
            end =
                    clock.instant()
                            .truncatedTo(ChronoUnit.SECONDS)
                            .plus(expiresInDays, ChronoUnit.DAYS);
            token.setExpiresAt(Events.timestamp(end));
        }
        log.append(user, actor, AccessEvent.newBuilder().setIssued(token));
        return new Issued(Secrets.id(token.getDigest()), user, secret, end);
    }

    /** Ends a token and the sessions that were opened with it. */
    public void revoke(String id, String actor) {
        Token token =
                tokens().stream()
                        .filter(candidate -> candidate.id().equals(id))
                        .findFirst()
                        .orElseThrow(
                                () -> ProblemException.notFound("There is no token " + id + "."));
        log.append(token.user(), actor, AccessEvent.newBuilder().setRevoked(id));
    }

    private static boolean sameOrigin(User one, User other) {
        return Optional.ofNullable(one.subject()).equals(Optional.ofNullable(other.subject()));
    }

    private static void check(User user) {
        Require.that(
                NAME.matcher(user.name()).matches(),
                "name",
                "must be 1 to 100 letters, digits or . _ @ + ' - and start with a letter or digit");
        Require.that(
                !user.name().equalsIgnoreCase(Caller.ADMINISTRATOR.name()),
                "name",
                "is kept for the holder of the lab's own token");
        Require.that(!user.roles().isEmpty(), "roles", "must hold at least one role");
        if (user.roles().contains(Role.MACHINE)) {
            Require.that(user.roles().size() == 1, "roles", "must hold no other role with machine");
            line("machine", Require.present("machine", user.machine()));
        } else {
            Require.that(user.machine() == null, "machine", "goes only with the role machine");
        }
    }

    private static String line(String field, String text) {
        Require.that(
                LINE.matcher(text).matches(), field, "must be one line of 1 to 200 characters");
        return text;
    }
}
