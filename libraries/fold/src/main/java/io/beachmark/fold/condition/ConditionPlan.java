package io.beachmark.fold.condition;

import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.fold.load.LoadTracker;
import io.beachmark.fold.tracking.TrackedTest;
import io.beachmark.fold.tracking.TrackerPlan;
import org.jspecify.annotations.Nullable;

/** A definition whose limits and failure criteria have been checked. */
public record ConditionPlan(TestDefinition definition)
        implements TrackerPlan<ConditionTracker.State> {
    public ConditionPlan {
        ConditionTracker.check(definition);
    }

    @Override
    public void check(ReadingBatch batch) {
        ConditionTracker.check(batch);
    }

    @Override
    public ConditionTracker start(ConditionTracker.@Nullable State saved, TrackedTest test) {
        return new ConditionTracker(
                definition, saved, test.ending(), (long) test.tracker(LoadTracker.class).cycles());
    }
}
