package io.beachmark.mechanics.counting;

/** Where a counter sends the cycles that no later sample can change. */
public interface CycleSink {
    /** Takes whole cycles in the order in which they closed. The arrays are only lent. */
    void closed(double[] ranges, double[] means, int count);

    /** Takes a half cycle that leaves the front of a long residue. */
    void retired(double range, double mean);
}
