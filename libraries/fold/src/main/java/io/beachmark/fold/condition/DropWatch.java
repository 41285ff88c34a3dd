package io.beachmark.fold.condition;

import static io.beachmark.fold.tracking.Numbers.brief;

import io.beachmark.events.FailureCriteria;
import io.beachmark.events.Peak;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import io.beachmark.events.TestDefinition;
import io.beachmark.fold.condition.LoadSteps.Step;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Evidence;
import io.beachmark.fold.tracking.Findings.Finding;
import io.beachmark.fold.tracking.ThinnedSeries;
import io.beachmark.results.Series;
import io.beachmark.results.TestResult.Ending;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a stated drop of the stiffness or of the force range. One reading is enough to call the
 * failure, and later ones can withdraw it.
 */
final class DropWatch {
    private static final String FORCE_COLLAPSE = "force-collapse";
    private static final long DEFAULT_WINDOW = 1000;
    private static final double ROUND_OFF_PERCENT = 1e-9;

    /** The extremes of the samples that have come since the last full window. */
    record Window(@Nullable String channel, long samples, double low, double high) {}

    /**
     * What is known of the calls and of changes of load.
     *
     * @param stiffnessRangeKn the force range under which the stiffness has its reference
     * @param rampUntil until this cycle, a declared load is still being approached
     */
    record Calls(
            FailureCall.State stiffness,
            FailureCall.State force,
            List<Step> steps,
            LoadLevel.State level,
            SampleCycles.State samples,
            double stiffnessRangeKn,
            long rampUntil,
            @Nullable LoadCycle latest) {}

    record State(
            DropReference stiffness,
            DropReference force,
            DropReference sampleRange,
            Window window,
            @Nullable Double latestStiffness,
            Series stiffnessHistory,
            @Nullable Calls calls) {}

    private final FailureCriteria criteria;
    private final ThinnedSeries history;
    private final FailureCall stiffnessCall;
    private final FailureCall forceCall;
    private final LoadSteps steps;
    private final LoadLevel level;
    private final SampleCycles sampled;
    private DropReference stiffness = DropReference.NONE;
    private DropReference force = DropReference.NONE;
    private DropReference sampleRange = DropReference.NONE;
    private Window window;
    private @Nullable Double latestStiffness;
    private @Nullable LoadCycle latest;
    private double stiffnessRangeKn;
    private long rampUntil;

    /**
     * Starts a watch, or goes on from a saved state.
     *
     * @param ending with the cycles, where a test stands whose state was saved without its calls
     */
    DropWatch(
            TestDefinition definition,
            @Nullable State saved,
            @Nullable Ending ending,
            long cycles) {
        criteria = definition.getFailure();
        history = new ThinnedSeries(saved == null ? null : saved.stiffnessHistory());
        String channel =
                definition.getDamage().hasChannel() ? definition.getDamage().getChannel() : null;
        window = saved == null ? new Window(channel, 0, 0, 0) : saved.window();
        if (saved != null) {
            stiffness = saved.stiffness();
            force = saved.force();
            sampleRange = saved.sampleRange();
            latestStiffness = saved.latestStiffness();
        }
        Calls calls = saved == null ? null : saved.calls();
        stiffnessCall =
                new FailureCall(
                        StiffnessCollapse.CAUSE,
                        "stiffness",
                        1,
                        calls == null ? null : calls.stiffness());
        forceCall =
                new FailureCall(FORCE_COLLAPSE, "force", 1, calls == null ? null : calls.force());
        steps = new LoadSteps(calls == null ? null : calls.steps());
        level = new LoadLevel(calls == null ? null : calls.level());
        sampled = new SampleCycles(calls == null ? null : calls.samples(), cycles);
        stiffnessRangeKn = calls == null ? force.level() : calls.stiffnessRangeKn();
        if (calls == null) {
            stiffnessCall.adopt(ending);
            forceCall.adopt(ending);
        } else {
            rampUntil = calls.rampUntil();
            latest = calls.latest();
        }
    }

