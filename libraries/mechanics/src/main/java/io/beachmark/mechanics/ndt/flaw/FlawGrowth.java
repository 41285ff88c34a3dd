package io.beachmark.mechanics.ndt.flaw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Grows a flaw in depth and length together, by the classical Runge-Kutta method.
 *
 * <p>The independent variable is ln(a·c), not the cycle count: equal steps in it suit slow and fast
 * growth alike, and it still advances while one of the two points is below the threshold.
 */
final class FlawGrowth {
    private static final double STEP = 0.01;
    private static final int BISECTIONS = 40;

    /** A depth, a length and a cycle count, or their rates of change. */
    record State(double depthMm, double lengthMm, double cycles) {
        SurfaceFlaw flaw() {
            return new SurfaceFlaw(depthMm, lengthMm);
        }

        State plus(double step, State rate) {
            return new State(
                    depthMm + step * rate.depthMm,
                    lengthMm + step * rate.lengthMm,
                    cycles + step * rate.cycles);
        }
    }

    /** Gives da/dN or dc/dN in mm per cycle. */
    interface Rates {
        double mmPerCycle(CrackFront point, SurfaceFlaw flaw);
    }

    private final Rates rates;

    FlawGrowth(Rates rates) {
        this.rates = rates;
    }

    static FlawGrowth under(AssessmentBasis basis) {
        Stresses.Linear range = basis.stresses().range();
        return new FlawGrowth(
                (point, flaw) ->
                        basis.law()
                                .mmPerCycle(
                                        StressIntensity.at(point, flaw, basis.plate())
                                                .primary(range)));
    }

    /** Returns the states up to the first at which to stop, or to the one where growth arrests. */
    List<State> path(SurfaceFlaw start, Predicate<State> stop) {
        State state = new State(start.depthMm(), start.lengthMm(), 0);
        List<State> path = new ArrayList<>(List.of(state));
        while (!stop.test(state) && slope(state).cycles() > 0) {
            State next = step(state, STEP);
            state = stop.test(next) ? firstStop(state, stop) : next;
            path.add(state);
        }
        return path;
    }

    private State firstStop(State from, Predicate<State> stop) {
        double low = 0;
        double high = STEP;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (stop.test(step(from, middle))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return step(from, high);
    }

    private State step(State state, double h) {
        State k1 = slope(state);
        State k2 = slope(state.plus(h / 2, k1));
        State k3 = slope(state.plus(h / 2, k2));
        State k4 = slope(state.plus(h, k3));
        return state.plus(h / 6, k1).plus(h / 3, k2).plus(h / 3, k3).plus(h / 6, k4);
    }

    private State slope(State state) {
        double depth = rates.mmPerCycle(CrackFront.DEEPEST, state.flaw());
        double length = 2 * rates.mmPerCycle(CrackFront.SURFACE, state.flaw());
        double pace = depth / state.depthMm() + length / state.lengthMm();
        return pace > 0 ? new State(depth / pace, length / pace, 1 / pace) : new State(0, 0, 0);
    }
}
