package io.beachmark.reporting.administration;

import io.beachmark.events.AuditEvent;
import io.beachmark.events.Events;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Who changed what.
 *
 * @param credential the id of the token or session that was used; absent for the lab's own token
 * @param path the route of what was changed
 * @param details what was sent, as JSON without its secrets, cut short if it is long
 * @param confirmed false while the request runs, and for good if it failed in a way that leaves
 *     open whether the change was made
 */
public record AuditEntry(
        String id,
        Instant at,
        String user,
        @Nullable String credential,
        String action,
        String path,
        @Nullable String details,
        boolean confirmed) {

    static AuditEntry of(AuditEvent event, boolean confirmed) {
        return new AuditEntry(
                event.getId(),
                Events.instant(event.getAt()),
                event.getUser(),
                event.hasCredential() ? event.getCredential() : null,
                event.getAction(),
                event.getPath(),
                event.hasDetails() ? event.getDetails() : null,
                confirmed);
    }
}
