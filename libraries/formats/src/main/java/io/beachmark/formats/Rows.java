package io.beachmark.formats;

import io.beachmark.mechanics.Warning;
import java.util.Arrays;
import java.util.List;

/**
 * A pass through a file, a chunk of rows at a time. A dropout is NaN.
 *
 * <p>The n-th values of all channels share a row. The arrays are only lent until the next chunk.
 */
public abstract class Rows {
    /** Values beyond this size are markers of overload, and are read as dropouts. */
    public static final double LARGEST_VALUE = 1e30;

    private static final int VALUES_PER_CHUNK = 1 << 18;

    protected final double[][] columns;
    protected final int[] lengths;
    protected final int capacity;
    protected final Warnings warnings = new Warnings();
    private int size;

    protected Rows(int channels) {
        capacity = Math.min(4096, VALUES_PER_CHUNK / Math.max(1, channels));
        columns = new double[channels][capacity];
        lengths = new int[channels];
    }

    /**
     * Reads the next chunk, and tells whether there was one.
     *
     * @throws InvalidInputException naming the place in the file that cannot be read
     */
    public final boolean next() {
        fill();
        size = 0;
        for (int length : lengths) {
            size = Math.max(size, length);
        }
        for (int channel = 0; channel < columns.length; channel++) {
            Arrays.fill(columns[channel], lengths[channel], size, Double.NaN);
        }
        return size > 0;
    }

    /** Returns the number of rows in this chunk. */
    public final int size() {
        return size;
    }

    /**
     * Returns a channel's number of values in this chunk: fewer than the rows once it has ended.
     */
    public final int length(int channel) {
        return lengths[channel];
    }

    /** Returns a channel's values in this chunk, from index 0. */
    public final double[] values(int channel) {
        return columns[channel];
    }

    /** Returns what was noticed in opening the file and in this pass so far. */
    public final List<Warning> warnings() {
        return warnings.list();
    }

    /** Returns the share of the file that has been read, from 0 to 1; 0 if that is not known. */
    public abstract double progress();

    /** Puts the next values in {@code columns} and their numbers in {@code lengths}. */
    protected abstract void fill();
}
