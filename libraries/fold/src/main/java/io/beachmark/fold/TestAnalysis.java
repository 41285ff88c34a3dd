package io.beachmark.fold;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import io.beachmark.events.AlertEvent;
import io.beachmark.events.AlertType;
import io.beachmark.events.Events;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import io.beachmark.events.TestEvent;
import io.beachmark.events.json.Part;
import io.beachmark.fold.Numbering.NumberingState;
import io.beachmark.fold.Timing.TimingState;
import io.beachmark.fold.condition.ConditionTracker;
import io.beachmark.fold.crack.CrackTracker;
import io.beachmark.fold.load.LoadTracker;
import io.beachmark.fold.sequence.Sequencer;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.TrackedTest;
import io.beachmark.fold.tracking.Tracker;
import io.beachmark.fold.ultrasonic.UltrasonicTracker;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestState;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of one test, as a fold over its events.
 *
 * <p>It has no clock and does no I/O: the same events give the same results and the same alerts,
 * whether or not its state was saved and restored on the way. Readings that come after the test has
 * ended still count. It is not safe for use by several threads.
 */
public final class TestAnalysis {
    /** What a test is, and which of its definitions this analysis rests on. */
    record Identity(String id, int revision, TestDefinition definition, Instant definedAt) {}

    /**
     * All that an analysis knows. Its size is bounded, however long the test runs.
     *
     * @param trackers each tracker's state, which is stored as a field of the tracker's name
     */
    public record State(
            Identity identity,
            @Nullable TestEvent correction,
            long highestCycle,
            @Nullable Instant lastReadingAt,
            boolean historical,
            @Nullable Pace pace,
            Journal.State journal,
            Sequencer.State sequencer,
            @Nullable NumberingState numbering,
            @Nullable TimingState timing,
            @JsonAnyGetter @JsonAnySetter @JsonDeserialize(contentUsing = Part.Reader.class)
                    Map<String, Object> trackers) {
        public State {
            trackers = Part.copyOf(State.class, trackers);
        }

        /**
         * @deprecated It knows only four trackers. Get a state from {@link TestAnalysis#state}.
         */
        @Deprecated
        @SuppressWarnings("InlineMeSuggester")
        public State(
                Identity identity,
                @Nullable TestEvent correction,
                long highestCycle,
                @Nullable Instant lastReadingAt,
                boolean historical,
                @Nullable Pace pace,
                Journal.State journal,
                Sequencer.State sequencer,
                UltrasonicTracker.State ultrasonic,
                LoadTracker.State load,
                CrackTracker.State crack,
                ConditionTracker.State condition) {
            this(
                    identity,
                    correction,
                    highestCycle,
                    lastReadingAt,
                    historical,
                    pace,
                    journal,
                    sequencer,
                    null,
                    null,
                    Map.of(
                            "ultrasonic",
                            ultrasonic,
                            "load",
                            load,
                            "crack",
                            crack,
                            "condition",
                            condition));
        }

        /**
         * @deprecated Use {@link #trackers}.
         */
        @Deprecated
        public UltrasonicTracker.State ultrasonic() {
            return (UltrasonicTracker.State) Objects.requireNonNull(trackers.get("ultrasonic"));
        }

        /**
         * @deprecated Use {@link #trackers}.
         */
        @Deprecated
        public LoadTracker.State load() {
            return (LoadTracker.State) Objects.requireNonNull(trackers.get("load"));
        }

        /**
         * @deprecated Use {@link #trackers}.
         */
        @Deprecated
        public CrackTracker.State crack() {
            return (CrackTracker.State) Objects.requireNonNull(trackers.get("crack"));
        }

        /**
         * @deprecated Use {@link #trackers}.
         */
        @Deprecated
        public ConditionTracker.State condition() {
            return (ConditionTracker.State) Objects.requireNonNull(trackers.get("condition"));
        }
    }

    private final Identity identity;
    private final TestPlan plan;
    private final Journal journal;
    private final Sequencer sequencer;
    private final Numbering numbering;
    private final Timing timing;
    private final Map<String, Tracker<?>> trackers = new LinkedHashMap<>();
    private final TrackedTest test = new View();
    private @Nullable TestEvent correction;
    private long highestCycle;
    private @Nullable Instant lastReadingAt;
    private boolean historical;

    private Instant now = Instant.EPOCH;

    private TestAnalysis(Identity identity, @Nullable State saved) {
        this(identity, saved, Trackers.ALL);
    }

    TestAnalysis(Identity identity, @Nullable State saved, List<TrackerKind<?>> kinds) {
        this.identity = identity;
        TestDefinition definition = identity.definition();
        plan = new TestPlan(definition, kinds);
        journal = new Journal(identity.id(), definition, saved == null ? null : saved.journal());
        sequencer =
                new Sequencer(
                        saved == null ? null : saved.sequencer(),
                        this::count,
                        journal,
                        this::lastCycle);
        numbering = new Numbering(saved == null ? null : saved.numbering());
        timing =
                new Timing(
                        saved == null ? null : saved.pace(), saved == null ? null : saved.timing());
        if (saved != null) {
            correction = saved.correction();
            highestCycle = saved.highestCycle();
            lastReadingAt = saved.lastReadingAt();
            historical = saved.historical();
        }
        Map<String, Object> states = saved == null ? Map.of() : saved.trackers();
        plan.trackers()
                .forEach(each -> trackers.put(each.state().name(), each.start(states, test)));
    }

