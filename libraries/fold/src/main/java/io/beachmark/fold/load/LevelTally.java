package io.beachmark.fold.load;

import io.beachmark.mechanics.counting.CycleConsumer;
import io.beachmark.results.LoadCharts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cycles of a test by their range, in classes under 0.8 % wide that each keep their own
 * average.
 *
 * <p>A campaign needs the stress at which a test ran. The rainflow matrix is too coarse for that:
 * on a slope of 95, an error of 1 % in stress is a factor of 2.6 in life.
 */
final class LevelTally implements CycleConsumer {
    /** A class is a double's exponent with its first seven binary digits. */
    private static final int DROPPED_BITS = 45;

    /** Four octaves down from the largest range. All smaller cycles share one more place. */
    private static final int CLASSES = 512;

    private static final int SMALL = CLASSES;

    /** Each place has its three sums side by side, as a cycle adds to all of them. */
    private static final int COUNT = 0;

    private static final int RANGE = 1;
    private static final int MEAN = 2;
    private static final int WIDTH = 4;

    private final double[] sums = new double[WIDTH * (CLASSES + 1)];
    private int top;

    LevelTally(LoadTracker.@Nullable Levels saved) {
        if (saved != null) {
            top = saved.top();
            for (int i = 0; i < saved.places().length; i++) {
                addAt(
                        saved.places()[i],
                        saved.counts()[i],
                        saved.rangeSums()[i],
                        saved.meanSums()[i]);
            }
        }
    }

    @Override
    public void add(double range, double mean, double count) {
        int rangeClass = (int) (Double.doubleToRawLongBits(Math.abs(range)) >>> DROPPED_BITS);
        if (rangeClass > top) {
            raiseTo(rangeClass);
        }
        // Without a branch, which noise would make unpredictable: any overshoot leads to SMALL.
        int overshoot = (top - rangeClass) & -CLASSES;
        int place = Math.min(SMALL, placeOf(rangeClass) + overshoot);
        addAt(place, count, count * range, count * mean);
    }

    /** Adds the first {@code count} entries as one whole cycle each. */
    void addEach(double[] ranges, double[] means, int count) {
        for (int i = 0; i < count; i++) {
            add(ranges[i], means[i], 1);
        }
    }

    /** Returns the classes that hold cycles, from the largest range down. */
    List<LoadCharts.Level> levels() {
        return Arrays.stream(usedPlaces())
                .mapToObj(
                        i ->
                                new LoadCharts.Level(
                                        sum(i, RANGE) / sum(i, COUNT),
                                        sum(i, MEAN) / sum(i, COUNT),
                                        sum(i, COUNT)))
                .sorted(Comparator.comparingDouble(LoadCharts.Level::range).reversed())
                .toList();
    }

    LoadTracker.Levels state() {
        int[] places = usedPlaces();
        return new LoadTracker.Levels(
                top, places, at(places, COUNT), at(places, RANGE), at(places, MEAN));
    }

    /** Each new class takes over the place of one that drops out at the bottom. */
    private void raiseTo(int rangeClass) {
        for (int entering = Math.max(top, rangeClass - CLASSES) + 1;
                entering <= rangeClass;
                entering++) {
            int place = placeOf(entering);
            addAt(SMALL, sum(place, COUNT), sum(place, RANGE), sum(place, MEAN));
            Arrays.fill(sums, WIDTH * place, WIDTH * (place + 1), 0);
        }
        top = rangeClass;
    }

    private void addAt(int place, double count, double rangeSum, double meanSum) {
        sums[WIDTH * place + COUNT] += count;
        sums[WIDTH * place + MEAN] += meanSum;
        sums[WIDTH * place + RANGE] += rangeSum;
    }

    private double sum(int place, int part) {
        return sums[WIDTH * place + part];
    }

    private int[] usedPlaces() {
        return IntStream.rangeClosed(0, SMALL).filter(place -> sum(place, COUNT) > 0).toArray();
    }

    private static int placeOf(int rangeClass) {
        return rangeClass & (CLASSES - 1);
    }

    private double[] at(int[] places, int part) {
        return Arrays.stream(places).mapToDouble(place -> sum(place, part)).toArray();
    }
}
