package io.beachmark.fold.condition;

import static io.beachmark.fold.tracking.Numbers.count;

import io.beachmark.events.AlertRaised.Severity;
import io.beachmark.events.AlertType;
import io.beachmark.events.TestDefinition;
import io.beachmark.fold.condition.FailureResult.Control;
import io.beachmark.fold.condition.FailureResult.Phase;
import io.beachmark.fold.condition.LoadSteps.Step;
import io.beachmark.fold.condition.StableTrend.Line;
import io.beachmark.fold.condition.StiffnessCollapse.Fall;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Finding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Calls failure with nothing to tune. It follows the load that the test usually has, decides for
 * each cycle that falls short whether the rig or the specimen is the cause, and hands it to the
 * criteria that the readings allow. See docs/methods/failure.md.
 */
final class AutomaticWatch {
    /** When the rig stops, this share of a criterion's limit is enough. */
    static final double AT_STOP = 0.4;

    private static final double PEAK_DROP_PERCENT = 25;

    /** A peak this far below its trend is on its way down, and no longer the usual load. */
    private static final double SINKING = 0.05;

    /** With force alone, a sudden fall must reach this share not to be taken for a load step. */
    private static final double SUDDEN_FALL = 0.5;

    /** After so many unexplained falls that passed, the load is taken to vary by design. */
    private static final int VARIED = 3;

    /** A specimen that goes on for this share of its life has outlived an early sign. */
    private static final double OUTLIVED = 0.1;

    private static final long FEWEST_OUTLIVED_CYCLES = 100;

    /** A pause that lasts for so many readings or counted cycles raises an alert. */
    private static final int LONG_PAUSE_READINGS = 3000;

    private static final long LONG_PAUSE_CYCLES = 10_000;

    /** A sign that is not yet a failure, but becomes one if the rig stops on it. */
    record Sign(String cause, Finding finding) {}

    /**
     * What the watch knows.
     *
     * @param stoppedOn the cause of a failure that rests on the rig's having stopped
     * @param mirrored the test is in compression, which is then taken as positive
     * @param rigCycles the successive cycles in which the rig has asked for less
     * @param recoveries how often the force alone has fallen and come back
     * @param rampUntil until this cycle, a declared load is still being approached
     */
    record State(
            LoadLevel.State level,
            StableTrend.State trend,
            Separation.State separation,
            PeakDrop.State peak,
            StiffnessCollapse.State stiffness,
            FrequencyDrop.State frequency,
            ControlMode.State control,
            @Nullable Sign sign,
            @Nullable String stoppedOn,
            boolean mirrored,
            boolean loadLost,
            int rigCycles,
            int recoveries,
            long rampUntil) {}

    private final boolean watchesPeak;
    private final boolean watchesStiffness;
    private final boolean watchesFrequency;
    private final long runOutCycles;
    private final LoadLevel level;
    private final StableTrend trend;
    private final Separation separation;
    private final PeakDrop peak;
    private final StiffnessCollapse stiffness;
    private final FrequencyDrop frequency;
    private final ControlMode control;
    private @Nullable Sign sign;
    private @Nullable String stoppedOn;
    private boolean mirrored;
    private boolean loadLost;

    private int rigCycles;
    private int recoveries;
    private long rampUntil;

    /** A criterion that the definition states takes the place of the automatic one of its kind. */
    AutomaticWatch(TestDefinition definition, @Nullable State saved) {
        // A crack is grown on purpose there, and the load is often shed as it grows.
        boolean hasCriticalLength = definition.getCrackGrowth().hasCriticalLengthMm();
        boolean growsCrack = hasCriticalLength || definition.getCrackGrowth().hasGeometry();
        watchesPeak = !growsCrack && !definition.getFailure().hasPeakDropPercent();
        watchesStiffness = !hasCriticalLength && !definition.getFailure().hasStiffnessDropPercent();
        watchesFrequency = !growsCrack && !definition.getLimits().hasMinFrequencyHz();
        runOutCycles = definition.hasRunOutCycles() ? definition.getRunOutCycles() : Long.MAX_VALUE;
        level = new LoadLevel(saved == null ? null : saved.level());
        trend = new StableTrend(saved == null ? null : saved.trend());
        separation = new Separation(saved == null ? null : saved.separation());
        peak = new PeakDrop(PEAK_DROP_PERCENT, saved == null ? null : saved.peak());
        stiffness = new StiffnessCollapse(saved == null ? null : saved.stiffness());
        frequency = new FrequencyDrop(saved == null ? null : saved.frequency());
        control = new ControlMode(saved == null ? null : saved.control());
        if (saved != null) {
            sign = saved.sign();
            stoppedOn = saved.stoppedOn();
            mirrored = saved.mirrored();
            loadLost = saved.loadLost();

            rigCycles = saved.rigCycles();
            recoveries = saved.recoveries();
            rampUntil = saved.rampUntil();
        }
    }

