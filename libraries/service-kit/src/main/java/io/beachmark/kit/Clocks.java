package io.beachmark.kit;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneOffset;

/** The system's clocks. Beans take them as parameters, so that a test can set the time. */
final class Clocks {
    private Clocks() {}

    /** In whole milliseconds, as Kafka and MongoDB keep times. */
    @Produces
    @Singleton
    static Clock timeOfDay() {
        return Clock.tickMillis(ZoneOffset.UTC);
    }

    @Produces
    @Singleton
    static MonotonicClock monotonic() {
        return System::nanoTime;
    }
}
