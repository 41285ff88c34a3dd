package io.beachmark.results;

import io.beachmark.events.Limits;
import io.beachmark.events.TestDefinition;
import io.beachmark.mechanics.Warning;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one test. A part is absent while the test has nothing to say about it.
 *
 * @param revision which definition of the test it rests on, counted from 1
 * @param simulated the readings come from a model, not from a specimen
 * @param historical its latest readings are old ones, as from an imported file
 * @param applied the last sequence number of each source that this result includes
 * @param cycles the counted cycles, with the rainflow residue as half cycles; for a test that sends
 *     no loads, its highest cycle number
 * @param lastCycle the highest cycle that any reading or the count has reached
 * @param cyclesPerSecond how fast the test has been advancing lately, pauses included
 * @param readingsDigest a SHA-256 chain over the applied batches, in hexadecimal
 */
public record TestResult(
        String id,
        int revision,
        TestState state,
        boolean simulated,
        TestDefinition definition,
        Instant definedAt,
        @Nullable Instant lastReadingAt,
        boolean historical,
        @Nullable Ending ending,
        Map<String, Long> applied,
        Delivery delivery,
        double cycles,
        long lastCycle,
        @Nullable Double cyclesPerSecond,
        @Nullable CountingResult counting,
        @Nullable DamageResult damage,
        @Nullable CrackGrowthResult crackGrowth,
        @Nullable ConditionResult condition,
        @Nullable UltrasonicResult ultrasonic,
        List<Warning> warnings,
        String readingsDigest) {

    /** The MongoDB collection of these documents, by test id. */
    public static final String COLLECTION = "results";

    /** Returns the definition's limits, with those that an ultrasonic test has by default. */
    public Limits limitsInForce() {
        return ultrasonic == null ? definition.getLimits() : ultrasonic.limits();
    }

    /**
     * How and when a test stopped.
     *
     * @param cause {@code reported}, {@code run-out-cycles}, or the failure criterion that was met
     */
    public record Ending(Instant at, long cycle, String cause, String message) {}
}