    void watch(LoadCycle logged, Findings findings) {
        LoadCycle now = mirrored ? logged.mirrored() : logged;
        LoadCycle usual = level.usual();
        sign = null;
        if (stoppedOn != null) {
            call(stoppedOn).withdraw(now.cycle(), "the test went on", findings);
            stoppedOn = null;
        }
        if (usual == null) {
            settle(now);
            return;
        }
        boolean mayBeRig = (rigCycles > 0 && level.hadFaded(0)) || now.cycle() >= runOutCycles;
        boolean isSeparated = separation.watch(now, usual, level, mayBeRig, findings);
        if (level.isSettled()) {
            judge(now, usual, isSeparated, findings);
        } else if (!isSeparated && !separation.call().isOpen()) {
            settle(now);
        } else {
            level.depart(now);
            followRig(now, usual, findings);
        }
        reviewEarlySigns(now.cycle(), findings);
        watchPause(now.cycle(), findings);
    }

    void watchFrequency(long cycle, double hertz, Findings findings) {
        if (watchesFrequency && rigCycles == 0) {
            frequency.watch(cycle, hertz, findings);
            reviewEarlySigns(cycle, findings);
        }
    }

    /**
     * Begins anew at a declared load step.
     *
     * @param isInKn whether the cycles can be compared with the step's force
     * @param isConfirmed whether the specimen carries the declared load, as far as is known
     */
    void restart(Step step, boolean isInKn, boolean isConfirmed, Findings findings) {
        for (FailureCall call : calls()) {
            if (isConfirmed && step.explains(call)) {
                call.withdraw(step.cycle(), "a load step was declared", findings);
            }
        }
        LoadCycle usual = level.usual();
        LoadCycle expected =
                usual != null && isInKn && !mirrored && step.statesForce()
                        ? step.appliedTo(usual)
                        : null;
        level.restart(expected);
        rampUntil = expected == null ? 0 : step.cycle() + LoadLevel.RAMP_CYCLES;
        beginLevel(step.cycle());
        frequency.restart(step.cycle());
    }

    /** Takes what has been seen as enough, since no more will come. */
    void stop(Findings findings) {
        if (sign != null && calls().stream().noneMatch(FailureCall::isOpen)) {
            call(sign.cause()).callAt(sign.finding(), findings);
            stoppedOn = sign.cause();
        }
        sign = null;
        frequency.stop(findings);
        confirm(findings);
    }

    /** Calls the failures that wait for their second or third reading. */
    void confirm(Findings findings) {
        calls().forEach(call -> call.confirm(findings));
        reviewEarlySigns(0, findings);
    }

    boolean isPending() {
        return sign != null
                || frequency.isPending()
                || calls().stream().anyMatch(FailureCall::isPending);
    }

    Phase phase() {
        if (!level.isSettled() && level.usual() != null) {
            return Phase.SETTLING;
        }
        return rigCycles >= FailureCall.SUCCESSIVE ? Phase.PAUSED : Phase.WATCHING;
    }

    Control control() {
        if (peak.call().isCalled() && !stiffness.call().isCalled()) {
            return Control.DISPLACEMENT_OR_STRAIN;
        }
        return stiffness.call().isCalled() ? Control.FORCE : control.mode();
    }

