package io.beachmark.mechanics.fracture;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The mean of a series of specimens and, with more than one, their sample standard deviation. */
record Summary(double mean, @Nullable Double deviation) {
    static <T> Summary of(List<T> items, ToDoubleFunction<T> value) {
        double[] values = items.stream().mapToDouble(value).toArray();
        return new Summary(
                StatUtils.mean(values),
                values.length < 2 ? null : Math.sqrt(StatUtils.variance(values)));
    }
}
