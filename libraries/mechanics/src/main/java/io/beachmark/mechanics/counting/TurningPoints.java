package io.beachmark.mechanics.counting;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/**
 * A stretch of a signal, cut down to the values that a {@link RainflowCounter} needs.
 *
 * <p>Peaks are at the even places and valleys at the odd ones. The stretch's ends and the corners
 * of holds may be among them, which the counter sorts out. It is a buffer, to be filled again and
 * again by one thread.
 */
public final class TurningPoints {
    /** The most samples in one stretch. */
    public static final int STRETCH = 512;

    /** Adding this to a double's bits carries into its sign only if the double is not finite. */
    private static final long EXPONENT_STEP = 1L << 52;

    private static final double[] ZEROS = new double[STRETCH + 1];

    private final double[] values = new double[STRETCH + 1];
    private final double[] scratch = new double[STRETCH + 1];
    private int size;
    private int samples;
    private int dropouts;

    /** Reads the samples {@code from} up to {@code to}. A value that is not finite is a dropout. */
    public void find(IntToDoubleFunction signal, int from, int to) {
        samples = Objects.checkIndex(to - from, STRETCH + 1);
        dropouts = 0;
        if (!scan(signal, from, to)) {
            scanWithoutDropouts(signal, from, to);
        }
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

    /**
     * Tells whether no value is further from 0 than a finite limit. It is much quicker than {@link
     * #extremes}, as both its steps are compiled to instructions that take many values at once.
     */
    public boolean staysWithin(double limit) {
        for (int i = 0; i < size; i++) {
            double beyond = Math.abs(values[i]) - limit;
            scratch[i] = beyond + Math.abs(beyond); // 0 unless it is positive
        }
        return Arrays.equals(scratch, 0, size, ZEROS, 0, size);
    }

    int dropouts() {
        return dropouts;
    }

    int size() {
        return size;
    }

    /** Lends the buffer, whose first {@link #size} entries are the points. */
    double[] values() {
        return values;
    }

    /**
     * Finds the points, and returns false if there may be dropouts among the samples.
     *
     * <p>Noise turns at random, so a branch on the direction would be mispredicted half the time.
     * Instead every value is written, and the sign bits of the steps decide whether it stays.
     */
    private boolean scan(IntToDoubleFunction signal, int from, int to) {
        if (from == to) {
            size = 0;
            return true;
        }
        double[] found = values;
        double previous = signal.applyAsDouble(from);
        found[0] = previous;
        int kept = 1;
        long lastFall = 0;
        long carries = 0;
        for (int i = from + 1; i < to; i++) {
            double value = signal.applyAsDouble(i);
            long fall = Double.doubleToRawLongBits(previous - value);
            carries |= fall ^ (fall + EXPONENT_STEP);
            found[kept] = previous;
            kept += (int) ((fall ^ lastFall) >>> 63);
            lastFall = fall;
            previous = value;
        }
        found[kept] = previous;
        size = kept + 1;
        return carries >= 0 && Double.isFinite(previous);
    }

    private void scanWithoutDropouts(IntToDoubleFunction signal, int from, int to) {
        int kept = 0;
        for (int i = from; i < to; i++) {
            scratch[kept] = signal.applyAsDouble(i);
            if (Double.isFinite(scratch[kept])) {
                kept++;
            }
        }
        dropouts = samples - kept;
        scan(i -> scratch[i], 0, kept);
    }
}