    /** Returns the causes that the readings so far let it find. */
    List<String> criteria() {
        List<String> criteria = new ArrayList<>();
        LoadCycle usual = level.usual();
        if (usual != null) {
            criteria.add(PeakDrop.SEPARATION);
            if (watchesPeak && level.isSettled()) {
                criteria.add(PeakDrop.CAUSE);
            }
            if (watchesStiffness && level.isSettled() && usual.stiffness() > 0) {
                criteria.add(StiffnessCollapse.CAUSE);
            }
        }
        if (frequency.hasReadings()) {
            criteria.add(FrequencyDrop.CAUSE);
        }
        return criteria;
    }

    State state() {
        return new State(
                level.state(),
                trend.state(),
                separation.state(),
                peak.state(),
                stiffness.state(),
                frequency.state(),
                control.state(),
                sign,
                stoppedOn,
                mirrored,
                loadLost,
                rigCycles,
                recoveries,
                rampUntil);
    }

    private List<FailureCall> calls() {
        return List.of(separation.call(), peak.call(), stiffness.call(), frequency.call());
    }

    /** A break that looks like a pause must not pass in silence. */
    private void watchPause(long cycle, Findings findings) {
        boolean isLong =
                rigCycles >= LONG_PAUSE_READINGS
                        || (rigCycles >= FailureCall.SUCCESSIVE
                                && cycle - level.departedAt() >= LONG_PAUSE_CYCLES);
        if (isLong && level.hadFaded(0) && calls().stream().noneMatch(FailureCall::isCalled)) {
            String message =
                    "The rig has not reached its load since cycle %s. That looks like a pause, but check the specimen."
                            .formatted(count(level.departedAt()));
            findings.raise(AlertType.LOAD_LOST, "", Severity.WARNING, Finding.at(cycle, message));
            loadLost = true;
        } else if (loadLost && level.departed().isEmpty()) {
            findings.clear(AlertType.LOAD_LOST, "");
            loadLost = false;
        }
    }

    private FailureCall call(String cause) {
        return calls().stream().filter(each -> each.cause().equals(cause)).findAny().orElseThrow();
    }

    private void settle(LoadCycle now) {
        LoadCycle expected = level.usual();
        if (now.cycle() < rampUntil && expected != null) {
            level.depart(now);
            if (!now.isNear(expected, LoadLevel.TOLERANCE) && !level.hasLevelledOff()) {
                return;
            }
            rampUntil = 0;
        }
        level.accept(now);
        rigCycles = 0;
        List<LoadCycle> settled = List.copyOf(level.recent());
        if (settled.size() >= FailureCall.SUCCESSIVE && isCompressive(settled) != mirrored) {
            mirrored = !mirrored;
            level.restart(null);
            settled.forEach(each -> level.accept(each.mirrored()));
        }
        if (!level.isSettled()) {
            return;
        }
        // Only a load that was long in settling needs a trend that counts from then.
        long from = settled.get(0).cycle();
        beginLevel(from - trend.origin() > FailureCall.SUCCESSIVE ? from : trend.origin() + 1);
        level.recent().forEach(each -> trend.add(each.cycle(), each.max(), null));
    }

    private boolean isCompressive(List<LoadCycle> cycles) {
        LoadCycle logged =
                mirrored ? LoadCycle.median(cycles).mirrored() : LoadCycle.median(cycles);
        return logged.max() < -logged.min() / 5;
    }

    private void beginLevel(long cycle) {
        trend.restart(cycle);
        stiffness.restart(cycle);
        control.restart();
        separation.restart();
        rigCycles = 0;
        sign = null;
    }

