package io.beachmark.reporting.notifications;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.Events;
import io.beachmark.events.NotificationEvent;
import io.beachmark.kit.Threads;
import io.beachmark.kit.UnavailableException;
import io.beachmark.reporting.alerts.AlertDirectory;
import io.beachmark.reporting.alerts.NotifierLease;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * Sends what the outbox holds, on the replica that holds the lease. The log wakes it for what is
 * new, and a timer for retries, escalations and the end of a silence.
 *
 * <p>A notification stays in progress until its attempt has come back from the log. So it is sent
 * twice only if this replica dies in between, and then with the same id.
 */
@Singleton
class NotificationDispatcher {
    private static final Logger LOG = Logger.getLogger(NotificationDispatcher.class);
    private static final Duration TIMER = Duration.ofMillis(500);

    private final Semaphore news = new Semaphore(0);
    private final Map<String, String> busy = new ConcurrentHashMap<>();
    private final Outbox outbox;
    private final AlertDirectory alertDirectory;
    private final NotifierLease lease;
    private final NotificationSender sender;
    private final Clock clock;
    private volatile boolean stopping;

    NotificationDispatcher(
            Outbox outbox,
            AlertDirectory alertDirectory,
            NotifierLease lease,
            NotificationSender sender,
            Clock clock) {
        this.outbox = outbox;
        this.alertDirectory = alertDirectory;
        this.lease = lease;
        this.sender = sender;
        this.clock = clock;
    }

    /** Uses threads of its own, as an alert must not wait for the scheduler or behind requests. */
    void start(@Observes StartupEvent event) {
        outbox.onChange(news::release);
        Threads.start("notification-dispatcher", this::run);
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
    }

    private void run() {
        while (!stopping) {
            try {
                if (news.tryAcquire(TIMER.toMillis(), TimeUnit.MILLISECONDS)) {
                    news.drainPermits();
                }
                dispatch(attempt -> Threads.start("notification", attempt));
            } catch (InterruptedException e) {
                return;
            } catch (RuntimeException e) {
                LOG.warnf("Cannot send notifications just now: %s", e);
            }
        }
    }

    /** Hands an attempt at each notification that is due to an executor. */
    void dispatch(Executor attempts) {
        if (!lease.isHeld()) {
            return;
        }
        // Copied before the outbox is read. An attempt that ends in between then still counts as
        // busy,
        // and is not made again.
        Map<String, String> inProgress = Map.copyOf(busy);
        for (Schedule.Job job :
                Schedule.due(
                        outbox.unsent(), inProgress, alertDirectory.silences(), clock.instant())) {
            if (lease.begin()) {
                busy.put(job.pending().id(), job.pending().receiver().id());
                attempts.execute(() -> carryOut(job));
            }
        }
    }

    private void carryOut(Schedule.Job job) {
        PendingNotification pending = job.pending();
        try {
            NotificationEvent.Builder event =
                    NotificationEvent.newBuilder().setSubject(pending.id());
            if (job.held()) {
                event.setHeld(NotificationEvent.Held.getDefaultInstance());
            } else {
                DeliveryOutcome outcome = send(pending);
                event.setAttempted(
                        Schedule.attempted(pending.notification(), outcome, clock.instant()));
            }
            record(pending.id(), Events.alertEvent("", clock.instant()).setNotification(event));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            busy.remove(pending.id());
            lease.finish();
            news.release();
        }
    }

    private DeliveryOutcome send(PendingNotification pending) throws InterruptedException {
        try {
            return sender.send(pending);
        } catch (RuntimeException e) {
            LOG.errorf(e, "Could not make notification %s", pending.id());
            return DeliveryOutcome.failure("The message could not be made; see the service's log");
        }
    }

    private void record(String id, AlertEvent.Builder event) {
        do {
            try {
                alertDirectory.write(id, event);
                return;
            } catch (UnavailableException e) {
                LOG.debugf("Will try again to record notification %s: %s", id, e);
            }
        } while (Threads.pause(TIMER));
    }
}
