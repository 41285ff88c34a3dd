package io.beachmark.presentation.chart;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One series of a chart. Its points need no order, and lines join them as they are given.
 *
 * @param label its name in the legend, unique within the chart
 * @param group traces of one group share a colour and a symbol, as points and their fit do
 * @param top the upper edge of a band, whose lower edge is {@code y}; else empty
 */
public record Trace(
        String label,
        Mark mark,
        @Nullable String group,
        double[] x,
        double[] y,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) double[] top) {
    /** How a trace is drawn. */
    public enum Mark {
        LINE,
        DASHED,
        /** Each value holds from the x before it up to its own, as in a load spectrum. */
        STEPS,
        POINTS,
        OPEN_POINTS,
        /** Points that lie at least this far to the right, such as run-outs. */
        ARROWS,
        BAND
    }

    public Trace {
        if (y.length != x.length || top.length != (mark == Mark.BAND ? x.length : 0)) {
            throw new IllegalArgumentException(label + " has lists of different lengths");
        }
    }

    public static Trace of(String label, Mark mark, double[] x, double[] y) {
        return new Trace(label, mark, null, x, y, new double[0]);
    }

    public static <T> Trace of(
            String label, Mark mark, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return of(
                label,
                mark,
                items.stream().mapToDouble(x).toArray(),
                items.stream().mapToDouble(y).toArray());
    }

    public static Trace band(String label, double[] x, double[] low, double[] high) {
        return new Trace(label, Mark.BAND, null, x, low, high);
    }

    public Trace inGroup(String name) {
        return new Trace(label, mark, name, x, y, top);
    }
}
