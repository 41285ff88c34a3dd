package io.beachmark.fold.tracking;

import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.mechanics.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** What a definition says about one aspect, checked. It is immutable, and threads share it. */
public interface TrackerPlan<S extends Record> {
    /**
     * Checks a batch as it was sent, before it is acknowledged.
     *
     * @throws InvalidInputException naming the reading that this aspect cannot analyse
     */
    void check(ReadingBatch batch);

    /** Returns the definition that later plans get, with the defaults that this aspect implies. */
    default TestDefinition withDefaults(TestDefinition definition) {
        return definition;
    }

    /**
     * Starts the tracker, or lets it go on from what {@link Tracker#state} returned.
     *
     * @param test so far it has only the trackers that come earlier in the list
     */
    Tracker<S> start(@Nullable S saved, TrackedTest test);
}
