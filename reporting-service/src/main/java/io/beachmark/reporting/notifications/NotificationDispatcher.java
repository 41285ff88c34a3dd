package io.beachmark.reporting.notifications;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.DestinationSetup;
import io.beachmark.events.Events;
import io.beachmark.events.NotificationEvent;
import io.beachmark.kit.Threads;
import io.beachmark.kit.UnavailableException;
import io.beachmark.reporting.alerts.AlertDirectory;
import io.beachmark.reporting.alerts.NotifierLease;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Sends what the outbox holds, on the replica on duty. The log wakes it for what is new, and a
 * timer for retries, escalations and the end of a silence.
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
    private final ExecutorService threads =
            Executors.newCachedThreadPool(NotificationDispatcher::daemon);
    private final Outbox outbox;
    private final AlertDirectory book;
    private final NotifierLease duty;
    private final MailSender mail;
    private final @Nullable String labUrl;

    NotificationDispatcher(
            Outbox outbox,
            AlertDirectory book,
            NotifierLease duty,
            MailSender mail,
            @ConfigProperty(name = "beachmark.public.url") Optional<String> labUrl) {
        this.outbox = outbox;
        this.book = book;
        this.duty = duty;
        this.mail = mail;
        this.labUrl = labUrl.orElse(null);
    }

    void start(@Observes StartupEvent event) {
        outbox.onChange(news::release);
        threads.execute(this::run);
    }

    @PreDestroy
    void stop() {
        threads.shutdownNow();
    }

    private void run() {
        WebSender web = new WebSender();
        while (!threads.isShutdown()) {
            try {
                if (news.tryAcquire(TIMER.toMillis(), TimeUnit.MILLISECONDS)) {
                    news.drainPermits();
                }
                if (duty.isHeld()) {
                    dispatch(web);
                }
            } catch (InterruptedException e) {
                return;
            } catch (RuntimeException e) {
                LOG.warnf("Cannot send notifications just now: %s", e);
            }
        }
    }

    private void dispatch(WebSender web) {
        // In this order: what finishes in between then still counts as busy, and is not sent again.
        Map<String, String> inProgress = Map.copyOf(busy);
        for (Schedule.Job job :
                Schedule.due(outbox.unsent(), inProgress, book.silences(), Instant.now())) {
            if (duty.begin()) {
                busy.put(job.letter().id(), job.letter().receiver().id());
                threads.execute(() -> carryOut(job, web));
            }
        }
    }

    private void carryOut(Schedule.Job job, WebSender web) {
        PendingNotification letter = job.letter();
        try {
            NotificationEvent.Builder event =
                    NotificationEvent.newBuilder().setSubject(letter.id());
            if (job.held()) {
                event.setHeld(NotificationEvent.Held.getDefaultInstance());
            } else {
                DeliveryOutcome outcome = send(letter, web);
                event.setAttempted(
                        Schedule.attempted(letter.notification(), outcome, Instant.now()));
            }
            record(letter.id(), Events.alertEvent("", Instant.now()).setNotification(event));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            busy.remove(letter.id());
            duty.finish();
            news.release();
        }
    }

    private DeliveryOutcome send(PendingNotification letter, WebSender web)
            throws InterruptedException {
        try {
            NotificationText wording = NotificationText.of(letter, labUrl);
            return letter.receiver().kind() == DestinationSetup.Kind.EMAIL
                    ? mail.send(letter, wording)
                    : web.send(letter, wording);
        } catch (RuntimeException e) {
            LOG.errorf(e, "Could not make notification %s", letter.id());
            return DeliveryOutcome.failure("The message could not be made; see the service's log");
        }
    }

    private void record(String id, AlertEvent.Builder event) {
        do {
            try {
                book.write(id, event);
                return;
            } catch (UnavailableException e) {
                LOG.debugf("Will try again to record notification %s: %s", id, e);
            }
        } while (Threads.pause(TIMER));
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "courier");
        thread.setDaemon(true);
        return thread;
    }
}
