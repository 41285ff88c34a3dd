package io.beachmark.analysis.worker;

import io.beachmark.kit.MonotonicClock;
import io.beachmark.kit.Threads;
import io.beachmark.kit.log.LogClient;
import io.beachmark.kit.log.Topic;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import org.jboss.logging.Logger;

/** Runs the replays of corrected tests, each with a reader of its own. */
@Singleton
class Reanalyser {
    private static final Logger LOG = Logger.getLogger(Reanalyser.class);
    private static final int AT_ONCE = 3;
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration RETRY_PAUSE = Duration.ofSeconds(5);

    private record Failure(Replay replay, long retryAtNanos) {}

    private final Semaphore slots = new Semaphore(AT_ONCE);
    private final Queue<Failure> failures = new ConcurrentLinkedQueue<>();
    private final PartitionProcessor processor;
    private final Assignment assignment;
    private final LogClient log;
    private final Clock clock;
    private final MonotonicClock monotonic;
    private final Executor executor;

    /** Replays get threads of their own, so that requests cannot hold them up. */
    @Inject
    Reanalyser(
            PartitionProcessor processor,
            Assignment assignment,
            LogClient log,
            Clock clock,
            MonotonicClock monotonic) {
        this(
                processor,
                assignment,
                log,
                clock,
                monotonic,
                work -> Threads.start("reanalysis", work));
    }

    Reanalyser(
            PartitionProcessor processor,
            Assignment assignment,
            LogClient log,
            Clock clock,
            MonotonicClock monotonic,
            Executor executor) {
        this.processor = processor;
        this.assignment = assignment;
        this.log = log;
        this.clock = clock;
        this.monotonic = monotonic;
        this.executor = executor;
    }

    /** Starts a replay if one is needed and there is room. */
    void startNext() {
        while (!failures.isEmpty() && monotonic.nanos() - failures.element().retryAtNanos() >= 0) {
            processor.release(failures.remove().replay());
        }
        if (slots.tryAcquire()) {
            processor
                    .claimReplay()
                    .ifPresentOrElse(replay -> executor.execute(() -> run(replay)), slots::release);
        }
    }

    private void run(Replay replay) {
        try {
            long oldest = assignment.firstOffset(replay.partition());
            if (oldest > replay.next()) {
                replay.keepOldRevision(oldest, clock.instant());
            }
            try (LogClient.Reader reader =
                    log.read(Topic.TEST_EVENTS, replay.partition(), replay.next())) {
                while (!processor.finish(replay)) {
                    reader.poll(POLL).forEach(replay::accept);
                }
            }
        } catch (RuntimeException e) {
            LOG.warnf(e, "The re-analysis of %s will start again", replay.test().id());
            failures.add(new Failure(replay, monotonic.nanos() + RETRY_PAUSE.toNanos()));
        } finally {
            slots.release();
        }
    }
}
