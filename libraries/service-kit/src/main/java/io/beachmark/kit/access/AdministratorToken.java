package io.beachmark.kit.access;

import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * The token in the lab's settings: the only one that a person may have chosen, and so guessable.
 */
@Singleton
class AdministratorToken {
    private static final int SAFE_LENGTH = 16;

    private final String token;
    private final String digest;
    private final Set<String> usedFrom = ConcurrentHashMap.newKeySet();

    AdministratorToken(@ConfigProperty(name = "beachmark.admin.token") String token) {
        this.token = token;
        this.digest = Secrets.digest(token);
    }

    /**
     * Returns the digest under which a secret is stored. That of an administrator's session takes
     * in this token, so that changing the token ends those sessions.
     */
    String digestOf(String secret) {
        boolean bound = secret.startsWith(Secrets.ADMINISTRATOR_SESSION) && !secret.equals(token);
        return Secrets.digest(bound ? secret + token : secret);
    }

    /**
     * Tells whether this is the token, and may be used. A short one is not confirmed to an address
     * that has used up its guesses, unless it has come from there before.
     */
    boolean admits(String offeredDigest, String address, boolean mayGuess) {
        if (!Secrets.isSame(digest, offeredDigest)) {
            return false;
        }
        if (token.length() >= SAFE_LENGTH) {
            return true;
        }
        if (mayGuess) {
            usedFrom.add(address);
        }
        return usedFrom.contains(address);
    }
}
