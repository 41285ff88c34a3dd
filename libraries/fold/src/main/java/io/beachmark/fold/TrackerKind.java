package io.beachmark.fold;

import io.beachmark.events.TestDefinition;
import io.beachmark.events.json.Part;
import io.beachmark.fold.tracking.TrackedTest;
import io.beachmark.fold.tracking.Tracker;
import io.beachmark.fold.tracking.TrackerPlan;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An entry in the list of trackers.
 *
 * @param state the field that holds the tracker's state in a saved analysis
 * @param outputs the fields that it adds to a test's result and charts
 */
record TrackerKind<S extends Record>(Part<S> state, Planner<S> planner, List<Part<?>> outputs) {
    interface Planner<S extends Record> {
        /** Checks a definition. Returns null for a test that needs no such tracker. */
        @Nullable TrackerPlan<S> plan(TestDefinition definition);
    }

    /** A kind with its plan for one test. */
    record Planned<S extends Record>(Part<S> state, TrackerPlan<S> plan) {
        Tracker<S> start(Map<String, Object> savedStates, TrackedTest test) {
            return plan.start(state.in(savedStates), test);
        }
    }

    static <S extends Record> TrackerKind<S> of(
            String name, Class<S> stateType, Planner<S> planner, Part<?>... outputs) {
        return new TrackerKind<>(
                Part.of(TestAnalysis.State.class, name, stateType), planner, List.of(outputs));
    }

    @Nullable Planned<S> plan(TestDefinition definition) {
        TrackerPlan<S> plan = planner.plan(definition);
        return plan == null ? null : new Planned<>(state, plan);
    }

    Stream<Part<?>> parts() {
        return Stream.concat(Stream.of(state), outputs.stream());
    }
}
