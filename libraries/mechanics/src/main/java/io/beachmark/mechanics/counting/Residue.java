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

    /** Returns a number of points at the front unchanged since the last call, for one reader. */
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

    /** Takes the signal's next stretch. A long residue is looked at before each new reversal. */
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
        checkRetired();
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

    /** Looks at one swing only: if it grows, so do all before it, or they would have closed. */
    private boolean frontGrows() {
        return stack.reach(RETIRED_AT_ONCE + 1) > stack.reach(RETIRED_AT_ONCE - 1);
    }

    private void retireFront() {
        checkRetired();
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

    /** A swing that leaves the band closes all after the front, and so ends up right behind it. */
    private void checkRetired() {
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