    /** Judges a cycle of a load that has settled. */
    private void judge(LoadCycle now, LoadCycle usual, boolean isSeparated, Findings findings) {
        Fall fall = watchesStiffness && !isSeparated ? stiffness.fall(now, level) : Fall.NONE;
        Line line = trend.lineFor(now.cycle(), null);
        double stable = line == null ? usual.max() : line.at(now.cycle());
        double drop = stable > 0 ? 1 - now.max() / stable : 0;
        boolean isSound = fall.share() < 1 && !isSeparated;
        boolean isNear = now.isNear(usual, LoadLevel.TOLERANCE);
        boolean isUsual = isSound && isNear && (line == null || drop < SINKING);
        boolean wasSinking = !level.departed().isEmpty();
        if (!isUsual) {
            level.depart(now);
        }
        Response response = isUsual ? Response.RIG : response(now, usual);
        boolean isBlamed = isBlamed(response, drop, now.cycle());

        watchStiffness(now, fall, isSeparated, !isUsual && response == Response.RIG, findings);
        watchPeak(now, line, isBlamed, isSeparated, findings);
        boolean hasPeakFallen =
                watchesPeak
                        && line != null
                        && isBlamed
                        && 100 * drop >= AT_STOP * PEAK_DROP_PERCENT
                        && (response == Response.SPECIMEN || wasSinking);
        Finding recoil = now.stroke() == null && !wasSinking ? Separation.recoil(now, usual) : null;
        Finding yielded = watchesStiffness && !isSeparated ? stiffness.atStop(now, fall) : null;
        if (yielded != null) {
            sign = new Sign(StiffnessCollapse.CAUSE, yielded);
        } else if (hasPeakFallen) {
            sign =
                    new Sign(
                            PeakDrop.CAUSE,
                            PeakDrop.finding(now, stable, AT_STOP * PEAK_DROP_PERCENT));
        } else if (recoil != null) {
            sign = new Sign(PeakDrop.SEPARATION, recoil);
        }

        boolean isLower = now.range() < usual.range() && drop > -SINKING;
        boolean hasSoftened =
                isSound && isLower && line != null && drop < SINKING && response != Response.RIG;
        if (isUsual || hasSoftened || (isNear && !isSeparated && stiffness.call().isCalled())) {
            keepAsUsual(now);
            return;
        }
        boolean isRigs = response == Response.RIG && isLower && !isSeparated;
        rigCycles = isRigs ? Math.min(rigCycles + 1, LONG_PAUSE_READINGS) : 0;
        boolean isSinking = response != Response.RIG && !isSeparated && drop > 0;
        if (isSinking && (isBlamed || !level.leftSuddenly())) {
            trend.add(now.cycle(), now.max(), null);
        }
        followRig(now, usual, findings);
    }

    private void watchStiffness(
            LoadCycle now, Fall fall, boolean isSeparated, boolean isRigs, Findings findings) {
        if (isSeparated) {
            stiffness.call().metAgain(1);
        } else if (watchesStiffness && (!isRigs || fall.share() > 0)) {
            stiffness.watch(now, fall, findings);
        } else {
            stiffness.call().dismiss();
        }
    }

    /** A cycle in which another criterion is met begins no drop of the peak. */
    private void watchPeak(
            LoadCycle now,
            @Nullable Line line,
            boolean isBlamed,
            boolean isSeparated,
            Findings findings) {
        if (!watchesPeak) {
            return;
        }
        FailureCall call = peak.call();
        boolean wasCalled = call.isCalled();
        boolean begins = isBlamed && !isSeparated && !stiffness.call().isOpen();
        peak.watch(now, line, call.isOpen() ? isBlamed || isSeparated : begins, findings);
        if (wasCalled && !call.isCalled() && now.stroke() == null) {
            recoveries = VARIED;
        }
    }

    /**
     * A fall over hundreds of cycles is no ramp, so force alone does not put it down to the rig.
     */
    private Response response(LoadCycle now, LoadCycle usual) {
        Response response = Response.of(now, usual);
        if (response == Response.UNCLEAR && rigCycles > 0 && level.hadFaded(1)) {
            return Response.RIG;
        }
        // So small a change may be the start of a crack, and must not become a new level.
        if (response == Response.RIG
                && !level.leftSuddenly()
                && now.isNear(usual, LoadLevel.TOLERANCE)) {
            return Response.UNCLEAR;
        }
        boolean isSlow =
                !level.leftSuddenly() && now.cycle() - level.departedAt() > LoadLevel.RAMP_CYCLES;
        return response == Response.RIG && isSlow && now.stroke() == null
                ? Response.UNCLEAR
                : response;
    }

