package io.beachmark.mechanics.counting;

/** Takes cycles one kind at a time. */
@FunctionalInterface
public interface CycleConsumer {
    /** Takes cycles of a peak-to-valley range about a mean; half a cycle has the count 0.5. */
    void add(double range, double mean, double count);
}
