package io.beachmark.analysis.worker;

import com.mongodb.MongoException;
import io.beachmark.kit.Threads;
import io.beachmark.kit.UnavailableException;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/**
 * Writes out the ledger in small rounds.
 *
 * <p>An alert goes out at once, in the next round. Results follow within moments in a quiet lab,
 * and less often in a busy one, so that writing takes about a tenth of the time. States are saved
 * every few seconds, which bounds the work that a crash repeats.
 */
@Singleton
class Publisher {
    private static final Logger LOG = Logger.getLogger(Publisher.class);
    private static final Duration SHORTEST_REST = Duration.ofMillis(50);
    private static final Duration QUIET = Duration.ofMillis(150);
    private static final long LONGEST_REST = Duration.ofSeconds(5).toNanos();
    private static final long REVIEW_EVERY = Duration.ofSeconds(2).toNanos();
    private static final long SAVE_EVERY = Duration.ofSeconds(10).toNanos();
    private static final int REST_PER_WORK = 9;

    private final PartitionProcessor ledger;
    private final ResultWriter archive;
    private final Assignment assignment;
    private final Reanalyser reanalyser;
    private final StallDetector progress;
    private final Semaphore alerts = new Semaphore(0);

    /**
     * Held until a round's alerts are in the log, so that no later round's states overtake them. It
     * is fair, so that an alert takes the next turn.
     */
    private final Lock turn = new ReentrantLock(true);

    private volatile boolean stopping;
    private long resultsDue = System.nanoTime();
    private long reviewDue = resultsDue;
    private long saveDue = resultsDue;

    Publisher(
            PartitionProcessor ledger,
            ResultWriter archive,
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
        Threads.start("publisher", this::publishWhenDue);
        Threads.start("alert-publisher", this::publishAlerts);
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
        sweep(PartitionState::lineUpStates);
    }

    private void publishAlerts() {
        while (!stopping) {
            alerts.acquireUninterruptibly();
            alerts.drainPermits();
            publish(PartitionState::contributeAlerts);
        }
    }

    private void publishWhenDue() {
        while (Threads.pause(SHORTEST_REST) && !stopping) {
            if (System.nanoTime() - reviewDue >= 0) {
                review();
                publish((partition, round) -> partition.contributeTicks(round, Instant.now()));
                reviewDue = System.nanoTime() + REVIEW_EVERY;
            }
            reanalyser.startNext();
            long start = System.nanoTime();
            if (start - resultsDue >= 0 || ledger.isQuietFor(QUIET)) {
                boolean saving = start - saveDue >= 0;
                sweep(saving ? PartitionState::lineUpStates : PartitionState::lineUpResults);
                long end = System.nanoTime();
                saveDue = saving ? end + SAVE_EVERY : saveDue;
                resultsDue = end + Math.min(LONGEST_REST, REST_PER_WORK * (end - start));
            }
        }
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

    private synchronized void sweep(Consumer<PartitionState> lineUp) {
        ledger.lineUp(lineUp);
        boolean more = true;
        while (more) {
            more = publish(PartitionState::contribute);
        }
    }

    /** Writes a round, and tells whether it was full. */
    private boolean publish(BiConsumer<PartitionState, WriteBatch> part) {
        WriteBatch round;
        turn.lock();
        try {
            round = ledger.take(part);
            archive.publish(round);
        } catch (RuntimeException e) {
            return startAgain(e);
        } finally {
            turn.unlock();
        }
        try {
            archive.save(round);
            round.advances.forEach(ledger::commit);
            return round.isFull();
        } catch (RuntimeException e) {
            return startAgain(e);
        }
    }

    private boolean startAgain(RuntimeException fault) {
        if (fault instanceof UnavailableException || fault instanceof MongoException) {
            LOG.warnf(
                    "Cannot publish, and will resume from the checkpoints: %s", fault.getMessage());
        } else {
            LOG.error("Cannot publish, and will resume from the checkpoints", fault);
        }
        ledger.forgetAll();
        return false;
    }
}
