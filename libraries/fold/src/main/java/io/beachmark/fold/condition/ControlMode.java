package io.beachmark.fold.condition;

import io.beachmark.fold.condition.FailureResult.Control;
import org.jspecify.annotations.Nullable;

/** Tells what a rig controls from what stays the same while the specimen changes. */
final class ControlMode {
    /** A change must be this large, and twice that of the other quantity. */
    private static final double CLEAR_CHANGE = 0.05;

    /** The earlier of the two usual cycles is a half to three quarters of the test ago. */
    record State(Control mode, @Nullable LoadCycle earlier, @Nullable LoadCycle later) {}

    private Control mode = Control.UNKNOWN;
    private @Nullable LoadCycle earlier;
    private @Nullable LoadCycle later;

    ControlMode(@Nullable State saved) {
        if (saved != null) {
            mode = saved.mode();
            earlier = saved.earlier();
            later = saved.later();
        }
    }

    void watch(LoadCycle usual) {
        if (later == null || usual.cycle() / 2 > later.cycle()) {
            earlier = later == null ? usual : later;
            later = usual;
        }
        LoadCycle.Stroke before = earlier == null ? null : earlier.stroke();
        LoadCycle.Stroke now = usual.stroke();
        if (earlier == null || before == null || now == null || before.rangeMm() == 0) {
            return;
        }
        double force = Math.abs(usual.max() / earlier.max() - 1);
        double stroke =
                Math.max(
                                Math.abs(now.rangeMm() - before.rangeMm()),
                                Math.abs(now.maxMm() - before.maxMm()))
                        / before.rangeMm();
        if (stroke > CLEAR_CHANGE && stroke > 2 * force) {
            mode = Control.FORCE;
        } else if (force > CLEAR_CHANGE && force > 2 * stroke) {
            mode = Control.DISPLACEMENT_OR_STRAIN;
        }
    }

    void restart() {
        earlier = null;
        later = null;
    }

    Control mode() {
        return mode;
    }

    State state() {
        return new State(mode, earlier, later);
    }
}