    void apply(ReadingBatch batch, Findings findings) {
        steps.declare(batch.getLoadStepsList());
        if (latest != null) {
            reachSteps(latest.cycle(), latest, findings);
        }
        for (Peak peak : batch.getPeaksList()) {
            LoadCycle cycle = LoadCycle.of(peak);
            if (cycle != null) {
                watch(cycle, findings);
            }
        }
        if (criteria.hasForceDropPercent()) {
            batch.getSamplesList().forEach(samples -> watch(samples, findings));
        }
    }

    /** Returns the causes that the stated criteria can find in the readings so far. */
    List<String> criteria() {
        List<String> causes = new ArrayList<>();
        if (criteria.hasForceDropPercent() && (force.level() > 0 || sampleRange.level() > 0)) {
            causes.add(FORCE_COLLAPSE);
        }
        if (criteria.hasStiffnessDropPercent() && stiffness.level() > 0) {
            causes.add(StiffnessCollapse.CAUSE);
        }
        return causes;
    }

    @Nullable Double stiffnessKnPerMm() {
        return latestStiffness;
    }

    @Nullable Double stiffnessDropPercent() {
        return latestStiffness == null ? null : stiffness.dropPercent(latestStiffness);
    }

    Series history() {
        return history.snapshot();
    }

    State state() {
        Calls calls =
                new Calls(
                        stiffnessCall.state(),
                        forceCall.state(),
                        steps.state(),
                        level.state(),
                        sampled.state(),
                        stiffnessRangeKn,
                        rampUntil,
                        latest);
        return new State(stiffness, force, sampleRange, window, latestStiffness, history(), calls);
    }

    private void watch(LoadCycle now, Findings findings) {
        reachSteps(now.cycle(), null, findings);
        latest = now;
        LoadCycle usual = level.usual();
        if (now.cycle() < rampUntil && usual != null && now.isNear(usual, LoadLevel.TOLERANCE)) {
            rampUntil = 0;
        }
        // A specimen that breaks in its first cycles must not become its own reference.
        boolean isBroken = forceCall.isOpen() && now.range() < force.level() / 50;
        if (now.cycle() >= rampUntil && !isBroken) {
            force = updated(force, now.cycle(), now.range());
        }
        checkForce(force, now.range(), "Kn", now.cycle(), findings);
        if (now.strokeMm() > 0 && Double.isFinite(now.stiffness())) {
            watchStiffness(now, usual, findings);
        }
        if (now.cycle() >= rampUntil
                && (criteria.hasForceDropPercent() || criteria.hasStiffnessDropPercent())) {
            followLevel(now, findings);
        }
    }

    private void watchStiffness(LoadCycle now, @Nullable LoadCycle usual, Findings findings) {
        double value = now.stiffness();
        latestStiffness = value;
        history.add((double) now.cycle(), value);
        // An idle rig's stiffness is noise over noise, and says nothing either way.
        if (usual != null && now.range() < usual.range() / 2 && Response.isUnloaded(now, usual)) {
            return;
        }
        if (force.level() > 2 * stiffnessRangeKn && !stiffness.fixed()) {
            stiffness = DropReference.NONE;
            stiffnessRangeKn = force.level();
            stiffnessCall.withdraw(now.cycle(), "the rig had not reached its load", findings);
        }
        stiffness = updated(stiffness, now.cycle(), value);
        if (!criteria.hasStiffnessDropPercent()) {
            return;
        }
        double drop = stiffness.dropPercent(value);
        double share = drop / criteria.getStiffnessDropPercent();
        if (!reaches(drop, criteria.getStiffnessDropPercent())) {
            stiffnessCall.notMet(now.cycle(), share, findings);
            return;
        }
        stiffnessCall.met(
                share,
                () ->
                        Finding.at(
                                now.cycle(),
                                "The stiffness fell by %s %% to %s kN/mm."
                                        .formatted(brief(drop), brief(value)),
                                new Evidence("stiffnessKnPerMm", value),
                                new Evidence("referenceStiffnessKnPerMm", stiffness.level()),
                                new Evidence("dropPercent", drop)),
                findings);
    }

