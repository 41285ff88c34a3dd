package io.beachmark.fold.condition;

import io.beachmark.fold.condition.StableTrend.Line;
import io.beachmark.fold.condition.StableTrend.Point;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Evidence;
import io.beachmark.fold.tracking.Findings.Finding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A resonance machine's frequency sinks 2.5 % below its stable trend, as a crack softens the
 * specimen. A frequency that is set to another value, and stays there, is a new level.
 */
final class FrequencyDrop {
    static final String CAUSE = "frequency-drop";

    private static final double LIMIT = 0.025;

    /** A frequency is on its way down from this share of the limit on. */
    private static final double SINKING = 0.2;

    /**
     * What the criterion knows.
     *
     * @param below the latest successive readings that were sinking
     * @param held the stable frequency at the first of them
     * @param jumped they left the trend in one step
     * @param lowest where it last sank further
     * @param scatter the mean change between sound readings, as a share of the limit
     */
    record State(
            FailureCall.State call,
            StableTrend.State trend,
            List<Point> below,
            double held,
            double scatter,
            double latestHz,
            boolean jumped,
            Point lowest) {}

    private final FailureCall call;
    private final StableTrend trend;
    private final List<Point> below = new ArrayList<>();
    private double held;
    private double scatter;
    private double latestHz;
    private boolean jumped;
    private Point lowest = new Point(0, 0);

    FrequencyDrop(@Nullable State saved) {
        call = new FailureCall(CAUSE, "frequency", 1, saved == null ? null : saved.call());
        trend = new StableTrend(saved == null ? null : saved.trend());
        if (saved != null) {
            below.addAll(saved.below());
            held = saved.held();
            scatter = saved.scatter();
            latestHz = saved.latestHz();
            jumped = saved.jumped();
            lowest = saved.lowest();
        }
    }

    void watch(long cycle, double hertz, Findings findings) {
        Line line = trend.lineFor(cycle, null);
        if (!call.isOpen()) {
            held = line == null ? 0 : line.at(cycle);
        }
        double share = share(hertz);
        if (share < SINKING && latestHz > 0) {
            scatter += (Math.min(1, Math.abs(hertz / latestHz - 1) / LIMIT) - scatter) / 20;
        }
        if (below.isEmpty()) {
            jumped = Math.abs(share - share(latestHz)) >= AutomaticWatch.AT_STOP + 3 * scatter;
        }
        latestHz = hertz;
        if (!call.isCalled() || share - share(lowest.value()) > SINKING) {
            lowest = new Point(cycle, hertz);
        }
        if (Math.abs(share) < SINKING) {
            below.clear();
        } else {
            LoadLevel.keep(below, new Point(cycle, hertz), FailureCall.SUCCESSIVE);
        }
        if (call.isCalled()) {
            if (share < 1) {
                call.notMet(cycle, share, findings);
            } else {
                call.metAgain(share);
            }
        } else if (isSinkingPast(1)) {
            call(below.get(0), findings);
        } else if (isNewLevel()) {
            restart(below.get(0).cycle());
        }
        if (call.isCalled() || !jumped || below.isEmpty()) {
            trend.add(cycle, hertz, null);
        }
    }

    /** Tells whether the frequency was on its way down, so that a stop of the rig means failure. */
    boolean isPending() {
        boolean hasPlunged = below.size() > 1 && !jumped && share(latestHz) >= 1;
        return !call.isCalled()
                && (hasPlunged || (isSinkingPast(0) && share(latestHz) >= AutomaticWatch.AT_STOP));
    }

    void stop(Findings findings) {
        if (isPending()) {
            call(below.get(below.size() - 1), findings);
        }
    }

    void restart(long cycle) {
        trend.restart(cycle);
        below.clear();
    }

    long lowestAt() {
        return lowest.cycle();
    }

    boolean hasReadings() {
        return latestHz > 0;
    }

    FailureCall call() {
        return call;
    }

    State state() {
        return new State(
                call.state(),
                trend.state(),
                List.copyOf(below),
                held,
                scatter,
                latestHz,
                jumped,
                lowest);
    }

    private double share(double hertz) {
        return held > 0 ? (1 - hertz / held) / LIMIT : 0;
    }

    /** Tells whether three readings lie past a share of the limit, each lower than the last. */
    private boolean isSinkingPast(double least) {
        if (below.size() < FailureCall.SUCCESSIVE) {
            return false;
        }
        double first = share(below.get(0).value());
        double second = share(below.get(1).value());
        double third = share(below.get(2).value());
        // Only a frequency that crept away from its trend may waver; one that jumped must go on
        // down.
        boolean hasCrept = Math.max(first, Math.max(second, third)) < 2 && !jumped;
        return Math.min(first, Math.min(second, third)) >= Math.max(least, 3 * scatter)
                && Math.min(first, Math.min(second, third)) >= SINKING
                && (hasCrept || (second - first > SINKING && third - second > SINKING));
    }

    private boolean isNewLevel() {
        return below.size() == FailureCall.SUCCESSIVE
                && jumped
                && Math.abs(share(below.get(2).value()) - share(below.get(0).value()))
                        < SINKING + 3 * scatter;
    }

    private void call(Point at, Findings findings) {
        double drop = 100 * (1 - at.value() / held);
        Finding finding =
                Finding.at(
                        at.cycle(),
                        "The frequency fell " + PeakDrop.percent(drop) + " below its stable trend.",
                        new Evidence("frequencyHz", at.value()),
                        new Evidence("stableFrequencyHz", held),
                        new Evidence("dropPercent", drop),
                        new Evidence("limitPercent", 100 * LIMIT));
        call.callAt(finding, findings);
    }
}
