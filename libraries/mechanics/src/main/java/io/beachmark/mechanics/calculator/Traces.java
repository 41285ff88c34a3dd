package io.beachmark.mechanics.calculator;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Makes the traces of a plot from rows. */
public final class Traces {
    private Traces() {}

    public static <T> Plot.Trace of(
            String label,
            Plot.Style style,
            List<T> rows,
            ToDoubleFunction<T> x,
            ToDoubleFunction<T> y) {
        return new Plot.Trace(
                label,
                style,
                rows.stream().mapToDouble(x).toArray(),
                rows.stream().mapToDouble(y).toArray());
    }
}
