package io.beachmark.cli.simulator;

import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import java.util.Optional;

/** One specimen on a simulated rig. It has no clock: the same seed gives the same readings. */
interface SimulatedTest {
    /** Returns the definition, to which the machine adds its name, campaign and label. */
    TestDefinition.Builder definition();

    /**
     * Runs for one step, which stands for a second of the simulation, and adds what was measured.
     *
     * @return the test's end, if it came in this step
     */
    Optional<TestEnd> advance(ReadingBatch.Builder batch);

    static Optional<TestEnd> endsIf(boolean ended, TestEnd.Outcome outcome, long cycle) {
        return ended
                ? Optional.of(TestEnd.newBuilder().setOutcome(outcome).setCycle(cycle).build())
                : Optional.empty();
    }
}
