package io.beachmark.results;

import java.util.List;

/**
 * The history of a test's damage, and its cycles by size, the residue included.
 *
 * <p>A class is named by its upper edge {@code x} and holds the values in {@code (x - classWidth,
 * x]}.
 *
 * @param damage empty for a test without a curve
 * @param unit the unit of ranges, means and the class width
 * @param levels the cycles in classes under 0.8 % wide, largest first; those under a sixteenth of
 *     the largest share the last
 */
public record LoadCharts(
        Series damage,
        String unit,
        double classWidth,
        Matrix matrix,
        Spectrum spectrum,
        List<Level> levels) {

    /** Cycles of nearly one size, with their average range and mean. */
    public record Level(double range, double mean, double cycles) {}

    /** The cells of the rainflow matrix that hold cycles; the arrays have one entry for each. */
    public record Matrix(double[] ranges, double[] means, double[] counts) {}

    /**
     * The range classes that hold cycles, from the largest down.
     *
     * @param cumulativeCounts the cycles in this class and all larger ones
     */
    public record Spectrum(double[] ranges, double[] counts, double[] cumulativeCounts) {}
}
