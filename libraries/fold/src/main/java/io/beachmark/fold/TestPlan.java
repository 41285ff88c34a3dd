package io.beachmark.fold;

import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.fold.TrackerKind.Planned;
import io.beachmark.mechanics.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** A definition that has been found usable, and that can tell whether a batch suits it. */
public final class TestPlan {
    private final TestDefinition definition;
    private final List<Planned<?>> trackers = new ArrayList<>();

    TestPlan(TestDefinition definition, List<TrackerKind<?>> kinds) {
        this.definition = definition;
        TestDefinition completed = definition;
        for (TrackerKind<?> kind : kinds) {
            Planned<?> planned = kind.plan(completed);
            if (planned != null) {
                trackers.add(planned);
                completed = planned.plan().withDefaults(completed);
            }
        }
    }

    /**
     * Checks a definition whose fields keep their own rules.
     *
     * @throws InvalidInputException naming the field that does not fit the others
     */
    public static TestPlan of(TestDefinition definition) {
        return new TestPlan(definition, Trackers.ALL);
    }

    /**
     * Checks a batch whose fields keep their own rules.
     *
     * @throws InvalidInputException naming the reading that this test cannot analyse
     */
    public void check(ReadingBatch batch) {
        trackers.forEach(tracker -> tracker.plan().check(batch));
    }

    public TestDefinition definition() {
        return definition;
    }

    List<Planned<?>> trackers() {
        return trackers;
    }
}
