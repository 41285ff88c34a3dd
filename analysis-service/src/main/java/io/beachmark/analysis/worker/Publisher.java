package io.beachmark.analysis.worker;

import com.mongodb.MongoException;
import io.beachmark.kit.MonotonicClock;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.log.EventLog;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/**
 * Writes what the {@link PartitionProcessor} has folded to the store and the log, in small batches.
 *
 * <p>An alert goes out at once, in the next batch. Results follow within moments in a quiet lab,
 * and less often in a busy one, so that writing takes about a tenth of the time. States are saved
 * every few seconds, which bounds the work that a crash repeats.
 */
@Singleton
class Publisher {
    private static final Logger LOG = Logger.getLogger(Publisher.class);
    private static final Duration QUIET = Duration.ofMillis(150);
    private static final long LONGEST_REST = Duration.ofSeconds(5).toNanos();
    private static final long REVIEW_EVERY = Duration.ofSeconds(2).toNanos();
    private static final long SAVE_EVERY = Duration.ofSeconds(10).toNanos();
    private static final int REST_PER_WORK = 9;

    private final PartitionProcessor processor;
    private final WorkerStore store;
    private final EventLog log;
    private final Reanalyser reanalyser;
    private final MonotonicClock clock;

    /**
     * Held until a batch's alerts are in the log. Otherwise a later batch could save a state that
     * has seen them, and a crash would lose them. It is fair, so an alert takes the next turn.
     */
    private final Lock turn = new ReentrantLock(true);

    private long resultsDue;
    private long reviewDue;
    private long saveDue;

    Publisher(
            PartitionProcessor processor,
            WorkerStore store,
            EventLog log,
            Reanalyser reanalyser,
            MonotonicClock clock) {
        this.processor = processor;
        this.store = store;
        this.log = log;
        this.reanalyser = reanalyser;
        this.clock = clock;
        resultsDue = clock.nanos();
        reviewDue = resultsDue;
        saveDue = resultsDue;
    }

    /** Writes the alerts that are waiting, with the results that they speak of. */
    void publishAlerts() {
        publish(PartitionState::contributeAlerts);
    }

    /** Does the periodic work whose time has come. One thread calls it, many times a second. */
    void publishWhatIsDue() {
        if (clock.nanos() - reviewDue >= 0) {
            processor.review();
            publish(PartitionState::contributeTicks);
            reviewDue = clock.nanos() + REVIEW_EVERY;
        }
        reanalyser.startNext();
        long start = clock.nanos();
        if (start - resultsDue >= 0 || processor.isQuietFor(QUIET)) {
            boolean saving = start - saveDue >= 0;
            publishAll(saving ? PartitionState::queueStates : PartitionState::queueResults);
            long end = clock.nanos();
            saveDue = saving ? end + SAVE_EVERY : saveDue;
            resultsDue = end + Math.min(LONGEST_REST, REST_PER_WORK * (end - start));
        }
    }

    /** Saves every state now, so that the next worker need repeat nothing. */
    void saveStates() {
        publishAll(PartitionState::queueStates);
    }

    private synchronized void publishAll(Consumer<PartitionState> queueing) {
        processor.queue(queueing);
        boolean more = true;
        while (more) {
            more = publish(PartitionState::contribute);
        }
    }

    /**
     * Writes one batch, and tells whether it was full. The order matters. Results go before alerts,
     * so whoever hears of an alert finds its result. Alerts go before states, so a crash can repeat
     * an alert but not lose one. States go before the checkpoint that says they are there.
     */
    private boolean publish(BiConsumer<PartitionState, WriteBatch> part) {
        WriteBatch batch;
        turn.lock();
        try {
            batch = processor.take(part);
            store.putResults(batch);
            log.appendAll(batch.announcements);
        } catch (RuntimeException e) {
            return restartFromCheckpoints(e);
        } finally {
            turn.unlock();
        }
        try {
            store.putStates(batch);
            batch.advances.forEach(processor::commit);
            return batch.isFull();
        } catch (RuntimeException e) {
            return restartFromCheckpoints(e);
        }
    }

    private boolean restartFromCheckpoints(RuntimeException fault) {
        if (fault instanceof UnavailableException || fault instanceof MongoException) {
            LOG.warnf(
                    "Cannot publish, and will resume from the checkpoints: %s", fault.getMessage());
        } else {
            LOG.error("Cannot publish, and will resume from the checkpoints", fault);
        }
        processor.forgetAll();
        return false;
    }
}