    /**
     * Starts an analysis from the event that defines its test.
     *
     * @throws InvalidInputException if the event is not a usable definition
     */
    public static TestAnalysis start(String testId, TestEvent defining) {
        Require.that(defining.hasDefined(), "", "The test has not been defined.");
        Instant at = Events.instant(defining.getAcceptedAt());
        TestAnalysis analysis =
                new TestAnalysis(new Identity(testId, 1, defining.getDefined(), at), null);
        analysis.recordDefinition(defining, 1);
        return analysis;
    }

    public static TestAnalysis restore(State state) {
        return new TestAnalysis(state.identity(), state);
    }

    /**
     * Takes in the test's next event, and returns the alerts that it raises or clears. After a
     * corrected definition, the events belong to the next revision: see {@link #isSuperseded}.
     */
    public List<AlertEvent> apply(TestEvent event) {
        now = Events.instant(event.getAcceptedAt());
        journal.begin(now, event.getReadings().getHistorical());
        switch (event.getBodyCase()) {
            case READINGS -> {
                sequencer.accept(event.getReadings(), now);
                sequencer.giveUpOn(now.minus(Sequencer.WINDOW));
            }
            case TICK -> {
                sequencer.giveUpOn(now.minus(Sequencer.WINDOW));
                if (silenceDueAt().filter(due -> !due.isAfter(now)).isPresent()) {
                    stopReadings();
                }
            }
            case ENDED -> {
                if (!RelayedEnds.isOverruled(event, journal)) {
                    end(event.getEnded(), event.getActor());
                }
            }
            case SIBLINGS -> {} // Only trackers use it.
            case DEFINED -> {
                if (!TestPlan.of(event.getDefined()).definition().equals(plan.definition())) {
                    correction = event;
                }
            }
            case BODY_NOT_SET ->
                    throw new InvalidInputException("", "The event is of no known kind.");
        }
        journal.settle();
        trackers.values().forEach(tracker -> tracker.afterEvent(event, test, journal));
        journal.settle();
        return journal.takeAlerts();
    }

    public boolean hasEnded() {
        return journal.ending() != null;
    }

    /** Tells whether the definition has been corrected, so that {@link #reanalyse} is due. */
    public boolean isSuperseded() {
        return correction != null;
    }

    /** Begins the revision that follows this superseded one. */
    public Reanalysis reanalyse() {
        TestEvent event = Require.present("correction", correction);
        Identity next =
                new Identity(
                        identity.id(),
                        identity.revision() + 1,
                        event.getDefined(),
                        identity.definedAt());
        return new Reanalysis(new TestAnalysis(next, null), journal.state(), event);
    }

    /** Returns a copy of this superseded analysis that goes on as if it had not been corrected. */
    public TestAnalysis withoutCorrection() {
        TestEvent event = Require.present("correction", correction);
        TestAnalysis kept = restore(state());
        kept.correction = null;
        kept.journal.begin(Events.instant(event.getAcceptedAt()), false);
        kept.journal.record(
                "correction-not-applied",
                lastCycle(),
                "A corrected definition could not be applied.",
                event.getActor());
        return kept;
    }

    /**
     * Returns the time from which a {@code ClockTick} would end the wait for a missing batch, or
     * for the readings that would confirm the latest ones.
     */
    public Optional<Instant> tickDueAt() {
        Optional<Instant> gap = sequencer.waitingSince().map(since -> since.plus(Sequencer.WINDOW));
        return Stream.concat(gap.stream(), silenceDueAt().stream()).min(Comparator.naturalOrder());
    }

    public TestResult result() {
        TestResult.Builder result =
                TestResult.builder(
                                identity.id(),
                                identity.revision(),
                                identity.definition(),
                                identity.definedAt())
                        .state(journal.testState(), journal.ending())
                        .lastReading(lastReadingAt, historical)
                        .delivery(
                                sequencer.delivery(),
                                sequencer.applied(),
                                sequencer.readingsDigest())
                        .progress(lastCycle(), test.cyclesPerSecond())
                        .addWarnings(warnings())
                        .addWarnings(sequencer.warnings())
                        .addWarnings(numbering.warnings())
                        .addWarnings(timing.warnings())
                        .addWarnings(journal.warnings());
        trackers.values().forEach(tracker -> tracker.addResult(result, test));
        return result.build();
    }

    public TestCharts charts() {
        TestCharts.Builder charts = TestCharts.builder().timeline(journal.timeline());
        trackers.values().forEach(tracker -> tracker.addCharts(charts, test));
        return charts.build();
    }

