package io.beachmark.mechanics.crack;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Picks the readings that agree with a crack that never gets shorter.
 *
 * <p>Comparing each reading with the longest so far would let one wild reading rule out all that
 * follow. This takes the largest set with rising cycles and no falling length instead (a longest
 * non-decreasing subsequence), and of equally large sets the one with the earliest readings.
 */
public final class GrowthTrend {
    private GrowthTrend() {}

    /** Returns the chosen points by rising cycle, from points in any order. */
    public static List<CrackPoint> of(List<CrackPoint> points) {
        List<CrackPoint> sorted =
                points.stream().sorted(Comparator.comparingLong(CrackPoint::cycle)).toList();
        return select(sorted).stream().mapToObj(sorted::get).toList();
    }

    /** Returns the positions of the chosen points, which must come sorted by cycle. */
    public static BitSet select(List<CrackPoint> points) {
        int[] runs = longestRunsFrom(points);
        int wanted = 0;
        for (int run : runs) {
            wanted = Math.max(wanted, run);
        }
        BitSet chosen = new BitSet();
        long cycle = -1;
        double lengthMm = 0;
        for (int i = 0; i < points.size(); i++) {
            CrackPoint point = points.get(i);
            if (runs[i] == wanted && point.cycle() > cycle && point.lengthMm() >= lengthMm) {
                chosen.set(i);
                cycle = point.cycle();
                lengthMm = point.lengthMm();
                wanted--;
            }
        }
        return chosen;
    }

    private static int[] longestRunsFrom(List<CrackPoint> points) {
        int[] runs = new int[points.size()];
        // starts[k] is the greatest length from which a run of k + 1 later points starts.
        double[] starts = new double[points.size()];
        int longest = 0;
        for (int end = points.size(); end > 0; ) {
            // Points of one cycle are all rated before any is entered, so none extends another.
            long cycle = points.get(end - 1).cycle();
            int start = end;
            while (start > 0 && points.get(start - 1).cycle() == cycle) {
                start--;
                runs[start] = 1 + countAtLeast(starts, longest, points.get(start).lengthMm());
            }
            for (int i = start; i < end; i++) {
                starts[runs[i] - 1] = Math.max(starts[runs[i] - 1], points.get(i).lengthMm());
                longest = Math.max(longest, runs[i]);
            }
            end = start;
        }
        return runs;
    }

    private static int countAtLeast(double[] descending, int size, double value) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (descending[middle] >= value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
