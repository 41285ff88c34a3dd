package io.beachmark.kit.audit;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.beachmark.events.AuditEvent;
import io.beachmark.events.Events;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.access.Caller;
import io.beachmark.kit.log.EventLog;
import io.beachmark.kit.log.EventLog.Entry;
import io.beachmark.kit.log.Topic;
import io.quarkus.scheduler.Scheduled;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Writes who changed what. Routes need not call it: {@link AuditFilter} does so for them.
 *
 * <p>A change and its entry cannot be written as one, so the attempt is written before the change,
 * under the key {@code attempt:ID}. The entry follows under {@code ID}, or an empty record under
 * the attempt's key withdraws it. An attempt with neither may or may not have changed something.
 */
@Singleton
public class AuditTrail {
    /** What the key of an attempt has before its id. */
    public static final String ATTEMPT = "attempt:";

    private static final Logger LOG = Logger.getLogger(AuditTrail.class);
    private static final String RECORDED = AuditTrail.class.getName();

    private final Queue<Entry> unwritten = new ConcurrentLinkedQueue<>();
    private final EventLog log;
    private final Clock clock;

    AuditTrail(EventLog log, Clock clock) {
        this.log = log;
        this.clock = clock;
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
        confirm(entry(caller, action, path), sent);
    }

    /**
     * Records that a change is about to be tried.
     *
     * @throws UnavailableException if that fails, in which case the change must not be made
     */
    AuditEvent attempt(Caller caller, String action, String path) {
        AuditEvent attempt = entry(caller, action, path);
        log.append(Topic.AUDIT, ATTEMPT + attempt.getId(), attempt);
        return attempt;
    }

    void confirm(AuditEvent attempt, @Nullable Object sent) {
        AuditEvent.Builder entry = attempt.toBuilder();
        if (sent != null) {
            entry.setDetails(Details.of(sent));
        }
        appendNowOrLater(Entry.of(Topic.AUDIT, attempt.getId(), entry.build()));
    }

    void withdraw(AuditEvent attempt) {
        appendNowOrLater(new Entry(Topic.AUDIT, ATTEMPT + attempt.getId(), new byte[0]));
    }

    private AuditEvent entry(Caller caller, String action, String path) {
        AuditEvent.Builder entry =
                AuditEvent.newBuilder()
                        .setFormatVersion(Events.FORMAT_VERSION)
                        .setId(UUID.randomUUID().toString())
                        .setAt(Events.timestamp(clock.instant()))
                        .setUser(caller.name())
                        .setAction(action)
                        .setPath(path);
        if (caller.credential() != null) {
            entry.setCredential(caller.credential());
        }
        return entry.build();
    }

    private void appendNowOrLater(Entry record) {
        if (!append(record)) {
            LOG.warnf("The audit record %s waits for Kafka", record.key());
            unwritten.add(record);
        }
    }

    @Scheduled(every = "5s", concurrentExecution = SKIP)
    void appendUnwritten() {
        while (!unwritten.isEmpty() && append(unwritten.element())) {
            unwritten.remove();
        }
    }

    private boolean append(Entry record) {
        try {
            log.append(record);
            return true;
        } catch (UnavailableException e) {
            return false;
        }
    }
}
