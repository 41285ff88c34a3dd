package io.beachmark.fold.condition;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * The line of a value's stable phase, extended to the present cycle N: a least-squares fit from
 * 0.3·N to 0.7·N, or the level of the mean if that rises. Softening lies on it; a crack does not.
 *
 * <p>It keeps each cycle that is at least 1.01 times the last one kept, so some 130 at most.
 */
final class StableTrend {
    private static final int FEWEST_POINTS = 5;

    /** From this age on, a window with too few logged cycles borrows earlier ones. */
    private static final long SPARSE_FROM_CYCLES = 20;

    /** A log whose first cycle is this many of its own steps from 0 began in mid-test. */
    private static final long LATE_START_STEPS = 10;

    /** A value this far from the median of its neighbours is a bad reading. */
    private static final double OUTLIER_SHARE = 0.1;

    record Point(long cycle, double value) {}

    record Line(double level, long atCycle, double slope) {
        double at(long cycle) {
            return level + slope * (double) (cycle - atCycle);
        }
    }

    /** The cycles that a user names as the stable phase. */
    record Phase(long from, long to) {}

    record State(long origin, List<Point> points) {}

    private final List<Point> points = new ArrayList<>();
    private long origin;
    private int fittedFrom = -1;
    private int fittedTo;
    private @Nullable Line fitted;

    StableTrend(@Nullable State saved) {
        if (saved != null) {
            origin = saved.origin();
            points.addAll(saved.points());
        }
    }

    /** Begins anew, and counts cycles from the one given. */
    void restart(long cycle) {
        origin = Math.max(0, cycle - 1);
        points.clear();
        fittedFrom = -1;
    }

    void add(long cycle, double value, @Nullable Phase named) {
        if (!points.isEmpty()) {
            long last = points.get(points.size() - 1).cycle();
            if (cycle <= last
                    || 100.0 * (double) (cycle - origin) < 101.0 * (double) (last - origin)) {
                return;
            }
            if (points.size() == 1 && (last - origin) / LATE_START_STEPS > cycle - last) {
                origin = last - 1;
            }
        }
        Phase phase = inForce(named);
        if (phase != null && cycle > phase.to()) {
            return;
        }
        points.add(new Point(cycle, value));
        while (phase == null
                && points.size() > 2 * FEWEST_POINTS
                && age(2 * FEWEST_POINTS) < 0.3 * (double) (cycle - origin)) {
            points.remove(0);
        }
        fittedFrom = -1;
    }

    /** Forgets the values from a cycle on, which turned out to be a pause or a bad reading. */
    void forgetFrom(long cycle) {
        if (points.removeIf(point -> point.cycle() >= cycle)) {
            fittedFrom = -1;
        }
    }

    /** Returns the line that a cycle is held against, or null while too few have been logged. */
    @Nullable Line lineFor(long cycle, @Nullable Phase named) {
        double age = (double) (cycle - origin);
        Phase phase = inForce(named);
        if (phase != null && cycle <= phase.to()) {
            return null;
        }
        int from = firstFrom(phase != null ? (double) (phase.from() - origin) : 3 * age / 10);
        int to = phase != null ? points.size() : firstFrom(Math.nextUp(7 * age / 10));
        if (age > SPARSE_FROM_CYCLES) {
            from = Math.max(0, Math.min(from, to - FEWEST_POINTS));
        }
        if (to - from < FEWEST_POINTS) {
            return null;
        }
        if (from != fittedFrom || to != fittedTo) {
            fitted = fit(from, to);
            fittedFrom = from;
            fittedTo = to;
        }
        return fitted;
    }

    long origin() {
        return origin;
    }

    State state() {
        return new State(origin, List.copyOf(points));
    }

    /** A named phase holds until the amplitude changes after its start. */
    private @Nullable Phase inForce(@Nullable Phase named) {
        return named != null && origin <= named.from() ? named : null;
    }

    private double age(int index) {
        return (double) (points.get(index).cycle() - origin);
    }

    private int firstFrom(double age) {
        int low = 0;
        for (int high = points.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (age(middle) < age) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private @Nullable Line fit(int from, int to) {
        long start = points.get(from).cycle();
        SimpleRegression regression = new SimpleRegression();
        double sum = 0;
        for (int i = from; i < to; i++) {
            Point point = points.get(i);
            int reach = Math.min(2, Math.min(i, points.size() - 1 - i));
            double usual = LoadCycle.median(points.subList(i - reach, i + reach + 1), Point::value);
            // The newest value has neighbours on one side only. It may be falling, but not leaping.
            usual = reach == 0 && i > 0 ? Math.min(usual, points.get(i - 1).value()) : usual;
            if (Math.abs(point.value() - usual) <= OUTLIER_SHARE * Math.abs(usual)) {
                regression.addData((double) (point.cycle() - start), point.value());
                sum += point.value();
            }
        }
        if (regression.getN() < FEWEST_POINTS - 2) {
            return null;
        }
        return regression.getSlope() > 0
                ? new Line(sum / (double) regression.getN(), start, 0)
                : new Line(regression.getIntercept(), start, regression.getSlope());
    }
}
