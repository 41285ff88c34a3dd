package io.beachmark.fold;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.Events;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEvent;
import io.beachmark.fold.condition.ConditionTracker;
import io.beachmark.fold.crack.CrackTracker;
import io.beachmark.fold.crack.Progress;
import io.beachmark.fold.load.LoadTracker;
import io.beachmark.fold.sequence.Sequencer;
import io.beachmark.fold.ultrasonic.UltrasonicTracker;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import java.time.Instant;
import java.util.List;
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

    /** All that an analysis knows. Its size is bounded, however long the test runs. */
    public record State(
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
            ConditionTracker.State condition) {}

    private final Identity identity;
    private final TestPlan plan;
    private final Journal journal;
    private final Sequencer sequencer;
    private final UltrasonicTracker ultrasonic;
    private final LoadTracker load;
    private final CrackTracker crack;
    private final ConditionTracker condition;
    private @Nullable TestEvent correction;
    private long highestCycle;
    private @Nullable Instant lastReadingAt;
    private boolean historical;
    private @Nullable Pace pace;
    private Instant now = Instant.EPOCH;

    private TestAnalysis(Identity identity, @Nullable State saved) {
        this.identity = identity;
        TestDefinition definition = identity.definition();
        plan = TestPlan.of(definition);
        journal = new Journal(identity.id(), definition, saved == null ? null : saved.journal());
        ultrasonic =
                new UltrasonicTracker(plan.ultrasonic(), saved == null ? null : saved.ultrasonic());
        load = new LoadTracker(plan.load(), saved == null ? null : saved.load());
        crack = new CrackTracker(plan.crack(), saved == null ? null : saved.crack());
        condition =
                new ConditionTracker(
                        plan.ultrasonic().withLimits(), saved == null ? null : saved.condition());
        sequencer =
                new Sequencer(
                        saved == null ? null : saved.sequencer(),
                        this::count,
                        journal,
                        this::lastCycle);
        if (saved != null) {
            correction = saved.correction();
            highestCycle = saved.highestCycle();
            lastReadingAt = saved.lastReadingAt();
            historical = saved.historical();
            pace = saved.pace();
        }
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
            case TICK -> sequencer.giveUpOn(now.minus(Sequencer.WINDOW));
            case ENDED -> {
                sequencer.giveUpOn(Instant.MAX);
                journal.begin(now, event.getEnded().getHistorical());
                journal.end(event.getEnded(), lastCycle(), event.getActor());
            }
            case SIBLINGS -> crack.learn(event.getSiblings());
            case DEFINED -> {
                if (!TestPlan.of(event.getDefined()).definition().equals(plan.definition())) {
                    correction = event;
                }
            }
            case BODY_NOT_SET ->
                    throw new InvalidInputException("", "The event is of no known kind.");
        }
        crack.watch(progress(), event.getReadings(), journal);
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

    /** Returns the time from which a {@code ClockTick} would end the wait for a missing batch. */
    public Optional<Instant> tickDueAt() {
        return sequencer.waitingSince().map(since -> since.plus(Sequencer.WINDOW));
    }

    public TestResult result() {
        return new TestResult(
                identity.id(),
                identity.revision(),
                journal.testState(),
                identity.definition().getSimulated(),
                identity.definition(),
                identity.definedAt(),
                lastReadingAt,
                historical,
                journal.ending(),
                sequencer.applied(),
                sequencer.delivery(),
                load.hasLoads() ? load.cycles() : (double) lastCycle(),
                lastCycle(),
                pace == null ? null : pace.cyclesPerSecond(),
                load.counting(),
                load.damage(),
                crack.result(progress()),
                condition.result(),
                ultrasonic.result(journal.testState(), journal.ending()),
                Stream.of(
                                warnings(),
                                sequencer.warnings(),
                                ultrasonic.warnings(journal.testState(), journal.ending()),
                                load.warnings(),
                                crack.warnings(progress()))
                        .flatMap(List::stream)
                        .toList(),
                sequencer.readingsDigest());
    }

    public TestCharts charts() {
        return new TestCharts(
                load.charts(),
                crack.charts(progress()),
                crack.kinship(journal.testState(), journal.ending()),
                condition.temperatureHistory(),
                condition.frequencyHistory(),
                condition.stiffnessHistory(),
                ultrasonic.stressHistory(),
                load.hypothesisHistories(),
                journal.timeline());
    }

    public State state() {
        return new State(
                identity,
                correction,
                highestCycle,
                lastReadingAt,
                historical,
                pace,
                journal.state(),
                sequencer.state(),
                ultrasonic.state(),
                load.state(),
                crack.state(),
                condition.state());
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
        Instant at = batch.hasMeasuredAt() ? Events.instant(batch.getMeasuredAt()) : now;
        journal.begin(at, batch.getHistorical());
        try {
            plan.check(batch);
        } catch (InvalidInputException e) {
            sequencer.setAside("batch-set-aside", "", batch, String.valueOf(e.getMessage()));
            return;
        }

        batch.getPeaksList().forEach(reading -> reach(reading.getCycle()));
        batch.getTemperaturesList().forEach(reading -> reach(reading.getCycle()));
        ReadingBatch plain = ultrasonic.apply(batch, (long) load.cycles(), journal);
        load.apply(plain, journal);
        if (crack.apply(batch, journal)) {
            journal.revokeFailure(CrackTracker.CRITICAL_LENGTH);
        }
        condition.apply(plain, (long) load.cycles(), journal);
        journal.settleFailure();
        lastReadingAt = now;
        historical = batch.getHistorical();
        pace = pace == null ? Pace.start(at, lastCycle()) : pace.reached(at, lastCycle());
    }

    private void reach(long cycle) {
        highestCycle = Math.max(highestCycle, cycle);
    }

    private long lastCycle() {
        return Math.max(Math.max(highestCycle, crack.highestCycle()), (long) load.cycles());
    }

    /** Returns how far the test has got, while it is running and has readings. */
    private @Nullable Progress progress() {
        return pace == null || journal.ending() != null
                ? null
                : new Progress(lastCycle(), pace.latest().at(), pace.cyclesPerSecond());
    }
}
