package io.beachmark.fold.condition;

/** Finds the turning points of a signal from which it comes back by more than a gate. */
final class Reversals {
    /**
     * Where the signal is going.
     *
     * @param direction 1 while it rises, -1 while it falls, and 0 until it has left its first value
     * @param extreme the furthest that it has gone; NaN before the first sample
     */
    record State(int direction, double extreme) {
        static final State START = new State(0, Double.NaN);
    }

    private int direction;
    private double extreme;

    Reversals(State saved) {
        direction = saved.direction();
        extreme = saved.extreme();
    }

    /** Takes a sample, and tells whether it starts a new rise or fall. */
    boolean turns(double value, double gate) {
        double change = value - extreme;
        if (Double.isNaN(extreme) || change * direction > 0) {
            extreme = value;
        } else if (Math.abs(change) > gate) {
            direction = change > 0 ? 1 : -1;
            extreme = value;
            return true;
        }
        return false;
    }

    boolean isRising() {
        return direction > 0;
    }

    State state() {
        return new State(direction, extreme);
    }
}
