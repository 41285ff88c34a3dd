package io.beachmark.mechanics.counting;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The reversals that have closed no cycle yet.
 *
 * <p>They are a run of growing swings and then one of shrinking swings. The last point is the
 * latest extreme; that can only move further out, so a cycle that it has closed stays closed.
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
    private static final Band EMPTY = new Band(Double.MAX_VALUE, -Double.MAX_VALUE);

    private final double hysteresis;
    private final ResidueRule rule;
    private final CycleSink sink;
    private final ClosedCycles closed;
    private final Reversals stack;

    private long retiredSwings;
    private double lowestAtStart = EMPTY.low();
    private double highestAtStart = EMPTY.high();
    private @Nullable Band exactWithin;
    private boolean approximate;

    Residue(double hysteresis, ResidueRule rule, CycleSink sink, @Nullable State saved) {
        this.hysteresis = hysteresis;
        this.rule = rule;
        this.sink = sink;
        closed = new ClosedCycles(sink, saved == null ? 0 : saved.closedCycles());
        stack = new Reversals(hysteresis, closed);
        if (saved != null) {
            stack.startWith(saved.points());
            retiredSwings = saved.retiredSwings();
            lowestAtStart = saved.start().low();
            highestAtStart = saved.start().high();
            exactWithin = saved.exactWithin();
            approximate = saved.approximate();
        }
    }

    /** Returns the number of reversals kept, which is 0 until the signal has made a swing. */
    public int size() {
        return stack.size();
    }

    public double point(int index) {
        return stack.value(Objects.checkIndex(index, size()));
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

    /**
     * Returns how many points at the front have not changed since the last call. Each call resets
     * that count, so only one caller can use it.
     */
    public int takeUnchanged() {
        return stack.takeUnchanged();
    }

    /** Returns the number of cycles in the residue, retired ones included. */
    public double cycles() {
        if (size() == 0) {
            return 0;
        }
        return rule() == ResidueRule.REPEATED_BLOCK
                ? RepeatedBlock.cycles(stack.values(), size())
                : (retiredSwings + size() - 1) / 2.0;
    }

    /** Lists the cycles of the kept reversals under the rule in force. */
    public void forEachCycle(CycleConsumer consumer) {
        if (rule() == ResidueRule.REPEATED_BLOCK) {
            RepeatedBlock.forEachCycle(stack.values(), size(), consumer);
            return;
        }
        double[] points = stack.values();
        for (int i = 1; i < size(); i++) {
            consumer.add(Math.abs(points[i] - points[i - 1]), (points[i] + points[i - 1]) / 2, 0.5);
        }
    }

    long closedCycles() {
        return closed.total();
    }

    State state() {
        return new State(
                stack.values(),
                closed.total(),
                retiredSwings,
                new Band(lowestAtStart, highestAtStart),
                exactWithin,
                approximate);
    }

    /**
     * Takes the signal's next stretch. Once the residue is long, it goes point by point, so that
     * the front is retired at the same reversal however the signal was split.
     */
    void push(TurningPoints turns) {
        double[] points = turns.values();
        int next = 0;
        while (size() == 0 && next < turns.size()) {
            awaitFirstSwing(points[next++]);
        }
        while (next < turns.size()) {
            if (size() >= LONG && mustRetire() && stack.turnsBackTo(points[next])) {
                retireFront();
            }
            int end = Math.min(turns.size(), next + Math.max(1, LONG - size()));
            stack.push(points, next, end);
            next = end;
        }
        checkIfApproximate();
    }

    private void awaitFirstSwing(double value) {
        lowestAtStart = Math.min(lowestAtStart, value);
        highestAtStart = Math.max(highestAtStart, value);
        if (highestAtStart - lowestAtStart > hysteresis) {
            stack.startWith(value == highestAtStart ? lowestAtStart : highestAtStart, value);
        }
    }

    private boolean mustRetire() {
        return size() == CAPACITY || (rule() == ResidueRule.HALF_CYCLES && frontGrows());
    }

    /**
     * Tells whether the swings that would be retired are all growing ones. A residue has its
     * growing swings first, so it is enough to test the last of them.
     */
    private boolean frontGrows() {
        return stack.reach(RETIRED_AT_ONCE + 1) > stack.reach(RETIRED_AT_ONCE - 1);
    }

    private void retireFront() {
        checkIfApproximate();
        double[] points = stack.values();
        if (!frontGrows()) {
            double a = points[RETIRED_AT_ONCE - 1];
            double b = points[RETIRED_AT_ONCE];
            exactWithin = new Band(Math.min(a, b), Math.max(a, b));
        }
        for (int i = 0; i < RETIRED_AT_ONCE; i++) {
            sink.retired(Math.abs(points[i + 1] - points[i]), (points[i + 1] + points[i]) / 2);
        }
        retiredSwings += RETIRED_AT_ONCE;
        stack.dropFront(RETIRED_AT_ONCE);
    }

    /**
     * Marks the count as approximate if the signal has gone beyond the last shrinking swing that
     * was retired, which it would have closed as a whole cycle.
     *
     * <p>All the kept swings lie within that one. A reversal beyond it therefore closes every kept
     * cycle, and is then the second or third point of the stack. No other point need be checked.
     */
    private void checkIfApproximate() {
        Band band = exactWithin;
        for (int i = 1; band != null && i < Math.min(3, size()); i++) {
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
