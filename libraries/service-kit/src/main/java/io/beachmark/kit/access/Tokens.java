package io.beachmark.kit.access;

import io.beachmark.kit.http.ProblemException;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;

/**
 * Tells whose a token or a session is, and limits guessing. An issued token is too long to guess,
 * so it works from any address however many wrong ones have come from there.
 */
@Singleton
public class Tokens {
    private final Guesses byHeader = new Guesses();
    private final Guesses byForm = new Guesses();
    private final AdministratorToken administrator;
    private final AccessLog log;
    private final Clock clock;

    Tokens(AdministratorToken administrator, AccessLog log, Clock clock) {
        this.clock = clock;
        this.administrator = administrator;
        this.log = log;
    }

    /** Finds the holder of a token that came by another way than HTTP. It may wait for Kafka. */
    public Optional<Caller> find(String token, String address) {
        try {
            return Optional.of(check(token, address).await().indefinitely());
        } catch (ProblemException refused) {
            return Optional.empty();
        }
    }

    /** Returns the holder of a token typed at sign-in, where every wrong attempt counts. */
    Caller checkTyped(String token, String address) {
        String attempt = UUID.randomUUID().toString();
        return check(token, address, byForm, attempt).await().indefinitely();
    }

    /** Gives the secret's holder without blocking, or fails with the problem to answer. */
    Uni<Caller> check(String secret, String address) {
        return check(secret, address, byHeader, Secrets.digest(secret));
    }

    private Uni<Caller> check(String secret, String address, Guesses guesses, String attempt) {
        String digest = administrator.digestOf(secret);
        boolean mayGuess = guesses.allows(address, attempt, clock.instant());
        if (administrator.admits(digest, address, mayGuess)) {
            return Uni.createFrom().item(Caller.ADMINISTRATOR);
        }
        if (log.isLoaded() && log.known().knows(digest)) {
            return Uni.createFrom().item(() -> holder(log.known(), digest));
        }
        if (!mayGuess) {
            return Uni.createFrom()
                    .failure(
                            new ProblemException(
                                    429,
                                    "Too many wrong tokens have come from this address. Wait a"
                                            + " minute."));
        }
        Runnable count = () -> guesses.countWrong(address, attempt, clock.instant());
        if (!Secrets.isWellFormed(secret)) {
            count.run();
            return Uni.createFrom().failure(unknown());
        }
        // Another replica may have issued it a moment ago.
        return Uni.createFrom()
                .item(log::latest)
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .map(
                        state -> {
                            if (!state.knows(digest)) {
                                count.run();
                                throw unknown();
                            }
                            return holder(state, digest);
                        });
    }

    private Caller holder(AccessState state, String digest) {
        return state.holder(digest, clock.instant())
                .orElseThrow(
                        () -> new ProblemException(401, "The token was revoked or has expired."));
    }

    private static ProblemException unknown() {
        return new ProblemException(401, "The token is not known to this lab.");
    }
}
