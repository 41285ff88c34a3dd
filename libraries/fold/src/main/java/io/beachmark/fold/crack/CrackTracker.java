package io.beachmark.fold.crack;

import io.beachmark.events.AlertRaised;
import io.beachmark.events.CrackCorrection;
import io.beachmark.events.CrackReading;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.SiblingCurve;
import io.beachmark.events.SiblingNews;
import io.beachmark.events.TestEvent;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.fold.tracking.TrackedTest;
import io.beachmark.fold.tracking.Tracker;
import io.beachmark.mechanics.Warning;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.CrackGrowthResult;
import io.beachmark.results.Forecast;
import io.beachmark.results.Kinship;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestState;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a test's cracks.
 *
 * <p>Its state is what it was told. Flags, rates, fits and the forecast are worked out from that
 * when asked for, so a late reading or a correction changes the whole evaluation.
 */
public final class CrackTracker implements Tracker<CrackTracker.State> {
    /** The cause of a failure that this tracker finds. */
    public static final String CRITICAL_LENGTH = "critical-length";

    private static final State EMPTY =
            new State(
                    new Logbook.State(0, 0, List.of(), List.of(), List.of()),
                    new LoadHistory.State(List.of(), 0),
                    Map.of(),
                    new PastForecasts.State(List.of(), 0),
                    SiblingNews.getDefaultInstance());

    /** What a tracker remembers. */
    public record State(
            Logbook.State logbook,
            LoadHistory.State loads,
            Map<String, Long> initiations,
            PastForecasts.State forecasts,
            SiblingNews siblings) {}

    /** A forecast, or the lack of one, after so many changes of load. */
    private record Computed(int loadChanges, Optional<LiveForecast> liveForecast) {}

    private final CrackPlan plan;
    private final Logbook logbook;
    private final LoadHistory loads;
    private final Initiations initiations;
    private final PastForecasts forecasts;
    private final SiblingCurves siblings;
    private @Nullable List<Crack> cracks;
    private @Nullable List<CrackEvaluation> evaluations;
    private @Nullable Computed computed;

    /** Starts a tracker, or goes on from what {@link #state} returned. */
    public CrackTracker(CrackPlan plan, @Nullable State saved) {
        this.plan = plan;
        State state = saved == null ? EMPTY : saved;
        logbook = new Logbook(plan, state.logbook());
        loads = new LoadHistory(plan.body().load(), state.loads());
        initiations = new Initiations(plan, state.initiations());
        forecasts = new PastForecasts(plan.failureLengthMm(), state.forecasts());
        siblings = new SiblingCurves(plan, state.siblings());
    }

    @Override
    public void track(ReadingBatch batch, TrackedTest test, Findings findings) {
        if (apply(batch, findings)) {
            findings.revokeFailure(CRITICAL_LENGTH);
        }
    }

    @Override
    public void afterEvent(TestEvent event, TrackedTest test, Findings findings) {
        if (event.hasSiblings()) {
            learn(event.getSiblings());
        }
        watch(progress(test), event.getReadings(), findings);
    }

    @Override
    public void addResult(TestResult.Builder result, TrackedTest test) {
        Progress progress = progress(test);
        result.crackGrowth(result(progress)).addWarnings(warnings(progress));
    }

    @Override
    public void addCharts(TestCharts.Builder charts, TrackedTest test) {
        charts.crack(charts(progress(test))).kinship(kinship(test.state(), test.ending()));
    }

    /**
     * Records a batch's load steps and crack readings, and reports the earliest that means failure.
     *
     * @return whether a correction has taken away the reading that meant failure until now
     */
    public boolean apply(ReadingBatch batch, Findings findings) {
        Optional<Long> failedAt = logbook.earliestBreach().map(Logbook.Breach::cycle);
        if (batch.getLoadStepsCount() > 0) {
            loads.add(batch.getLoadStepsList());
            batch.getLoadStepsList()
                    .forEach(
                            step ->
                                    findings.note(
                                            "load-step",
                                            step.getCycle(),
                                            LoadHistory.describe(step)));
            changed();
        }
        boolean mayInitiate = false;
        for (CrackReading reading : batch.getCracksList()) {
            double lengthMm = logbook.enter(reading, batch.getSource(), findings).orElse(0);
            changed();
            mayInitiate |= initiations.isAffectedBy(reading, lengthMm);
            if (reading.hasCorrection()) {
                CrackCorrection correction = reading.getCorrection();
                forecasts.retractFrom(
                        correction.hasCycle() ? correction.getCycle() : reading.getCycle());
            }
            if (forecasts.isDue(lengthMm)) {
                forecasts.add(lengthMm, liveForecast(reading.getCycle()));
            }
        }
        if (mayInitiate) {
            initiations.review(cracks(), findings);
        }
        Optional<Logbook.Breach> breach = logbook.earliestBreach();
        if (breach.map(Logbook.Breach::cycle).equals(failedAt)) {
            return false;
        }
        breach.ifPresent(each -> findings.fail(CRITICAL_LENGTH, failure(each)));
        return failedAt.isPresent() && corrects(batch);
    }

    /** Takes in the curves of finished tests. A repeat changes nothing. */
    public void learn(SiblingNews news) {
        siblings.learn(news);
        computed = null;
    }

