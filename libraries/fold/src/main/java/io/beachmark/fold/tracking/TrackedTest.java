package io.beachmark.fold.tracking;

import io.beachmark.results.TestResult.Ending;
import io.beachmark.results.TestState;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a tracker may ask about its test. Each answer is as of the moment of asking. */
public interface TrackedTest {
    TestState state();

    /** Returns how the test ended, or null while it is running. */
    @Nullable Ending ending();

    /** Returns what a criterion has found, if its failure stands. */
    default Findings.@Nullable Finding failure(String cause) {
        return null;
    }

    /** Returns the cycle of the earliest failure that stands, the present batch included, or -1. */
    default long firstFailureCycle() {
        return -1;
    }

    /** Returns how many failures later readings have contradicted. */
    default long withdrawnFailures() {
        return 0;
    }

    /** Returns the highest cycle that any reading or the count has reached. */
    long lastCycle();

    /** Returns when the test last advanced, or null before its first batch. */
    @Nullable Instant advancedAt();

    /** Returns how fast the test has been advancing lately, if that is known. */
    @Nullable Double cyclesPerSecond();

    /**
     * Returns another tracker of this test. One that comes earlier in the list has already taken in
     * the present batch.
     *
     * @throws java.util.NoSuchElementException if the test has none of that type
     */
    <T extends Tracker<?>> T tracker(Class<T> type);
}
