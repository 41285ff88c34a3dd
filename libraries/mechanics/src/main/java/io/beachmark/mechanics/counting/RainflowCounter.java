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
    private final Residue residue;
    private @Nullable TurningPoints buffer;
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
        if (buffer == null) {
            buffer = new TurningPoints();
        }
        for (int start = from; start < to; start += buffer.samples()) {
            buffer.find(i -> values[i], start, start + Math.min(TurningPoints.STRETCH, to - start));
            accept(buffer);
        }
    }

    /** Counts the next stretch of the signal by its turning points. */
    public void accept(TurningPoints turns) {
        residue.push(turns);
        samples += turns.samples();
        dropouts += turns.dropouts();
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

    /** All that a count needs to go on. */
    public record State(long samples, long dropouts, Residue.State residue) {}
}
