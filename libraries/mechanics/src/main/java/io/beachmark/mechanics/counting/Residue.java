package io.beachmark.mechanics.counting;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The stack of the four-point rule: the reversals that have closed no cycle yet.
 *
 * <p>Of four reversals A, B, C, D in a row, B and C close a cycle if they lie within A and D. What
 * stays is a run of growing swings and then one of shrinking swings. Its last point is the latest
 * extreme; that can only move further out, so a cycle that it has closed stays closed.
 *
 * <p>The size is bounded by retiring the oldest swings as half cycles. A swing followed by a larger
 * one can never close, so retiring it changes nothing. Shrinking swings are retired only at {@link
 * #CAPACITY}, and that matters only if the signal later comes back out to them.
 */
public final class Residue {
    /** The most reversals that are kept. */
    public static final int CAPACITY = 32_768;

    private static final int RETIRED_AT_ONCE = 256;
    private static final int LONG = 2 * RETIRED_AT_ONCE;
    private static final int BUFFERED_CYCLES = TurningPoints.STRETCH / 2;
    private static final Band EMPTY = new Band(Double.MAX_VALUE, -Double.MAX_VALUE);

    private final double hysteresis;
    private final ResidueRule rule;
    private final CycleSink sink;
    private final double[] ranges = new double[BUFFERED_CYCLES];
    private final double[] means = new double[BUFFERED_CYCLES];
    private final Reversals stack = new Reversals();

    private int size;
    private int unchanged;
    private long closedCycles;
    private long retiredSwings;
    private double lowestAtStart = EMPTY.low();
    private double highestAtStart = EMPTY.high();
    private @Nullable Band exactWithin;
    private boolean approximate;

    Residue(double hysteresis, ResidueRule rule, CycleSink sink, @Nullable State saved) {
        this.hysteresis = hysteresis;
        this.rule = rule;
        this.sink = sink;
        if (saved != null) {
            startWith(saved.points());
            closedCycles = saved.closedCycles();
            retiredSwings = saved.retiredSwings();
            lowestAtStart = saved.start().low();
            highestAtStart = saved.start().high();
            exactWithin = saved.exactWithin();
            approximate = saved.approximate();
        }
    }

    /** Returns the number of reversals kept, which is 0 until the signal has made a swing. */
    public int size() {
        return size;
    }

    public double point(int index) {
        return stack.values[Objects.checkIndex(index, size)];
    }

    /** Returns the rule in force. A residue that has lost its front cannot be repeated. */
    public ResidueRule rule() {
        return retiredSwings == 0 ? rule : ResidueRule.HALF_CYCLES;
    }

    /**
     * Tells whether a swing has reached retired reversals that it would have closed. The number of
     * cycles is still exact, but their ranges are paired differently.
     */
    public boolean isApproximate() {
        return approximate;
    }

    /** Returns how many points at the front are as they were at the last call, for one reader. */
    public int takeUnchanged() {
        int taken = unchanged;
        unchanged = size;
        return taken;
    }

    /** Returns the number of cycles in the residue, retired ones included. */
    public double cycles() {
        if (size == 0) {
            return 0;
        }
        return rule() == ResidueRule.REPEATED_BLOCK
                ? RepeatedBlock.cycles(stack.values, size)
                : (retiredSwings + size - 1) / 2.0;
    }

    /** Lists the cycles of the kept reversals under the rule in force. */
    public void forEachCycle(CycleConsumer consumer) {
        if (rule() == ResidueRule.REPEATED_BLOCK) {
            RepeatedBlock.forEachCycle(stack.values, size, consumer);
            return;
        }
        double[] points = stack.values;
        for (int i = 1; i < size; i++) {
            consumer.add(Math.abs(points[i] - points[i - 1]), (points[i] + points[i - 1]) / 2, 0.5);
        }
    }

    long closedCycles() {
        return closedCycles;
    }

    State state() {
        return new State(
                Arrays.copyOf(stack.values, size),
                closedCycles,
                retiredSwings,
                new Band(lowestAtStart, highestAtStart),
                exactWithin,
                approximate);
    }

    /** Takes the signal's next stretch. */
    void push(TurningPoints turns) {
        int next = 0;
        while (size == 0 && next < turns.size()) {
            awaitFirstSwing(turns.value(next++));
        }
        if (next < turns.size()) {
            stack.reserve(size + turns.size());
            closeCycles(turns, next);
            checkRetired();
        }
    }

    private void awaitFirstSwing(double value) {
        lowestAtStart = Math.min(lowestAtStart, value);
        highestAtStart = Math.max(highestAtStart, value);
        if (highestAtStart - lowestAtStart > hysteresis) {
            startWith(value == highestAtStart ? lowestAtStart : highestAtStart, value);
        }
    }

    private void startWith(double... points) {
        size = points.length;
        stack.reserve(size);
        for (int i = 0; i < size; i++) {
            stack.set(i, points[i], points[i] > points[i == 0 ? 1 : i - 1] ? 1 : -1);
        }
    }

    /**
     * Runs the stack. Its state is in local variables, as this is the counter's inner loop.
     *
     * <p>No processor can guess whether a turn in noise closes a cycle. So the cycle on top is
     * always written, and the test only moves indices. Only a further cycle takes a branch.
     */
    private void closeCycles(TurningPoints turns, int from) {
        double[] values = stack.values;
        long[] reaches = stack.reaches;
        int top = size - 1;
        int buffered = 0;
        double last = values[top];
        double side = stack.side(top);
        for (int i = from; i < turns.size(); i++) {
            double value = turns.value(i);
            double retreat = side * (last - value);
            if (retreat > hysteresis) {
                if (top + 1 >= LONG && mustRetire(top + 1)) {
                    flush(buffered);
                    buffered = 0;
                    size = top + 1;
                    retireFront();
                    top = size - 1;
                }
                top++;
                side = -side;
            } else if (retreat >= 0) {
                continue;
            }
            long reach = Reversals.reach(value, side);
            while (top >= 3 && reaches[top - 1] <= reaches[top - 3]) {
                double b = values[top - 2];
                double c = values[top - 1];
                ranges[buffered] = Math.abs(b - c);
                means[buffered] = (b + c) / 2;
                int closed = reach >= reaches[top - 2] ? 1 : 0;
                top -= 2 * closed;
                buffered += closed;
                if (buffered == BUFFERED_CYCLES) {
                    flush(buffered);
                    buffered = 0;
                }
                if (top < 3 || reach < reaches[top - 2]) {
                    break;
                }
            }
            values[top] = value;
            reaches[top] = reach;
            last = value;
            unchanged = Math.min(unchanged, top);
        }
        size = top + 1;
        flush(buffered);
    }

    private void flush(int count) {
        closedCycles += count;
        sink.closed(ranges, means, count);
    }

    private boolean mustRetire(int kept) {
        return kept == CAPACITY || (rule() == ResidueRule.HALF_CYCLES && frontGrows());
    }

    /** Looks at one swing only: if it grows, so do all before it, or they would have closed. */
    private boolean frontGrows() {
        return stack.reaches[RETIRED_AT_ONCE + 1] > stack.reaches[RETIRED_AT_ONCE - 1];
    }

    private void retireFront() {
        checkRetired();
        double[] points = stack.values;
        if (!frontGrows()) {
            double a = points[RETIRED_AT_ONCE - 1];
            double b = points[RETIRED_AT_ONCE];
            exactWithin = new Band(Math.min(a, b), Math.max(a, b));
        }
        for (int i = 0; i < RETIRED_AT_ONCE; i++) {
            sink.retired(Math.abs(points[i + 1] - points[i]), (points[i + 1] + points[i]) / 2);
        }
        retiredSwings += RETIRED_AT_ONCE;
        size -= RETIRED_AT_ONCE;
        stack.dropFront(RETIRED_AT_ONCE, size);
        unchanged = 0;
    }

    /** A swing that leaves the band closes all after the front, and so ends up right behind it. */
    private void checkRetired() {
        Band band = exactWithin;
        for (int i = 1; band != null && i < Math.min(3, size); i++) {
            approximate |= point(i) < band.low() || point(i) > band.high();
        }
    }

    /** The values from low to high. */
    public record Band(double low, double high) {}

    /**
     * All that a residue needs to go on.
     *
     * @param start the extremes before the first swing that passed the hysteresis
     * @param exactWithin the last shrinking swing that was retired
     */
    public record State(
            double[] points,
            long closedCycles,
            long retiredSwings,
            Band start,
            @Nullable Band exactWithin,
            boolean approximate) {}
}
