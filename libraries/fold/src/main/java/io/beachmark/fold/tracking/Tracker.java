package io.beachmark.fold.tracking;

import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestEvent;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;

/**
 * Follows one aspect of a test, such as its loads or its cracks.
 *
 * <p>A tracker has no clock and does no I/O. It gets each batch once, in its source's order, and
 * only if every plan has accepted the batch. Each method is called on all of a test's trackers in
 * the order of their list.
 *
 * @param <S> all that it must remember, in a bounded size. It is stored as CBOR, so the names of
 *     its components must not change.
 */
public interface Tracker<S extends Record> {
    /**
     * Returns the batch with this aspect's own readings turned into ones that other trackers know,
     * as pulses become blocks. All trackers translate a batch before any of them tracks it.
     */
    default ReadingBatch translate(ReadingBatch batch, TrackedTest test, Findings findings) {
        return batch;
    }

    /** Takes in a batch. What cannot be used is left out with a warning, and never throws. */
    void track(ReadingBatch batch, TrackedTest test, Findings findings);

    /** Looks at the test once an event of any kind has been applied, such as a tick or its end. */
    default void afterEvent(TestEvent event, TrackedTest test, Findings findings) {}

    /** Tells whether the latest readings mean one thing if more follow, and another if none do. */
    default boolean awaitsReadings() {
        return false;
    }

    /** Takes the readings so far as the last: the rig has fallen silent, or its log has ended. */
    default void readingsStopped(TrackedTest test, Findings findings) {}

    /** Returns the highest cycle that this aspect shows the test to have reached, or 0. */
    default long highestCycle() {
        return 0;
    }

    /** Adds this aspect's values and warnings. It must not change the state. */
    void addResult(TestResult.Builder result, TrackedTest test);

    /** Adds this aspect's histories. It must not change the state. */
    void addCharts(TestCharts.Builder charts, TrackedTest test);

    /** Returns a copy of the state, which later batches leave as it is. */
    S state();
}
