package io.beachmark.fold;

import io.beachmark.events.json.Part;
import io.beachmark.fold.condition.ConditionPlan;
import io.beachmark.fold.condition.ConditionTracker;
import io.beachmark.fold.condition.FailurePlan;
import io.beachmark.fold.condition.FailureTracker;
import io.beachmark.fold.crack.CrackPlan;
import io.beachmark.fold.crack.CrackTracker;
import io.beachmark.fold.load.LoadPlan;
import io.beachmark.fold.load.LoadTracker;
import io.beachmark.fold.ultrasonic.UltrasonicPlan;
import io.beachmark.fold.ultrasonic.UltrasonicTracker;
import java.util.List;

/** The list of trackers. It is public only so that {@link java.util.ServiceLoader} finds it. */
public final class Trackers implements Part.Catalogue {
    /** In the order in which they get a batch and give their warnings. The names are stored. */
    static final List<TrackerKind<?>> ALL =
            List.of(
                    TrackerKind.of("ultrasonic", UltrasonicTracker.State.class, UltrasonicPlan::of),
                    TrackerKind.of("load", LoadTracker.State.class, LoadPlan::of),
                    TrackerKind.of("crack", CrackTracker.State.class, CrackPlan::of),
                    TrackerKind.of("condition", ConditionTracker.State.class, ConditionPlan::new),
                    TrackerKind.of(
                            "failure",
                            FailureTracker.State.class,
                            FailurePlan::of,
                            FailureTracker.RESULT,
                            FailureTracker.CHARTS));

    @Override
    public List<Part<?>> parts() {
        return ALL.stream().flatMap(TrackerKind::parts).toList();
    }
}
