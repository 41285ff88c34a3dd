package io.beachmark.kit;

/** Measures time spans. Unlike the time of day, it does not jump when a computer's clock is set. */
public interface MonotonicClock {
    /** Returns the nanoseconds since an arbitrary moment. Only differences have a meaning. */
    long nanos();
}