    public State state() {
        Map<String, Object> states = new HashMap<>();
        trackers.forEach((name, tracker) -> states.put(name, tracker.state()));
        return new State(
                identity,
                correction,
                highestCycle,
                lastReadingAt,
                historical,
                timing.pace(),
                journal.state(),
                sequencer.state(),
                numbering.state(),
                timing.state(),
                states);
    }

    Journal journal() {
        return journal;
    }

    void recordDefinition(TestEvent event, int revision) {
        journal.begin(Events.instant(event.getAcceptedAt()), false);
        if (revision == 1) {
            journal.record("defined", 0, "The test was defined.", event.getActor());
        } else {
            String message = "The definition was corrected, which gave revision " + revision + ".";
            journal.record("revised", lastCycle(), message, event.getActor());
        }
    }

    private List<Warning> warnings() {
        String message =
                "The definition has been corrected, so revision "
                        + (identity.revision() + 1)
                        + " replaces this one once it has been computed.";
        return correction == null ? List.of() : List.of(new Warning("superseded", message));
    }

    private void count(ReadingBatch batch) {
        journal.begin(timing.dateOf(batch, now), batch.getHistorical());
        try {
            plan.check(batch);
        } catch (InvalidInputException e) {
            sequencer.setAside(
                    AlertType.BATCH_SET_ASIDE.id(), "", batch, String.valueOf(e.getMessage()));
            return;
        }

        long before = lastCycle();
        ReadingBatch tracked = track(numbering.renumber(batch, journal));
        lastReadingAt = now;
        historical = batch.getHistorical();
        timing.advance(tracked, now, lastCycle(), lastCycle() > before);
    }

    /** Hands a batch to the trackers, and returns it as they have translated it. */
    private ReadingBatch track(ReadingBatch batch) {
        batch.getPeaksList().forEach(reading -> reach(reading.getCycle()));
        batch.getTemperaturesList().forEach(reading -> reach(reading.getCycle()));
        ReadingBatch translated = batch;
        for (Tracker<?> tracker : trackers.values()) {
            translated = tracker.translate(translated, test, journal);
        }
        for (Tracker<?> tracker : trackers.values()) {
            tracker.track(translated, test, journal);
        }
        journal.endBatch();
        return translated;
    }

    private void end(TestEnd end, String actor) {
        sequencer.giveUpOn(Instant.MAX);
        stopReadings();
        // A rig that reports another outcome has the last word, and its readings page nobody.
        if (end.getOutcome() == TestEnd.Outcome.FAILURE && !end.hasReason()) {
            journal.settle();
        }
        journal.begin(now, end.getHistorical());
        TestEnd renumbered =
                end.hasCycle() && !end.hasReason()
                        ? end.toBuilder().setCycle(numbering.reported(end.getCycle())).build()
                        : end;
        journal.end(renumbered, lastCycle(), actor);
    }

    private Optional<Instant> silenceDueAt() {
        boolean isWaiting =
                numbering.holdsJump()
                        || trackers.values().stream().anyMatch(Tracker::awaitsReadings);
        return isWaiting ? Optional.ofNullable(timing.silentAt()) : Optional.empty();
    }

    private void stopReadings() {
        journal.begin(now, historical);
        numbering.release().forEach(this::track);
        trackers.values().forEach(tracker -> tracker.readingsStopped(test, journal));
    }

    private void reach(long cycle) {
        highestCycle = Math.max(highestCycle, cycle);
    }

    private long lastCycle() {
        long last = highestCycle;
        for (Tracker<?> tracker : trackers.values()) {
            last = Math.max(last, tracker.highestCycle());
        }
        return last;
    }

    /** This analysis as its trackers see it. */
    private final class View implements TrackedTest {
        @Override
        public TestState state() {
            return journal.testState();
        }

        @Override
        public TestResult.@Nullable Ending ending() {
            return journal.ending();
        }

        @Override
        public long lastCycle() {
            return TestAnalysis.this.lastCycle();
        }

        @Override
        public @Nullable Instant advancedAt() {
            return timing.advancedAt();
        }

        @Override
        public @Nullable Double cyclesPerSecond() {
            return timing.cyclesPerSecond();
        }

        @Override
        public Findings.@Nullable Finding failure(String cause) {
            StandingFailures.Failure failure = journal.failures().of(cause);
            return failure == null ? null : failure.finding();
        }

        @Override
        public long firstFailureCycle() {
            StandingFailures.Failure first = journal.failures().earliest();
            return first == null ? -1 : first.cycle();
        }

        @Override
        public long withdrawnFailures() {
            return journal.withdrawn();
        }

        @Override
        public <T extends Tracker<?>> T tracker(Class<T> type) {
            for (Tracker<?> tracker : trackers.values()) {
                if (type.isInstance(tracker)) {
                    return type.cast(tracker);
                }
            }
            throw new NoSuchElementException("The test has no " + type.getSimpleName());
        }
    }
}
