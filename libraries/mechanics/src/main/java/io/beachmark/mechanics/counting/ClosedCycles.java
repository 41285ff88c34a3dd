package io.beachmark.mechanics.counting;

/** The cycles that the stack has just closed, on their way to a sink. */
final class ClosedCycles {
    /** The stack writes a few cycles ahead before it knows whether they close. */
    private static final int SPARE = 5;

    /**
     * The first {@link #count} entries are each cycle's peak, and its valley with the sign turned.
     */
    double[] heights = {};

    double[] depths = {};
    int count;

    private final CycleSink sink;
    private long total;

    ClosedCycles(CycleSink sink, long total) {
        this.sink = sink;
        this.total = total;
    }

    /** Returns the number of cycles handed over since the count began. */
    long total() {
        return total;
    }

    /** Makes room in an empty buffer, which may replace the arrays. */
    void reserve(int cycles) {
        if (cycles + SPARE > heights.length) {
            heights = new double[cycles + cycles / 8 + SPARE];
            depths = new double[heights.length];
        }
    }

    void add(double height, double depth) {
        heights[count] = height;
        depths[count++] = depth;
    }

    /** Empties the buffer, whose arrays are lent to the sink as those of ranges and means. */
    void handOver() {
        int cycles = count;
        if (cycles == 0) {
            return;
        }
        double[] ranges = heights;
        double[] means = depths;
        for (int i = 0; i < cycles; i++) {
            double height = ranges[i];
            double depth = means[i];
            ranges[i] = height + depth;
            means[i] = (height - depth) / 2;
        }
        count = 0;
        total += cycles;
        sink.closed(ranges, means, cycles);
    }
}
