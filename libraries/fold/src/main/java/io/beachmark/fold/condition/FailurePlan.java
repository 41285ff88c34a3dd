package io.beachmark.fold.condition;

import io.beachmark.events.FailureCriteria;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.fold.tracking.TrackedTest;
import io.beachmark.fold.tracking.TrackerPlan;
import io.beachmark.mechanics.Require;
import org.jspecify.annotations.Nullable;

/** A definition with a criterion that watches the load. */
public record FailurePlan(TestDefinition definition) implements TrackerPlan<FailureTracker.State> {
    /** Checks a definition's criteria. Returns null for one that has none. */
    public static @Nullable FailurePlan of(TestDefinition definition) {
        FailureCriteria criteria = definition.getFailure();
        Require.that(
                criteria.getPeakDropPercent() < 100,
                "failure.peakDropPercent",
                "must be below 100");
        Require.that(
                criteria.hasStableFromCycle() == criteria.hasStableToCycle(),
                criteria.hasStableToCycle() ? "failure.stableFromCycle" : "failure.stableToCycle",
                "is required, as a stable phase has a start and an end");
        Require.that(
                !criteria.hasStableToCycle()
                        || criteria.getStableToCycle() > criteria.getStableFromCycle(),
                "failure.stableToCycle",
                "must be above stableFromCycle");
        Require.that(
                !criteria.hasStableToCycle() || criteria.hasPeakDropPercent(),
                "failure.peakDropPercent",
                "is required, as only that criterion uses a stable phase");
        return criteria.getAutomatic()
                        || criteria.hasPeakDropPercent()
                        || criteria.hasForceDropPercent()
                        || criteria.hasStiffnessDropPercent()
                ? new FailurePlan(definition)
                : null;
    }

    @Override
    public void check(ReadingBatch batch) {}

    @Override
    public FailureTracker start(FailureTracker.@Nullable State saved, TrackedTest test) {
        return new FailureTracker(definition, saved, test);
    }
}