    /** A steady lower load at the same stiffness is a load step that nobody declared. */
    private void followLevel(LoadCycle now, Findings findings) {
        LoadCycle usual = level.usual();
        if (usual == null || !level.isSettled() || now.isNear(usual, LoadLevel.TOLERANCE)) {
            level.accept(now);
            return;
        }
        level.depart(now);
        LoadCycle next = level.newLevel();
        boolean isAsStiff =
                next != null
                        && Math.abs(next.stiffness() / usual.stiffness() - 1) < LoadLevel.TOLERANCE;
        if (next != null && isAsStiff && next.range() < usual.range()) {
            forceCall.withdraw(
                    now.cycle(), "the specimen is as stiff as before under a lower load", findings);
            force = force.movedTo(next.range());
            level.adoptDeparted();
        } else if (level.isVariable() || (next != null && next.range() > usual.range())) {
            level.adoptDeparted();
        }
    }

    /**
     * Takes a new reference at the declared steps up to a cycle.
     *
     * @param carried the latest cycle, for steps that were declared after their readings had come
     */
    private void reachSteps(long cycle, @Nullable LoadCycle carried, Findings findings) {
        Step step = steps.reach(cycle);
        if (step == null || (carried != null && !step.isBorneOutBy(carried, true))) {
            return;
        }
        if (step.explains(forceCall)) {
            forceCall.withdraw(step.cycle(), "a load step was declared", findings);
        }
        LoadCycle usual = level.usual() == null ? latest : level.usual();
        LoadCycle expected =
                usual != null && usual.max() > 0 && step.statesForce()
                        ? step.appliedTo(usual)
                        : null;
        force = expected == null ? DropReference.NONE : force.movedTo(expected.range());
        stiffnessRangeKn = Math.max(stiffnessRangeKn, force.level());
        rampUntil = expected == null ? 0 : step.cycle() + LoadLevel.RAMP_CYCLES;
        level.restart(expected);
        sampleRange = DropReference.NONE;
        window = new Window(window.channel(), 0, 0, 0);
    }

    private void watch(Samples samples, Findings findings) {
        String channel = window.channel() == null ? samples.getChannel() : window.channel();
        if (!channel.equals(samples.getChannel())) {
            return;
        }
        long size = criteria.hasWindowSamples() ? criteria.getWindowSamples() : DEFAULT_WINDOW;
        long seen = window.samples();
        double low = window.low();
        double high = window.high();
        for (int i = 0; i < samples.getValuesCount(); i++) {
            double value = samples.getValues(i);
            if (Double.isNaN(value)) {
                continue;
            }
            sampled.add(value, Double.NaN);
            low = seen == 0 ? value : Math.min(low, value);
            high = seen == 0 ? value : Math.max(high, value);
            if (++seen == size) {
                endWindow(high - low, findings);
                seen = 0;
            }
        }
        window = new Window(channel, seen, low, high);
    }

    /** The window in which a step falls has both loads, so the reference starts after it. */
    private void endWindow(double range, Findings findings) {
        sampleRange = sampleRange.including(range);
        checkForce(sampleRange, range, "", sampled.cycles(), findings);
        if (latest == null) {
            reachSteps(sampled.cycles(), null, findings);
        }
    }

    private void checkForce(
            DropReference reference, double range, String unit, long cycle, Findings findings) {
        if (!criteria.hasForceDropPercent()) {
            return;
        }
        double drop = reference.dropPercent(range);
        double share = drop / criteria.getForceDropPercent();
        if (!reaches(drop, criteria.getForceDropPercent())) {
            forceCall.notMet(cycle, share, findings);
            return;
        }
        forceCall.met(
                share,
                () ->
                        Finding.at(
                                cycle,
                                "The force range fell by " + brief(drop) + " %.",
                                new Evidence("range" + unit, range),
                                new Evidence("referenceRange" + unit, reference.level()),
                                new Evidence("dropPercent", drop)),
                findings);
    }

    private DropReference updated(DropReference reference, long cycle, double value) {
        if (!criteria.hasReferenceCycle()) {
            return reference.including(value);
        }
        return cycle >= criteria.getReferenceCycle() ? reference.fixedAt(value) : reference;
    }

    private static boolean reaches(double drop, double limit) {
        return drop > 0 && drop >= limit - ROUND_OFF_PERCENT;
    }
}
