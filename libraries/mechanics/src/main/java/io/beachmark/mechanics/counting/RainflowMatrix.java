package io.beachmark.mechanics.counting;

import io.beachmark.mechanics.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts of cycles by range and mean, in a bounded number of classes.
 *
 * <p>Class {@code i} holds the values in {@code (i·width, (i+1)·width]}. When a cycle does not fit,
 * the width doubles and neighbours merge, so the result depends on the cycles but not their order.
 */
public final class RainflowMatrix implements CycleConsumer {
    private static final int STATED_CLASSES = 128;
    private static final int AUTOMATIC_CLASSES = 64;
    private static final double FINEST_AUTOMATIC_WIDTH = 0x1p-60;
    private static final double LARGEST_CLASS = 0x1p40;

    /** In binary, 2.1 / 0.3 is a little over 7. A value this close to an edge is on it. */
    private static final double EDGE_TOLERANCE = 1e-9;

    /** A whole number that is added to this stands in the last bits of the sum. */
    private static final double WHOLE = 0x1.8p52;

    /** Enough for every range class, and for one more that stands for all that do not fit. */
    private static final int RANGE_BITS = 8;

    private static final int RANGE_MASK = (1 << RANGE_BITS) - 1;

    private final int classes;
    private double width;
    private double perWidth;
    private double lowestMean = Double.POSITIVE_INFINITY;
    private double highestMean = Double.NEGATIVE_INFINITY;

    /** By mean class modulo the number of classes. A row is made when it is first needed. */
    private final double[] @Nullable [] rows;

    private double[] packed = {};

    /**
     * Starts a matrix, or goes on from what {@link #cells} returned.
     *
     * @param classWidth the width to start with; without it, the least power of two that fits
     */
    public RainflowMatrix(@Nullable Double classWidth, @Nullable Cells saved) {
        classes = classWidth == null ? AUTOMATIC_CLASSES : STATED_CLASSES;
        rows = new double[classes][];
        width =
                classWidth == null
                        ? FINEST_AUTOMATIC_WIDTH
                        : Require.between("classWidth", classWidth, 1e-30, 1e30);
        perWidth = 1 / width;
        if (saved != null) {
            load(saved, 0);
        }
    }

    @Override
    public void add(double range, double mean, double count) {
        double rangeClass = classOf(range);
        double meanClass = classOf(mean);
        if (!holds(rangeClass, meanClass)) {
            widenFor(Require.nonNegative("range", range), Require.finite("mean", mean));
            rangeClass = classOf(range);
            meanClass = classOf(mean);
            include(meanClass);
        }
        addTo(rangeClass, meanClass, count);
    }

    /** Adds the first {@code count} entries as one whole cycle each. */
    public void addEach(double[] ranges, double[] means, int count) {
        if (count > packed.length) {
            packed = new double[count];
        }
        pack(ranges, means, count);
        for (int i = addWhileHeld(count); i < count; i++) {
            add(ranges[i], means[i], 1);
        }
    }

    /** Returns the cells that hold cycles, by rising mean and then rising range. */
    public Cells cells() {
        int usedRows = (int) Math.max(0, highestMean - lowestMean + 1);
        int[] ranges = new int[usedRows * classes];
        long[] means = new long[ranges.length];
        double[] counts = new double[ranges.length];
        int size = 0;
        for (int i = 0; i < usedRows; i++) {
            long mean = (long) lowestMean + i;
            double[] row = rows[place(mean)];
            for (int range = 0; row != null && range < classes; range++) {
                if (row[range] > 0) {
                    ranges[size] = range;
                    means[size] = mean;
                    counts[size++] = row[range];
                }
            }
        }
        return new Cells(
                width,
                Arrays.copyOf(ranges, size),
                Arrays.copyOf(means, size),
                Arrays.copyOf(counts, size));
    }

    private boolean holds(double rangeClass, double meanClass) {
        return rangeClass < classes && meanClass >= lowestMean && meanClass <= highestMean;
    }

    private void addTo(double rangeClass, double meanClass, double count) {
        row((long) meanClass)[Math.max(0, (int) rangeClass)] += count;
    }

    /**
     * Puts each cycle's two classes into the last bits of one double, which saves two slow casts. A
     * loop this plain is compiled to instructions that take several cycles at once.
     */
    private void pack(double[] ranges, double[] means, int count) {
        for (int i = 0; i < count; i++) {
            double rangeClass = Math.min(classOf(ranges[i]), RANGE_MASK);
            packed[i] = classOf(means[i]) * (RANGE_MASK + 1) + rangeClass + WHOLE;
        }
    }

    /** Counts packed cycles up to the first that has no cell yet, and returns its place. */
    private int addWhileHeld(int count) {
        long lowest = (long) lowestMean;
        long highest = (long) highestMean;
        for (int i = 0; i < count; i++) {
            long cell = Double.doubleToRawLongBits(packed[i]) - Double.doubleToRawLongBits(WHOLE);
            long mean = cell >> RANGE_BITS;
            int range = (int) cell & RANGE_MASK;
            double[] row = rows[place(mean)];
            if (mean < lowest || mean > highest || row == null || range >= row.length) {
                return i;
            }
            row[range]++;
        }
        return count;
    }

    private double classOf(double value) {
        double widths = value * perWidth;
        return Math.ceil(widths - Math.abs(widths) * EDGE_TOLERANCE) - 1;
    }

    private void widenFor(double range, double mean) {
        while (!fits(classOf(range), classOf(mean))) {
            load(cells(), 1);
        }
    }

    private boolean fits(double rangeClass, double meanClass) {
        return rangeClass < classes
                && Math.abs(meanClass) < LARGEST_CLASS
                && Math.max(highestMean, meanClass) - Math.min(lowestMean, meanClass) < classes;
    }

    private void load(Cells cells, int doublings) {
        width = Math.scalb(cells.classWidth(), doublings);
        perWidth = 1 / width;
        Arrays.fill(rows, null);
        lowestMean = Double.POSITIVE_INFINITY;
        highestMean = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < cells.counts().length; i++) {
            long mean = cells.meanClasses()[i] >> doublings;
            include((double) mean);
            row(mean)[cells.rangeClasses()[i] >> doublings] += cells.counts()[i];
        }
    }

    private void include(double meanClass) {
        lowestMean = Math.min(lowestMean, meanClass);
        highestMean = Math.max(highestMean, meanClass);
    }

    private int place(long meanClass) {
        return (int) meanClass & (rows.length - 1);
    }

    private double[] row(long meanClass) {
        double[] row = rows[place(meanClass)];
        if (row == null) {
            row = new double[classes];
            rows[place(meanClass)] = row;
        }
        return row;
    }

    /** The cells that hold cycles: entry {@code i} of each array belongs to cell {@code i}. */
    public record Cells(
            double classWidth, int[] rangeClasses, long[] meanClasses, double[] counts) {}
}