    private boolean isBlamed(Response response, double drop, long cycle) {
        return switch (response) {
            case SPECIMEN -> true;
            case RIG -> false;
            case UNCLEAR ->
                    cycle < runOutCycles
                            && (!level.leftSuddenly()
                                    || isStillSinking()
                                    || (drop >= SUDDEN_FALL && recoveries < VARIED));
        };
    }

    /** Tells a crack that runs fast from a step, after which the peak stays where it is. */
    private boolean isStillSinking() {
        List<LoadCycle> latest = level.departed();
        int size = latest.size();
        return size >= FailureCall.SUCCESSIVE
                && recoveries < VARIED
                && latest.get(size - 1).max() < 0.99 * latest.get(size - 2).max()
                && latest.get(size - 2).max() < 0.99 * latest.get(size - 3).max();
    }

    private void keepAsUsual(LoadCycle now) {
        if (level.leftSuddenly()
                && !level.departed().isEmpty()
                && level.departedAt() < now.cycle()) {
            trend.forgetFrom(level.departedAt());
            LoadCycle usual = level.usual();
            boolean wasUnclear =
                    usual != null
                            && Response.of(level.departed().get(0), usual) == Response.UNCLEAR;
            recoveries = Math.min(VARIED, recoveries + (wasUnclear ? 1 : 0));
        }
        level.accept(now);
        trend.add(now.cycle(), now.max(), null);
        rigCycles = 0;
        LoadCycle usual = level.usual();
        if (usual != null) {
            separation.carry(usual);
            control.watch(usual);
        }
    }

    /** Takes up a load that the rig has changed to without saying so. */
    private void followRig(LoadCycle now, LoadCycle usual, Findings findings) {
        LoadCycle next = level.newLevel();
        if (next == null ? !level.isVariable() : !isRigsDoing(next, usual)) {
            return;
        }
        long from = level.departed().get(0).cycle();
        for (FailureCall call : List.of(separation.call(), peak.call())) {
            call.withdraw(now.cycle(), "the specimen carries a new load", findings);
        }
        if (next != null && next.max() < (1 - LoadLevel.TOLERANCE) * usual.max()) {
            findings.note(
                    "load-changed",
                    level.departedAt(),
                    "The load fell to a new, steady level at cycle %s, which is taken for a load step."
                            .formatted(count(level.departedAt())));
        }
        List<LoadCycle> latest = List.copyOf(level.departed());
        level.restart(null);
        beginLevel(from);
        boolean wasMirrored = mirrored;
        latest.forEach(each -> settle(mirrored == wasMirrored ? each : each.mirrored()));
    }

    private boolean isRigsDoing(LoadCycle next, LoadCycle usual) {
        if (next.max() > usual.max() || next.range() > (1 + LoadLevel.TOLERANCE) * usual.range()) {
            return true;
        }
        if (Separation.isWithoutLoad(next, usual)) {
            return false;
        }
        return switch (response(next, usual)) {
            case RIG -> true;
            case SPECIMEN -> false;
            case UNCLEAR ->
                    level.leftSuddenly() && !peak.call().isOpen() && !separation.call().isOpen();
        };
    }

    /**
     * Stiffness and frequency tell of a break that is about to come. If the specimen goes on, the
     * life is that of the break.
     */
    private void reviewEarlySigns(long cycle, Findings findings) {
        for (FailureCall call : List.of(stiffness.call(), frequency.call())) {
            if (!call.isCalled()) {
                continue;
            }
            long first = call.firstCycle();
            long brokeAt = separation.call().isCalled() ? separation.call().firstCycle() : 0;
            boolean brokeLater = (double) (brokeAt - first) > StiffnessCollapse.span(brokeAt);
            boolean goesOn =
                    !separation.call().isOpen()
                            && level.departed().isEmpty()
                            && (double)
                                            (cycle
                                                    - (call == frequency.call()
                                                            ? frequency.lowestAt()
                                                            : first))
                                    > Math.max(FEWEST_OUTLIVED_CYCLES, OUTLIVED * (double) first);
            if (brokeLater || goesOn) {
                call.withdraw(
                        Math.max(cycle, brokeAt),
                        "the specimen carried its load for longer",
                        findings);
                if (call == frequency.call()) {
                    frequency.restart(cycle);
                }
            }
        }
    }
}