    /**
     * Raises the alert once failure is near. It stays until the test ends, unless a correction
     * shows that it was false.
     *
     * @param progress absent once the test has ended
     * @param batch the readings of the event that has just been applied, if it had any
     */
    public void watch(@Nullable Progress progress, ReadingBatch batch, Findings findings) {
        if (!plan.forecast().hasAlertWithinMinutes() && !plan.forecast().hasAlertWithinCycles()) {
            return;
        }
        Optional<Findings.Finding> near =
                progress == null
                        ? Optional.empty()
                        : liveForecast(progress.cycle()).flatMap(live -> live.imminence(progress));
        if (near.isPresent()) {
            findings.raise(LiveForecast.ALERT, "", AlertRaised.Severity.WARNING, near.get());
        } else if (progress == null || corrects(batch)) {
            findings.clear(LiveForecast.ALERT, "");
        }
    }

    /** Returns the highest cycle of a reading that stands, or 0. */
    @Override
    public long highestCycle() {
        return logbook.highestCycle();
    }

    /**
     * Returns the cracks' present state, or null while there is no reading.
     *
     * @param progress absent once the test has ended
     */
    public @Nullable CrackGrowthResult result(@Nullable Progress progress) {
        if (cracks().isEmpty()) {
            return null;
        }
        Forecast forecast =
                progress == null
                        ? null
                        : liveForecast(progress.cycle())
                                .map(live -> live.forecast(progress))
                                .orElse(null);
        return evaluations().get(0).result(logbook.received(), evaluations(), forecast);
    }

    /** Returns the readings, rates and forecasts, or null while there is no reading. */
    public @Nullable CrackCharts charts(@Nullable Progress progress) {
        if (cracks().isEmpty()) {
            return null;
        }
        CrackEvaluation longest = evaluations().get(0);
        return new CrackCharts(
                readings(),
                longest.secant(),
                longest.polynomial(),
                progress == null
                        ? List.of()
                        : liveForecast(progress.cycle())
                                .map(live -> live.model().band())
                                .orElse(List.of()),
                forecasts.state().entries());
    }

    /** Returns what the test knows of its siblings and, once it has ended, what it offers them. */
    public Kinship kinship(TestState state, TestResult.@Nullable Ending ending) {
        Optional<SiblingCurve> curve =
                ending == null || cracks().isEmpty()
                        ? Optional.empty()
                        : siblings.offer(
                                cracks().get(0),
                                loads,
                                state == TestState.FAILED ? ending.cycle() : null);
        return new Kinship(curve.orElse(null), siblings.known());
    }

    public List<Warning> warnings(@Nullable Progress progress) {
        if (cracks().isEmpty()) {
            return List.of();
        }
        List<Warning> warnings = CrackWarnings.of(plan, evaluations().get(0), readings(), logbook);
        if (progress != null) {
            liveForecast(progress.cycle())
                    .ifPresent(live -> warnings.addAll(live.warnings(progress)));
        }
        return List.copyOf(warnings);
    }

    @Override
    public State state() {
        return new State(
                logbook.state(),
                loads.state(),
                initiations.state(),
                forecasts.state(),
                siblings.state());
    }

    private List<CrackCharts.Reading> readings() {
        Stream<CrackCharts.Reading> standing =
                cracks().stream()
                        .flatMap(crack -> crack.faces().stream())
                        .flatMap(face -> face.flagged(plan).stream());
        return Stream.concat(standing, logbook.superseded().stream())
                .sorted(Comparator.comparingLong(CrackCharts.Reading::cycle))
                .toList();
    }

    private void changed() {
        cracks = null;
        evaluations = null;
        computed = null;
    }

    private List<Crack> cracks() {
        if (cracks == null) {
            cracks = logbook.cracks();
        }
        return cracks;
    }

    private List<CrackEvaluation> evaluations() {
        if (evaluations == null) {
            evaluations =
                    cracks().stream()
                            .map(crack -> new CrackEvaluation(plan, loads, crack))
                            .toList();
        }
        return evaluations;
    }

    private Optional<LiveForecast> liveForecast(long cycle) {
        long reached = Math.max(cycle, highestCycle());
        int loadChanges = loads.changesUpTo(reached).size();
        if (computed == null || computed.loadChanges() != loadChanges) {
            computed =
                    new Computed(
                            loadChanges, LiveForecast.of(plan, cracks(), loads, siblings, reached));
        }
        return computed.liveForecast();
    }

    /** Returns how far the test has got, while it is running and has readings. */
    private static @Nullable Progress progress(TrackedTest test) {
        Instant at = test.advancedAt();
        return at == null || test.ending() != null
                ? null
                : new Progress(test.lastCycle(), at, test.cyclesPerSecond());
    }

    private static boolean corrects(ReadingBatch batch) {
        return batch.getCracksList().stream().anyMatch(CrackReading::hasCorrection);
    }

    private Findings.Finding failure(Logbook.Breach breach) {
        String where = breach.site().words();
        String limit =
                plan.criticalLengthMm() == null
                        ? "the specimen is broken through at"
                        : "the critical length is";
        return Findings.Finding.at(
                breach.cycle(),
                "%s reached %s mm; %s %s mm."
                        .formatted(
                                Character.toUpperCase(where.charAt(0)) + where.substring(1),
                                Numbers.brief(breach.lengthMm()),
                                limit,
                                Numbers.brief(plan.failureLengthMm())),
                new Findings.Evidence("lengthMm", breach.lengthMm()),
                new Findings.Evidence("criticalLengthMm", plan.failureLengthMm()));
    }
}
