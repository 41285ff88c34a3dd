package io.beachmark.cli.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis of a chart: round bounds about some values, and the ticks between them. */
record ChartScale(boolean logarithmic, double low, double high, List<Double> ticks) {
    private static final int TICKS = 6;

    static ChartScale about(double[] values, boolean logarithmic) {
        double min = Arrays.stream(values).min().orElse(1);
        double max = Arrays.stream(values).max().orElse(1);
        return logarithmic ? logarithmic(min, max) : linear(min, max);
    }

    /** Returns how far along the axis a value lies, from 0 to 1. */
    double share(double value) {
        return logarithmic
                ? Math.log(value / low) / Math.log(high / low)
                : (value - low) / (high - low);
    }

    private static ChartScale linear(double min, double max) {
        double size = Math.max(Math.abs(min), Math.abs(max));
        double span = max - min > 1e-6 * size ? max - min : size == 0 ? 1 : size;
        double decade = Math.pow(10, Math.floor(Math.log10(span / TICKS)));
        double step =
                decade
                        * DoubleStream.of(1, 2, 5)
                                .filter(m -> m * decade * TICKS >= span)
                                .findFirst()
                                .orElse(10);
        long first = (long) Math.floor(min / step);
        int count = (int) Math.max(1, (long) Math.ceil(max / step) - first);
        List<Double> ticks =
                IntStream.rangeClosed(0, count).mapToObj(i -> (double) (first + i) * step).toList();
        return new ChartScale(false, ticks.get(0), ticks.get(count), ticks);
    }

    /** Ticks at whole decades, and at 2 and 5 between them where the decades are few. */
    private static ChartScale logarithmic(double min, double max) {
        int first = (int) Math.floor(Math.log10(min));
        int last = Math.max(first + 1, (int) Math.ceil(Math.log10(max)));
        List<Double> ticks = new ArrayList<>();
        int stride = (last - first) / (2 * TICKS) + 1;
        for (int decade = first; decade < last + stride; decade += stride) {
            for (int multiple :
                    last - first <= 2 && decade < last ? List.of(1, 2, 5) : List.of(1)) {
                ticks.add(multiple * Math.pow(10, decade));
            }
        }
        while (ticks.size() > 2 && ticks.get(1) <= min) {
            ticks.remove(0);
        }
        while (ticks.size() > 2 && ticks.get(ticks.size() - 2) >= max) {
            ticks.remove(ticks.size() - 1);
        }
        return new ChartScale(true, ticks.get(0), ticks.get(ticks.size() - 1), ticks);
    }
}
