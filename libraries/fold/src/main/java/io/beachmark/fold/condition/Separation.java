package io.beachmark.fold.condition;

import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Evidence;
import io.beachmark.fold.tracking.Findings.Finding;
import org.jspecify.annotations.Nullable;

/** The specimen has lost nine tenths of its peak load, and not because the rig unloaded it. */
final class Separation {
    /** The share of the usual peak that is left of a separated specimen. */
    private static final double LEFT = 1 - PeakDrop.SEPARATION_PERCENT / 100;

    /** A specimen that carries this share of its usual peak is not in two pieces. */
    private static final double CARRIED = 2 * LEFT;

    /** A load cell's zero may be off by this share of the peak. */
    private static final double ZERO_ERROR = 0.01;

    /**
     * What the criterion knows.
     *
     * @param highest the highest usual peak since the last change of load
     */
    record State(FailureCall.State call, double highest) {}

    private final FailureCall call;
    private double highest;

    Separation(@Nullable State saved) {
        call =
                new FailureCall(
                        PeakDrop.SEPARATION,
                        "load",
                        FailureCall.SUCCESSIVE,
                        saved == null ? null : saved.call());
        highest = saved == null ? 0 : saved.highest();
    }

    /** Tells whether a cycle has next to no load, in tension or in compression. */
    static boolean isWithoutLoad(LoadCycle now, LoadCycle usual) {
        return Math.abs(now.max()) < CARRIED * usual.max() && now.min() > -CARRIED * usual.max();
    }

    /**
     * Returns a finding if a test in tension has swung into compression short of its peak. No rig
     * asks for that, but the grips recoil so at a break.
     */
    static @Nullable Finding recoil(LoadCycle now, LoadCycle usual) {
        double error = ZERO_ERROR * usual.max();
        if (usual.min() < error || now.min() > -error || now.max() > usual.max() - error) {
            return null;
        }
        return Finding.at(
                now.cycle(),
                "The specimen separated: in its last cycle the load recoiled into compression.",
                new Evidence("peak", now.max()),
                new Evidence("stablePeak", usual.max()),
                new Evidence("valley", now.min()));
    }

    /**
     * Takes the next cycle, and tells whether it is that of a separated specimen.
     *
     * @param mayBeRig whether a ramp, a pause or the planned end could explain a loss of force
     */
    boolean watch(
            LoadCycle now, LoadCycle usual, LoadLevel level, boolean mayBeRig, Findings findings) {
        double peak =
                level.isSettled()
                        ? Math.max(highest, usual.max())
                        : level.recent().stream().mapToDouble(LoadCycle::max).min().orElse(0);
        boolean isLost = peak > 0 && now.max() <= LEFT * peak;
        boolean isSeparated =
                isLost
                        ? isSpecimensDoing(now, usual, mayBeRig)
                        : level.isSettled() && breaksWithin(now, usual);
        if (isSeparated) {
            LoadCycle after = isLost ? now : new LoadCycle(now.cycle(), now.min(), now.min(), null);
            call.met(1, () -> PeakDrop.finding(after, peak, PeakDrop.SEPARATION_PERCENT), findings);
        } else if (now.max() > CARRIED * usual.max() && now.range() > LEFT * usual.range()) {
            call.notMet(now.cycle(), 0, findings);
        } else {
            call.dismiss();
        }
        return isSeparated;
    }

    void carry(LoadCycle usual) {
        highest = Math.max(highest, usual.max());
    }

    void restart() {
        highest = 0;
    }

    FailureCall call() {
        return call;
    }

    State state() {
        return new State(call.state(), highest);
    }

    private boolean isSpecimensDoing(LoadCycle now, LoadCycle usual, boolean mayBeRig) {
        boolean isHeldInCompression = now.max() < -usual.max() / 2;
        if (now.stroke() != null && usual.stiffness() > 0) {
            return !Response.isUnloaded(now, usual) && (call.isOpen() || !isHeldInCompression);
        }
        return call.isOpen()
                || Response.of(now, usual) == Response.SPECIMEN
                || !(mayBeRig || isHeldInCompression);
    }

    /** The load reaches its peak and then goes, while the actuator runs out by a whole stroke. */
    private static boolean breaksWithin(LoadCycle now, LoadCycle usual) {
        LoadCycle.Stroke reached = now.stroke();
        LoadCycle.Stroke before = usual.stroke();
        return reached != null
                && before != null
                && usual.min() > CARRIED * usual.max()
                && now.min() < LEFT * usual.max()
                && now.max() < (1 + LoadLevel.TOLERANCE / 2) * usual.max()
                && reached.maxMm() > before.maxMm() + before.rangeMm()
                && (double) (now.cycle() - usual.cycle()) <= StiffnessCollapse.span(now.cycle());
    }
}
