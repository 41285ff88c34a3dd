package io.beachmark.fold.tracking;

import io.beachmark.results.Series;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A history of bounded size that keeps its spikes.
 *
 * <p>When it is full, the cycles so far are cut into equal spans, and only the lowest and highest
 * point of each stay, with the first and the last.
 */
public final class ThinnedSeries {
    private static final int CAPACITY = 1024;
    private static final int SPANS = 256;

    private double[] cycles;
    private double[] values;
    private int size;

    /** Starts a history, or goes on from what {@link #snapshot} returned. */
    public ThinnedSeries(@Nullable Series saved) {
        cycles = saved == null ? new double[0] : saved.cycles().clone();
        values = saved == null ? new double[0] : saved.values().clone();
        size = cycles.length;
    }

    /** Adds a point. One that comes late is put in its place. */
    public void add(double cycle, double value) {
        if (size == CAPACITY) {
            thin();
        } else if (size == cycles.length) {
            cycles = Arrays.copyOf(cycles, Math.min(CAPACITY, 2 * size + 16));
            values = Arrays.copyOf(values, cycles.length);
        }
        int at = size++;
        for (; at > 0 && cycles[at - 1] > cycle; at--) {
            move(at - 1, at);
        }
        cycles[at] = cycle;
        values[at] = value;
    }

    public Series snapshot() {
        return new Series(Arrays.copyOf(cycles, size), Arrays.copyOf(values, size));
    }

    private void thin() {
        double origin = cycles[0];
        double span = (cycles[size - 1] - origin) / SPANS;
        int kept = 1;
        int next = 1;
        for (int i = 1; i <= SPANS && next < size - 1; i++) {
            double end = i == SPANS ? Double.POSITIVE_INFINITY : origin + i * span;
            if (cycles[next] > end) {
                continue;
            }
            int low = next;
            int high = next;
            for (; next < size - 1 && cycles[next] <= end; next++) {
                low = values[next] < values[low] ? next : low;
                high = values[next] > values[high] ? next : high;
            }
            move(Math.min(low, high), kept++);
            if (low != high) {
                move(Math.max(low, high), kept++);
            }
        }
        move(size - 1, kept);
        size = kept + 1;
    }

    private void move(int from, int to) {
        cycles[to] = cycles[from];
        values[to] = values[from];
    }
}
