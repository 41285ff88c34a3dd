package io.beachmark.fold;

import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.fold.condition.ConditionTracker;
import io.beachmark.fold.crack.CrackPlan;
import io.beachmark.fold.load.LoadPlan;
import io.beachmark.fold.ultrasonic.UltrasonicPlan;
import io.beachmark.mechanics.InvalidInputException;

/** A definition that has been found usable, and that can tell whether a batch suits it. */
public final class TestPlan {
    private final TestDefinition definition;
    private final LoadPlan load;
    private final UltrasonicPlan ultrasonic;
    private final CrackPlan crack;

    private TestPlan(TestDefinition definition) {
        ConditionTracker.check(definition);
        this.definition = definition;
        this.load = LoadPlan.of(definition);
        this.ultrasonic = UltrasonicPlan.of(definition);
        this.crack = CrackPlan.of(definition);
    }

    /**
     * Checks a definition whose fields keep their own rules.
     *
     * @throws InvalidInputException naming the field that does not fit the others
     */
    public static TestPlan of(TestDefinition definition) {
        return new TestPlan(definition);
    }

    /**
     * Checks a batch whose fields keep their own rules.
     *
     * @throws InvalidInputException naming the reading that this test cannot analyse
     */
    public void check(ReadingBatch batch) {
        load.check(batch);
        ultrasonic.check(batch);
        crack.check(batch);
        ConditionTracker.check(batch);
    }

    public TestDefinition definition() {
        return definition;
    }

    UltrasonicPlan ultrasonic() {
        return ultrasonic;
    }

    LoadPlan load() {
        return load;
    }

    CrackPlan crack() {
        return crack;
    }
}
