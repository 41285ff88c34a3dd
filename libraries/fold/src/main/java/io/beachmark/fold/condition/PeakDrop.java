package io.beachmark.fold.condition;

import static io.beachmark.fold.tracking.Numbers.brief;

import io.beachmark.fold.condition.StableTrend.Line;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Evidence;
import io.beachmark.fold.tracking.Findings.Finding;
import org.jspecify.annotations.Nullable;

/**
 * The tensile peak falls by a share below its stable trend, in three successive logged cycles. The
 * trend's line is held from the first of them. See docs/methods/failure.md.
 */
final class PeakDrop {
    static final String CAUSE = "peak-drop";
    static final String SEPARATION = "separation";
    static final double SEPARATION_PERCENT = 90;

    private static final double ROUND_OFF = 1e-12;

    /** The line that is held, and its value at the first cycle below it. */
    record Held(Line line, double start) {}

    record State(FailureCall.State call, @Nullable Held held) {}

    private final double percent;
    private final FailureCall call;
    private @Nullable Held held;

    PeakDrop(double percent, @Nullable State saved) {
        this.percent = percent;
        call =
                new FailureCall(
                        percent >= SEPARATION_PERCENT ? SEPARATION : CAUSE,
                        "tensile peak",
                        FailureCall.SUCCESSIVE,
                        saved == null ? null : saved.call());
        held = saved == null ? null : saved.held();
    }

    static String percent(double value) {
        return brief(Math.rint(10 * value) / 10) + " %";
    }

    static Finding finding(LoadCycle now, double stable, double limitPercent) {
        double drop = 100 * (1 - now.max() / stable);
        String message =
                limitPercent >= SEPARATION_PERCENT
                        ? "The specimen separated: it lost "
                                + percent(Math.min(100, drop))
                                + " of its load."
                        : "The tensile peak fell " + percent(drop) + " below its stable trend.";
        return Finding.at(
                now.cycle(),
                message,
                new Evidence("peak", now.max()),
                new Evidence("stablePeak", stable),
                new Evidence("dropPercent", drop),
                new Evidence("limitPercent", limitPercent));
    }

    /**
     * Takes the next logged cycle.
     *
     * @param counts whether a low peak is to be blamed on the specimen
     */
    void watch(LoadCycle now, @Nullable Line trend, boolean counts, Findings findings) {
        if (hasStabilised(now, trend)) {
            call.withdraw(
                    now.cycle(), "the peak settled again, so the drop was softening", findings);
        }
        held = call.isOpen() ? held : null;
        Line line = held == null ? trend : held.line();
        double stable = line == null ? 0 : line.at(now.cycle());
        // A line that is held for long runs down to nothing, and any peak would seem a recovery.
        stable = held != null && call.isCalled() ? held.start() : stable;
        if (line == null || !(stable > 0)) {
            call.dismiss();
            return;
        }
        double share = 100 * (1 - now.max() / stable) / percent;
        if (share <= 1 + ROUND_OFF) {
            call.notMet(now.cycle(), share, findings);
        } else if (counts) {
            double from = stable;
            held = held == null ? new Held(line, stable) : held;
            call.met(share, () -> finding(now, from, percent), findings);
        } else {
            call.dismiss();
        }
    }

    double percent() {
        return percent;
    }

    FailureCall call() {
        return call;
    }

    State state() {
        return new State(call.state(), call.isOpen() ? held : null);
    }

    /**
     * Softening that sets in late and fast looks like a crack, until it has lasted as long again.
     */
    private boolean hasStabilised(LoadCycle now, @Nullable Line trend) {
        return call.isCalled()
                && held != null
                && trend != null
                && now.cycle() / 3 > call.firstCycle()
                && now.max() > held.start() / 2
                && Math.abs(now.max() / trend.at(now.cycle()) - 1) < LoadLevel.TOLERANCE / 2;
    }
}
