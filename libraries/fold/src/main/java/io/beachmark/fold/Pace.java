package io.beachmark.fold;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A test's cycles per second, averaged from one mark to the latest. Once the test has run for a
 * minute, the two are at least a minute apart.
 *
 * @param next replaces {@code from} when it is a minute old
 */
record Pace(Mark from, Mark next, Mark latest) {
    static final Duration STRIDE = Duration.ofMinutes(1);
    private static final Duration SHORTEST = Duration.ofSeconds(2);

    record Mark(Instant at, long cycle) {}

    static Pace start(Instant at, long cycle) {
        Mark mark = new Mark(at, cycle);
        return new Pace(mark, mark, mark);
    }

    Pace reached(Instant at, long cycle) {
        if (at.isBefore(latest.at()) || cycle == latest.cycle()) {
            return this;
        }
        Mark mark = new Mark(at, cycle);
        return at.isAfter(next.at().plus(STRIDE))
                ? new Pace(next, mark, mark)
                : new Pace(from, next, mark);
    }

    @Nullable Double cyclesPerSecond() {
        Duration elapsed = Duration.between(from.at(), latest.at());
        return elapsed.compareTo(SHORTEST) < 0 || latest.cycle() <= from.cycle()
                ? null
                : (latest.cycle() - from.cycle()) * 1000.0 / elapsed.toMillis();
    }
}
