package io.beachmark.mechanics.counting;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/**
 * A stretch of a signal, cut down to the values that a {@link RainflowCounter} needs.
 *
 * <p>The stretch's ends and the corners of holds may be among them, which the counter sorts out. It
 * is a buffer, to be filled again and again by one thread.
 */
public final class TurningPoints {
    /** The most samples in one stretch. */
    public static final int STRETCH = 512;

    private final double[] values = new double[STRETCH + 1];
    private int size;
    private int samples;
    private int dropouts;

    /**
     * Reads the samples {@code from} up to {@code to}. A value that is not finite is a dropout.
     *
     * <p>Noise turns at random, so a branch on the direction would be mispredicted half the time.
     * Instead every value is written, and the sign bit of the step decides whether it stays.
     */
    public void find(IntToDoubleFunction signal, int from, int to) {
        samples = Objects.checkIndex(to - from, STRETCH + 1);
        int first = from;
        while (first < to && !Double.isFinite(signal.applyAsDouble(first))) {
            first++;
        }
        dropouts = first - from;
        if (first == to) {
            size = 0;
            return;
        }
        double[] found = values;
        double previous = signal.applyAsDouble(first);
        found[0] = previous;
        int count = 1;
        int wasRising = 0;
        for (int i = first + 1; i < to; i++) {
            double value = signal.applyAsDouble(i);
            if (!Double.isFinite(value)) {
                dropouts++;
                continue;
            }
            int rising = (int) (Double.doubleToRawLongBits(previous - value) >>> 63);
            found[count] = previous;
            count += rising ^ wasRising;
            wasRising = rising;
            previous = value;
        }
        found[count] = previous;
        size = count + 1;
    }

    /** Returns the number of samples in the stretch, dropouts included. */
    public int samples() {
        return samples;
    }

    /** Returns the extremes of the stretch. Without any value, low lies above high. */
    public Residue.Band extremes() {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            if (values[i] < low) {
                low = values[i];
            }
            if (values[i] > high) {
                high = values[i];
            }
        }
        return new Residue.Band(low, high);
    }

    int dropouts() {
        return dropouts;
    }

    int size() {
        return size;
    }

    double value(int index) {
        return values[index];
    }
}
