package io.beachmark.reporting.health;

import java.util.Map;

/** What {@link AlertPath} asks of other processes. A call throws if the answer is no or none. */
interface PathProbes {
    void requireIntake();

    void requireWorkers();

    /** Returns, by partition, the offset at the end of the tests' events. */
    Map<Integer, Long> endOffsets();

    /** Returns, by partition, the offset up to which the store holds the analysis. */
    Map<Integer, Long> analysedOffsets();
}
