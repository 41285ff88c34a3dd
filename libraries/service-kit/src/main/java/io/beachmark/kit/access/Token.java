package io.beachmark.kit.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What is known of an access token, which is all but the token itself. */
public record Token(
        String id,
        String user,
        @Nullable String label,
        State state,
        Instant createdAt,
        String createdBy,
        @Nullable Instant expiresAt,
        @Nullable Instant revokedAt) {

    /** Whether a token still works. */
    public enum State {
        ACTIVE,
        EXPIRED,
        REVOKED
    }
}
