package io.beachmark.mechanics.counting;

import io.beachmark.mechanics.Require;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Streaming four-point rainflow counting on exact values, in the signal's own unit.
 *
 * <p>The first and the latest sample are reversals. Any split of a signal into calls gives the same
 * cycles in the same order. With the residue as half cycles the counts are those of ASTM E1049,
 * section 5.4.4. Not safe for use by several threads.
 */
public final class RainflowCounter {
    private static final int CHUNK = 512;

    private final Residue residue;
    private final double[] turns = new double[CHUNK + 1];
    private long samples;
    private long dropouts;

    /**
     * Starts a count, or goes on from what {@link #state} returned.
     *
     * @param hysteresis swings of this size or less are left out; 0 keeps all
     */
    public RainflowCounter(
            double hysteresis, ResidueRule rule, CycleSink sink, @Nullable State saved) {
        Require.nonNegative("hysteresis", hysteresis);
        residue = new Residue(hysteresis, rule, sink, saved == null ? null : saved.residue());
        samples = saved == null ? 0 : saved.samples();
        dropouts = saved == null ? 0 : saved.dropouts();
    }

    /** Counts a whole history at once, its residue included. */
    public static void countAll(List<Double> history, ResidueRule rule, CycleConsumer consumer) {
        CycleSink sink =
                new CycleSink() {
                    @Override
                    public void closed(double[] ranges, double[] means, int count) {
                        for (int i = 0; i < count; i++) {
                            consumer.add(ranges[i], means[i], 1);
                        }
                    }

                    @Override
                    public void retired(double range, double mean) {
                        consumer.add(range, mean, 0.5);
                    }
                };
        RainflowCounter counter = new RainflowCounter(0, rule, sink, null);
        double[] values = history.stream().mapToDouble(Double::doubleValue).toArray();
        counter.accept(values, 0, values.length);
        counter.residue().forEachCycle(consumer);
    }

    /** Counts the next stretch of the signal. A value that is not finite is a dropout. */
    public void accept(double[] values, int from, int to) {
        Objects.checkFromToIndex(from, to, values.length);
        for (int start = from; start < to; ) {
            int end = start + Math.min(CHUNK, to - start);
            residue.push(turns, findTurns(values, start, end));
            start = end;
        }
        samples += to - from;
    }

    /** Returns the number of samples, dropouts included. */
    public long samples() {
        return samples;
    }

    public long dropouts() {
        return dropouts;
    }

    /** Returns the closed cycles and those of the residue. */
    public double cycles() {
        return closedCycles() + residue.cycles();
    }

    public long closedCycles() {
        return residue.closedCycles();
    }

    /** Returns a live view of the reversals that have closed no cycle yet. */
    public Residue residue() {
        return residue;
    }

    public State state() {
        return new State(samples, dropouts, residue.state());
    }

    /**
     * Copies the turning points to {@code turns} and returns their number. The stretch's ends and
     * the corners of holds may be among them, which the residue sorts out.
     *
     * <p>Noise turns at random, so a branch on the direction would be mispredicted half the time.
     * Instead every value is written, and the sign bit of the step decides whether it stays.
     */
    private int findTurns(double[] values, int from, int to) {
        int first = from;
        while (first < to && !Double.isFinite(values[first])) {
            first++;
        }
        dropouts += first - from;
        if (first == to) {
            return 0;
        }
        double[] found = turns;
        double previous = values[first];
        found[0] = previous;
        int count = 1;
        int wasRising = 0;
        int missing = 0;
        for (int i = first + 1; i < to; i++) {
            double value = values[i];
            if (!Double.isFinite(value)) {
                missing++;
                continue;
            }
            int rising = (int) (Double.doubleToRawLongBits(previous - value) >>> 63);
            found[count] = previous;
            count += rising ^ wasRising;
            wasRising = rising;
            previous = value;
        }
        dropouts += missing;
        found[count] = previous;
        return count + 1;
    }

    /** All that a count needs to go on. */
    public record State(long samples, long dropouts, Residue.State residue) {}
}
