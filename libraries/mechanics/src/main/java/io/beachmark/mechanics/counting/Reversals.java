package io.beachmark.mechanics.counting;

import java.util.Arrays;

/**
 * The stack of the four-point rule.
 *
 * <p>Of four reversals A, B, C, D in a row, B and C close a cycle if they lie within A and D. Each
 * is kept as its reach, which is a peak's height or a valley's depth. So the rule is the same for
 * both sides, and compares values where it would otherwise compare rounded ranges: C reaches no
 * further than A, and D at least as far as B.
 */
final class Reversals {
    /** The number of sentinels of −∞ below the stack, which spare the rule a check of its size. */
    private static final int BOTTOM = 8;

    /** A pair of points is compared with this many reversals. */
    private static final int PAIR_DEPTH = 7;

    private final double hysteresis;
    private final ClosedCycles closed;
    private double[] reaches = new double[BOTTOM];
    private int top = BOTTOM - 1;

    /** Nothing below this place was written since {@link #takeUnchanged}. */
    private int lowestWritten = BOTTOM;

    /** Peaks and valleys take turns: 1 if the peaks are at the even places, and -1 if not. */
    private double evenSide;

    Reversals(double hysteresis, ClosedCycles closed) {
        this.hysteresis = hysteresis;
        this.closed = closed;
        Arrays.fill(reaches, Double.NEGATIVE_INFINITY);
    }

    /** Fills an empty stack with two or more reversals that close no cycle, or with none. */
    void startWith(double... points) {
        reserve(points.length);
        evenSide = points.length > 0 && points[0] > points[1] ? 1 : -1;
        for (double point : points) {
            top++;
            reaches[top] = side(top) * point;
        }
    }

    int size() {
        return top + 1 - BOTTOM;
    }

    double reach(int index) {
        return reaches[BOTTOM + index];
    }

    double value(int index) {
        return side(index) * reach(index) + 0.0; // never -0.0
    }

    double[] values() {
        double[] values = new double[size()];
        Arrays.setAll(values, this::value);
        return values;
    }

    /** Returns how many reversals at the bottom are surely as they were at the last call. */
    int takeUnchanged() {
        int unchanged = lowestWritten - BOTTOM;
        lowestWritten = top + 1;
        return unchanged;
    }

    /** Tells whether a value would be a new reversal, and not move or leave the one on top. */
    boolean turnsBackTo(double value) {
        return reaches[top] - side(top) * value > hysteresis;
    }

    /** Takes some of a stretch's {@link TurningPoints}, and hands over the cycles they close. */
    void push(double[] points, int from, int to) {
        reserve(to - from);
        closed.reserve((size() + to - from) / 2);
        int next = from;
        while (next < to) {
            if (size() >= PAIR_DEPTH && next % 2 == 0 && side(top) < 0) {
                next = pushPairs(points, next, to);
            }
            if (next < to) {
                pushOne(points[next++]);
            }
        }
        closed.handOver();
    }

    /** Drops an even number of reversals from the bottom, so that the others keep their sides. */
    void dropFront(int count) {
        System.arraycopy(reaches, BOTTOM + count, reaches, BOTTOM, size() - count);
        top -= count;
        lowestWritten = BOTTOM;
    }

    /** Takes any point: a new reversal, a move of the top one further out, or one to leave out. */
    private void pushOne(double value) {
        double[] stack = reaches;
        int place = top;
        if (turnsBackTo(value)) {
            place++;
        } else if (side(place) * value <= stack[place]) {
            return;
        }
        double side = side(place);
        double reach = side * value;
        while (stack[place - 1] <= stack[place - 3] && reach >= stack[place - 2]) {
            double b = stack[place - 2];
            double c = stack[place - 1];
            closed.add(side > 0 ? b : c, side > 0 ? c : b);
            place -= 2;
        }
        stack[place] = reach;
        top = place;
        lowestWritten = Math.min(lowestWritten, place);
    }

    /**
     * Takes a peak and a valley at a time, from a peak's place and with a valley on top. It returns
     * the place of the first pair that is no plain swing or reaches deep, for {@link #pushOne}.
     *
     * <p>No processor can guess how many cycles a turn in noise closes, so nothing here branches on
     * it. All cycles that the pair might close are written down, and counting them only moves
     * indices. The peak closes a cycle for each older peak that it reaches, from the top down. The
     * valley does so for each older valley, except those that the peak has just taken away. So the
     * two together close the larger of those numbers, and neither has to wait for the other.
     *
     * <p>C need not be compared with A. As an older reversal reaches further than D, and so than B,
     * the cycle lies where the swings shrink.
     */
    private int pushPairs(double[] points, int from, int to) {
        double[] stack = reaches;
        double[] heights = closed.heights;
        double[] depths = closed.depths;
        int cycles = closed.count;
        int lowest = lowestWritten;
        int place = top;
        int next = from;
        for (; next < to - 1; next += 2) {
            double peak = 0.0 + points[next]; // neither reach can be -0.0
            double valley = 0.0 - points[next + 1];
            if (valley >= stack[place - 6]
                    || peak >= stack[place - 5]
                    || stack[place] + peak <= hysteresis
                    || peak + valley <= hysteresis) {
                break;
            }
            int peaksReached = 2 - misses(peak, stack[place - 1]) - misses(peak, stack[place - 3]);
            int valleysReached =
                    3
                            - misses(valley, stack[place])
                            - misses(valley, stack[place - 2])
                            - misses(valley, stack[place - 4]);
            int closedByBoth = Math.max(peaksReached, valleysReached);

            // The two cycles that the peak may close.
            heights[cycles] = stack[place - 1];
            depths[cycles] = stack[place];
            heights[cycles + 1] = stack[place - 3];
            depths[cycles + 1] = stack[place - 2];

            // After those that it does close, the three that the valley may.
            int below = place - 2 * peaksReached;
            int after = cycles + peaksReached;
            heights[after] = peak;
            depths[after] = stack[below];
            heights[after + 1] = stack[below - 1];
            depths[after + 1] = stack[below - 2];
            heights[after + 2] = stack[below - 3];
            depths[after + 2] = stack[below - 4];

            cycles += closedByBoth;
            place += 2 - 2 * closedByBoth;
            stack[below + 1] = peak;
            stack[place] = valley;
            lowest = Math.min(lowest, place - 1);
        }
        closed.count = cycles;
        lowestWritten = lowest;
        top = place;
        return next;
    }

    /** Returns 1 if a reach, which is not -0.0, is less than another, and else 0. */
    private static int misses(double reach, double other) {
        return (int) (Double.doubleToRawLongBits(reach - other) >>> 63);
    }

    private double side(int place) {
        return (place & 1) == 0 ? evenSide : -evenSide;
    }

    private void reserve(int more) {
        int needed = top + 1 + more;
        if (needed > reaches.length) {
            reaches = Arrays.copyOf(reaches, needed + needed / 8);
        }
    }
}
