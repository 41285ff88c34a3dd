package io.beachmark.reporting.alerts;

import io.beachmark.kit.MonotonicClock;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Says whether this is the one replica that acts on alerts. {@link NotifierElection} renews the
 * lease. It runs out sooner than Kafka gives up on a member, so a replica that was frozen or cut
 * off has stopped before another can begin.
 */
@Singleton
public class NotifierLease {
    private static final Duration LENGTH = Duration.ofSeconds(8);

    /** Longer than it takes to start, or to take over from a replica that died. */
    private static final Duration GRACE = Duration.ofSeconds(30);

    private final AlertDirectory alerts;
    private final MonotonicClock clock;
    private final AtomicInteger unfinished = new AtomicInteger();
    private volatile long renewedAt;
    private volatile long activeAt;
    private volatile boolean stopping;

    public NotifierLease(AlertDirectory alerts, MonotonicClock clock) {
        this.alerts = alerts;
        this.clock = clock;
        this.activeAt = clock.nanos();
        this.renewedAt = clock.nanos() - LENGTH.toNanos();
    }

    public boolean isHeld() {
        return !stopping && isYoungerThan(LENGTH);
    }

    /**
     * Begins work that a handover waits for, if the lease is held. Pair it with {@link #finish}.
     */
    public boolean begin() {
        unfinished.incrementAndGet();
        if (!isHeld()) {
            finish();
            return false;
        }
        return true;
    }

    public void finish() {
        unfinished.decrementAndGet();
    }

    /**
     * Renews the lease from the moment at which Kafka was asked to confirm it. A replica that takes
     * over first reads the log to its end, or it would send again what the last holder has sent.
     */
    public void renew(long askedAtNanos) {
        if (!isHeld()) {
            alerts.catchUp();
        }
        renewedAt = askedAtNanos;
        activeAt = askedAtNanos;
    }

    /** Tells whether this replica has lately held the lease, or stood by while another did. */
    public boolean isInElection() {
        return clock.nanos() - activeAt < GRACE.toNanos();
    }

    void standBy() {
        activeAt = clock.nanos();
    }

    boolean isYoungerThan(Duration age) {
        return clock.nanos() - renewedAt < age.toNanos();
    }

    boolean hasUnfinishedWork() {
        return unfinished.get() > 0;
    }

    void giveUp() {
        renewedAt = clock.nanos() - LENGTH.toNanos();
    }

    void giveUpForGood() {
        stopping = true;
    }
}
