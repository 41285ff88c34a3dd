package io.beachmark.fold.condition;

import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Evidence;
import io.beachmark.fold.tracking.Findings.Finding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Under force control, the stiffness falls by a quarter within 2 % of the life so far. Composites
 * and joints lose far more than that over their lives, but not so fast until the end.
 */
final class StiffnessCollapse {
    static final String CAUSE = "stiffness-drop";

    private static final double LIMIT = 0.25;
    private static final double SHARE_OF_LIFE = 0.02;
    private static final double FEWEST_CYCLES = 5;

    /** A test that stops while its stiffness falls, so far below its trend, has tripped a limit. */
    private static final double LOSS_AT_STOP = 0.2;

    /** Marks lie this share of the life apart. */
    private static final double MARK_SPACING = 0.005;

    /** A load range below this share of the peak gives no stiffness worth the name. */
    private static final double SMALLEST_RANGE = 0.03;

    /**
     * What the criterion knows.
     *
     * @param marks the usual cycles of the last 2 % of the life, and one before them
     * @param held the stiffness from which the present run fell
     */
    record State(
            FailureCall.State call, List<LoadCycle> marks, StableTrend.State trend, double held) {}

    /** How far a cycle has fallen from an earlier one, as a share of the limit. */
    record Fall(double share, double from) {
        static final Fall NONE = new Fall(0, 0);
    }

    private final FailureCall call;
    private final List<LoadCycle> marks = new ArrayList<>();
    private final StableTrend trend;
    private double held;

    StiffnessCollapse(@Nullable State saved) {
        call =
                new FailureCall(
                        CAUSE,
                        "stiffness",
                        FailureCall.SUCCESSIVE,
                        saved == null ? null : saved.call());
        trend = new StableTrend(saved == null ? null : saved.trend());
        if (saved != null) {
            marks.addAll(saved.marks());
            held = saved.held();
        }
    }

    /** Returns the cycles within which a life counts as the same. */
    static double span(long cycle) {
        return Math.max(FEWEST_CYCLES, SHARE_OF_LIFE * (double) cycle);
    }

    /** Returns what it means if the rig stops at this cycle, or null if that is no failure. */
    @Nullable Finding atStop(LoadCycle now, Fall fall) {
        if (fall.share() >= AutomaticWatch.AT_STOP) {
            return finding(
                    now,
                    fall.from(),
                    "The stiffness fell suddenly by %s, and the readings stopped.",
                    AutomaticWatch.AT_STOP * LIMIT);
        }
        StableTrend.Line line = trend.lineFor(now.cycle(), null);
        if (line == null || marks.isEmpty() || now.stiffness() == 0) {
            return null;
        }
        LoadCycle before = marks.get(0);
        boolean isHeld = Math.abs(now.range() / before.range() - 1) < LoadLevel.TOLERANCE / 2;
        boolean isFalling = now.strokeMm() > (1 + SHARE_OF_LIFE) * before.strokeMm();
        double stable = line.at(now.cycle());
        return isHeld && isFalling && now.stiffness() < (1 - LOSS_AT_STOP) * stable
                ? finding(
                        now,
                        stable,
                        "The stiffness was %s below its stable trend and falling when the readings stopped.",
                        LOSS_AT_STOP)
                : null;
    }

    /** Measures a cycle against the usual one, and against that of 2 % of the life ago. */
    Fall fall(LoadCycle now, LoadLevel level) {
        LoadCycle usual = level.usual();
        if (usual == null || !level.isSettled() || !isMeasurable(level.recent(), usual)) {
            return Fall.NONE;
        }
        if (marks.isEmpty()
                || (double) usual.cycle()
                        > (1 + MARK_SPACING) * (double) marks.get(marks.size() - 1).cycle()) {
            marks.add(usual);
            trend.add(usual.cycle(), usual.stiffness(), null);
        }
        while (marks.size() > 1
                && (double) (now.cycle() - marks.get(1).cycle()) >= span(now.cycle())) {
            marks.remove(0);
        }
        Fall sudden = fall(now, usual);
        Fall gradual = fall(now, marks.get(0));
        return sudden.share() >= gradual.share() ? sudden : gradual;
    }

    void watch(LoadCycle now, Fall fall, Findings findings) {
        if (call.isCalled() && fall.share() >= 1 && isOverdue(now.cycle())) {
            call.withdraw(now.cycle(), "the specimen carried its load for longer", findings);
        }
        if (!call.isOpen()) {
            held = fall.from();
        }
        if (call.isOpen() && (now.stiffness() == 0 || held == 0)) {
            return;
        }
        double share = call.isOpen() ? (1 - now.stiffness() / held) / LIMIT : fall.share();
        if (share >= 1) {
            call.met(
                    share,
                    () -> finding(now, held, "The stiffness fell suddenly, by %s.", LIMIT),
                    findings);
        } else {
            call.notMet(now.cycle(), share, findings);
        }
    }

    void restart(long cycle) {
        trend.restart(cycle);
        marks.clear();
        call.dismiss();
    }

    FailureCall call() {
        return call;
    }

    State state() {
        return new State(call.state(), List.copyOf(marks), trend.state(), held);
    }

    private static Finding finding(LoadCycle now, double from, String message, double limit) {
        double drop = 100 * (1 - now.stiffness() / from);
        return Finding.at(
                now.cycle(),
                message.formatted(PeakDrop.percent(drop)),
                new Evidence("stiffness", now.stiffness()),
                new Evidence("referenceStiffness", from),
                new Evidence("dropPercent", drop),
                new Evidence("limitPercent", 100 * limit));
    }

    private boolean isOverdue(long cycle) {
        return (double) (cycle - call.firstCycle()) > span(cycle);
    }

    private static boolean isMeasurable(List<LoadCycle> recent, LoadCycle usual) {
        int near = 0;
        for (LoadCycle each : recent) {
            near += Math.abs(each.stiffness() / usual.stiffness() - 1) < LIMIT / 2 ? 1 : 0;
        }
        return near >= FailureCall.SUCCESSIVE && usual.range() >= SMALLEST_RANGE * usual.max();
    }

    private static Fall fall(LoadCycle now, LoadCycle before) {
        LoadCycle.Stroke reached = now.stroke();
        LoadCycle.Stroke earlier = before.stroke();
        if (reached == null || earlier == null) {
            return Fall.NONE;
        }
        double grownMm = reached.rangeMm() - earlier.rangeMm();
        // A rig that lets the force grow is changing its load, or is not controlling it.
        boolean isLoadedMore =
                now.max() > before.max() + LoadLevel.TOLERANCE * before.range()
                        || now.range() > (1 + LIMIT) * before.range()
                        || (before.min() < 0
                                && now.min() < before.min() - LoadLevel.TOLERANCE * before.range());
        // A specimen that is unloaded springs back, which lengthens the stroke at its near end.
        boolean isUnloaded =
                now.min() < before.min() - LoadLevel.TOLERANCE / 2 * before.range()
                        && reached.maxMm() - earlier.maxMm() < grownMm / 3;
        if (grownMm < LoadLevel.TOLERANCE * earlier.rangeMm() || isLoadedMore || isUnloaded) {
            return Fall.NONE;
        }
        // Over a longer gap in the log, the same rate of loss is needed.
        double spans = Math.max(1, (double) (now.cycle() - before.cycle()) / span(now.cycle()));
        double loss = 1 - Math.pow(now.stiffness() / before.stiffness(), 1 / spans);
        return new Fall(loss / LIMIT, before.stiffness());
    }
}
