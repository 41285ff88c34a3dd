package io.beachmark.analysis.worker;

import com.mongodb.MongoException;
import io.beachmark.analysis.worker.Round.Scope;
import io.beachmark.kit.Threads;
import io.beachmark.kit.UnavailableException;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * Writes out the ledger in rounds, on a thread of its own.
 *
 * <p>An alert goes out at once. Results follow within moments in a quiet lab, and less often in a
 * busy one, so that writing never takes more than a fifth of the time or so. States are saved every
 * few seconds, which bounds the work that a crash repeats.
 */
@Singleton
class Publisher {
    private static final Logger LOG = Logger.getLogger(Publisher.class);
    private static final long SHORTEST_REST = Duration.ofMillis(50).toNanos();
    private static final long LONGEST_REST = Duration.ofSeconds(2).toNanos();
    private static final long REVIEW_EVERY = Duration.ofSeconds(2).toNanos();
    private static final long SAVE_EVERY = Duration.ofSeconds(10).toNanos();
    private static final int REST_PER_WORK = 4;

    private final Ledger ledger;
    private final Archive archive;
    private final Assignment assignment;
    private final Reanalyser reanalyser;
    private final Progress progress;
    private final Semaphore alerts = new Semaphore(0);
    private volatile boolean stopping;
    private long resultsDue = System.nanoTime();
    private long reviewDue = resultsDue;
    private long saveDue = resultsDue;

    Publisher(
            Ledger ledger,
            Archive archive,
            Assignment assignment,
            Reanalyser reanalyser,
            WorkerHealth health) {
        this.progress = health.progress;
        this.reanalyser = reanalyser;
        this.ledger = ledger;
        this.archive = archive;
        this.assignment = assignment;
    }

    /** Has the waiting alerts published now. */
    void hurry() {
        alerts.release();
    }

    void start(@Observes StartupEvent event) {
        Threads.start("publisher", this::run);
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
        publish(Scope.EVERYTHING);
    }

    private void run() {
        try {
            while (!stopping) {
                long rest = resultsDue - System.nanoTime();
                boolean hurried = rest > 0 && alerts.tryAcquire(rest, TimeUnit.NANOSECONDS);
                alerts.drainPermits();
                if (hurried) {
                    publish(Scope.ALERTS);
                } else {
                    doWhatIsDue();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void doWhatIsDue() {
        if (System.nanoTime() - reviewDue >= 0) {
            review();
            reviewDue = System.nanoTime() + REVIEW_EVERY;
        }
        reanalyser.startNext();
        long start = System.nanoTime();
        boolean saving = start - saveDue >= 0;
        publish(saving ? Scope.EVERYTHING : Scope.RESULTS);
        long end = System.nanoTime();
        saveDue = saving ? end + SAVE_EVERY : saveDue;
        resultsDue =
                end
                        + Math.max(
                                SHORTEST_REST,
                                Math.min(LONGEST_REST, REST_PER_WORK * (end - start)));
    }

    private void review() {
        try {
            ledger.review(assignment.positions());
            progress.observe(ledger.dueOffsets(), assignment.endOffsets());
        } catch (RuntimeException e) {
            progress.observeOutage();
            LOG.warnf("Cannot compare positions with Kafka and the store: %s", e.getMessage());
        }
    }

    /** One round at a time, so that no checkpoint overtakes the alerts of an earlier round. */
    private synchronized void publish(Scope scope) {
        try {
            Round round = ledger.take(scope);
            archive.write(round);
            round.advances.forEach(ledger::commit);
        } catch (UnavailableException | MongoException e) {
            LOG.warnf("Cannot publish, and will resume from the checkpoints: %s", e.getMessage());
            ledger.forgetAll();
        } catch (RuntimeException e) {
            LOG.error("Cannot publish, and will resume from the checkpoints", e);
            ledger.forgetAll();
        }
    }
}
