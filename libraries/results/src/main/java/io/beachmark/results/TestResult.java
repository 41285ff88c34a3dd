package io.beachmark.results;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import io.beachmark.events.Limits;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.json.Part;
import io.beachmark.mechanics.Warning;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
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
 * @param parts the fields that trackers declare themselves; read one with {@link #get}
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
        String readingsDigest,
        @JsonAnyGetter @JsonAnySetter @JsonDeserialize(contentUsing = Part.Reader.class)
                Map<String, Object> parts) {

    /** The MongoDB collection of these documents, by test id. */
    public static final String COLLECTION = "results";

    public TestResult {
        parts = Part.copyOf(TestResult.class, parts);
    }

    /** Makes one without parts. The {@link #builder} is easier to read. */
    public TestResult(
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
        this(
                id,
                revision,
                state,
                simulated,
                definition,
                definedAt,
                lastReadingAt,
                historical,
                ending,
                applied,
                delivery,
                cycles,
                lastCycle,
                cyclesPerSecond,
                counting,
                damage,
                crackGrowth,
                condition,
                ultrasonic,
                warnings,
                readingsDigest,
                Map.of());
    }

    /** Begins the result of a running test that has had no readings. */
    public static Builder builder(
            String id, int revision, TestDefinition definition, Instant definedAt) {
        return new Builder(id, revision, definition, definedAt);
    }

    /** Returns a tracker's own field, or null if this test has none. */
    public <T> @Nullable T get(Part<T> part) {
        return part.in(parts);
    }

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

    /** Collects a result from the analysis and its trackers. */
    public static final class Builder {
        private final String id;
        private final int revision;
        private final TestDefinition definition;
        private final Instant definedAt;
        private final List<Warning> warnings = new ArrayList<>();
        private final Map<String, Object> parts = new HashMap<>();
        private TestState state = TestState.RUNNING;
        private @Nullable Ending ending;
        private @Nullable Instant lastReadingAt;
        private boolean historical;
        private Map<String, Long> applied = Map.of();
        private Delivery delivery = new Delivery(0, 0, 0, List.of(), List.of());
        private String readingsDigest = "";
        private long lastCycle;
        private @Nullable Double cyclesPerSecond;
        private @Nullable Double countedCycles;
        private @Nullable CountingResult counting;
        private @Nullable DamageResult damage;
        private @Nullable CrackGrowthResult crackGrowth;
        private @Nullable ConditionResult condition;
        private @Nullable UltrasonicResult ultrasonic;

        private Builder(String id, int revision, TestDefinition definition, Instant definedAt) {
            this.id = id;
            this.revision = revision;
            this.definition = definition;
            this.definedAt = definedAt;
        }

        public Builder state(TestState state, @Nullable Ending ending) {
            this.state = state;
            this.ending = ending;
            return this;
        }

        public Builder lastReading(@Nullable Instant at, boolean historical) {
            this.lastReadingAt = at;
            this.historical = historical;
            return this;
        }

        public Builder delivery(Delivery delivery, Map<String, Long> applied, String digest) {
            this.delivery = delivery;
            this.applied = applied;
            this.readingsDigest = digest;
            return this;
        }

        public Builder progress(long lastCycle, @Nullable Double cyclesPerSecond) {
            this.lastCycle = lastCycle;
            this.cyclesPerSecond = cyclesPerSecond;
            return this;
        }

        /**
         * Sets the cycles of a test that sends loads. Any other has its last cycle in their place.
         */
        public Builder countedCycles(double cycles) {
            this.countedCycles = cycles;
            return this;
        }

        public Builder counting(@Nullable CountingResult counting) {
            this.counting = counting;
            return this;
        }

        public Builder damage(@Nullable DamageResult damage) {
            this.damage = damage;
            return this;
        }

        public Builder crackGrowth(@Nullable CrackGrowthResult crackGrowth) {
            this.crackGrowth = crackGrowth;
            return this;
        }

        public Builder condition(@Nullable ConditionResult condition) {
            this.condition = condition;
            return this;
        }

        public Builder ultrasonic(@Nullable UltrasonicResult ultrasonic) {
            this.ultrasonic = ultrasonic;
            return this;
        }

        public <T> Builder put(Part<T> part, @Nullable T value) {
            parts.put(part.name(), value);
            return this;
        }

        public Builder addWarnings(List<Warning> more) {
            warnings.addAll(more);
            return this;
        }

        public TestResult build() {
            return new TestResult(
                    id,
                    revision,
                    state,
                    definition.getSimulated(),
                    definition,
                    definedAt,
                    lastReadingAt,
                    historical,
                    ending,
                    applied,
                    delivery,
                    countedCycles == null ? (double) lastCycle : countedCycles,
                    lastCycle,
                    cyclesPerSecond,
                    counting,
                    damage,
                    crackGrowth,
                    condition,
                    ultrasonic,
                    List.copyOf(warnings),
                    readingsDigest,
                    parts);
        }
    }
}
