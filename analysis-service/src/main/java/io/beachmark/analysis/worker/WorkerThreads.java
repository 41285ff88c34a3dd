package io.beachmark.analysis.worker;

import io.beachmark.kit.Threads;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/**
 * Runs the {@link Publisher} on two threads of its own. The scheduler would not do: it fires once a
 * second at most, and on threads that requests can use up, while an alert must go out at once.
 */
@Singleton
class WorkerThreads {
    private static final Duration TICK = Duration.ofMillis(50);

    private final Publisher publisher;
    private final Semaphore alertsWaiting = new Semaphore(0);
    private volatile boolean stopping;

    WorkerThreads(Publisher publisher) {
        this.publisher = publisher;
    }

    void publishAlertsSoon() {
        alertsWaiting.release();
    }

    void start(@Observes StartupEvent event) {
        Threads.start("publisher", this::publishWhenDue);
        Threads.start("alert-publisher", this::publishAlerts);
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
        publisher.saveStates();
    }

    private void publishWhenDue() {
        while (Threads.pause(TICK) && !stopping) {
            publisher.publishWhatIsDue();
        }
    }

    private void publishAlerts() {
        while (!stopping) {
            alertsWaiting.acquireUninterruptibly();
            alertsWaiting.drainPermits();
            publisher.publishAlerts();
        }
    }
}
