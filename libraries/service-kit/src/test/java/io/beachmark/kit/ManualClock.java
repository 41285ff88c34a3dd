package io.beachmark.kit;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** Both of a service's clocks. They stand still until a test moves them. */
public final class ManualClock extends Clock implements MonotonicClock {
    private static final Instant START = Instant.parse("2026-03-01T08:00:00Z");

    private volatile Instant now = START;

    public synchronized void advance(Duration time) {
        now = now.plus(time);
    }

    @Override
    public Instant instant() {
        return now;
    }

    @Override
    public long nanos() {
        return Duration.between(START, now).toNanos();
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        throw new UnsupportedOperationException("The services keep all times in UTC");
    }
}
