package io.beachmark.reporting.notifications;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place to which alerts are sent, as it may be shown.
 *
 * @param host where its URL leads. The rest is not shown, since for Slack and Teams it is the key
 * @param secret the key of a webhook's signatures, only in the answer that makes it
 */
record Destination(
        String id,
        Kind kind,
        @Nullable String host,
        List<String> recipients,
        @Nullable String secret) {

    /** How it is reached. */
    enum Kind {
        WEBHOOK,
        SLACK,
        TEAMS,
        EMAIL
    }
}
