package io.beachmark.kit.audit;

import io.beachmark.events.AuditEvent;
import io.beachmark.events.Events;
import io.beachmark.kit.Threads;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.access.Caller;
import io.beachmark.kit.log.EventLog;
import io.beachmark.kit.log.Topic;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Writes who changed what. Routes need not call it: {@link AuditFilter} does so for them. */
@Singleton
public class AuditTrail {
    private static final Logger LOG = Logger.getLogger(AuditTrail.class);
    private static final String RECORDED = AuditTrail.class.getName();
    private static final Duration RETRY_PAUSE = Duration.ofSeconds(5);

    private final EventLog log;

    AuditTrail(EventLog log) {
        this.log = log;
    }

    /** Notes that a request's change is recorded by the service that it was passed to. */
    public static void recordedElsewhere(RoutingContext request) {
        request.put(RECORDED, true);
    }

    static boolean isRecordedElsewhere(RoutingContext request) {
        return request.get(RECORDED, false);
    }

    /**
     * Records a change that has been made. If Kafka is away, the entry follows when it is back.
     *
     * @param path the route of what was changed
     * @param sent a record, message or map of what the user gave
     */
    public void record(Caller caller, String action, String path, @Nullable Object sent) {
        AuditEvent.Builder entry =
                AuditEvent.newBuilder()
                        .setFormatVersion(Events.FORMAT_VERSION)
                        .setId(UUID.randomUUID().toString())
                        .setAt(Events.timestamp(Instant.now().truncatedTo(ChronoUnit.MILLIS)))
                        .setUser(caller.name())
                        .setAction(action)
                        .setPath(path);
        if (caller.credential() != null) {
            entry.setCredential(caller.credential());
        }
        if (sent != null) {
            entry.setDetails(Details.of(sent));
        }
        if (!append(entry.build())) {
            LOG.warnf("The audit entry of %s by %s waits for Kafka", action, caller.name());
            Threads.start("audit", () -> appendLater(entry.build()));
        }
    }

    private void appendLater(AuditEvent entry) {
        boolean written = false;
        while (!written && Threads.pause(RETRY_PAUSE)) {
            written = append(entry);
        }
    }

    private boolean append(AuditEvent entry) {
        try {
            log.append(Topic.AUDIT, entry.getId(), entry);
            return true;
        } catch (UnavailableException e) {
            return false;
        }
    }
}
