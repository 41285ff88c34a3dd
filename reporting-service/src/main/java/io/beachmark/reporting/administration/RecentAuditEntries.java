package io.beachmark.reporting.administration;

import io.beachmark.events.AuditEvent;
import io.beachmark.events.Messages;
import io.beachmark.kit.audit.AuditTrail;
import io.beachmark.kit.log.Mirrors;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.log.TopicMirror;
import io.beachmark.reporting.ui.Search;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The newest entries of the audit trail, from every service. The topic keeps them all. */
@Startup
@Singleton
class RecentAuditEntries {
    private static final int MAX_ENTRIES = 50_000;

    private final Map<String, AuditEntry> entries = new LinkedHashMap<>();
    private final TopicMirror mirror;

    RecentAuditEntries(Mirrors mirrors) {
        this.mirror = mirrors.follow(Topic.AUDIT, this::remember);
    }

    /** Returns the entries that match, the newest first. An empty user or action matches all. */
    List<AuditEntry> matching(@Nullable String user, @Nullable String action, Search search) {
        mirror.catchUp();
        return newestFirst().stream()
                .filter(entry -> user == null || user.isEmpty() || user.equals(entry.user()))
                .filter(
                        entry ->
                                action == null || action.isEmpty() || action.equals(entry.action()))
                .filter(it -> search.matches(it.user(), it.action(), it.path(), it.details()))
                .toList();
    }

    synchronized List<AuditEntry> newestFirst() {
        List<AuditEntry> all = new ArrayList<>(entries.values());
        Collections.reverse(all);
        return all;
    }

    private synchronized void remember(String key, byte[] event) {
        if (!key.startsWith(AuditTrail.ATTEMPT)) {
            entries.put(key, AuditEntry.of(Messages.decode(event, AuditEvent.class), true));
        } else if (event.length == 0) {
            entries.remove(key.substring(AuditTrail.ATTEMPT.length()));
        } else {
            AuditEntry attempt = AuditEntry.of(Messages.decode(event, AuditEvent.class), false);
            entries.putIfAbsent(attempt.id(), attempt);
        }
        if (entries.size() > MAX_ENTRIES) {
            entries.remove(entries.keySet().iterator().next());
        }
    }
}
