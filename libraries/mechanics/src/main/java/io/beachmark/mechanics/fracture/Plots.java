package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.mechanics.calculator.Plot.Axis;
import io.beachmark.mechanics.calculator.Plot.Style;
import io.beachmark.mechanics.calculator.Plot.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Short ways to draw a formula and the point that a result marks on it. */
final class Plots {
    private static final int STEPS = 100;

    private Plots() {}

    static Plot linear(String title, String x, String y, Trace... traces) {
        return new Plot(title, new Axis(x, false), new Axis(y, false), List.of(traces));
    }

    static Trace curve(String label, double from, double to, DoubleUnaryOperator function) {
        double[] x =
                IntStream.rangeClosed(0, STEPS)
                        .mapToDouble(i -> i == STEPS ? to : from + (to - from) * i / STEPS)
                        .toArray();
        return new Trace(label, Style.LINE, x, Arrays.stream(x).map(function).toArray());
    }

    static Trace level(String label, double from, double to, double y) {
        return new Trace(label, Style.DASHED_LINE, new double[] {from, to}, new double[] {y, y});
    }

    static Trace point(String label, double x, double y) {
        return new Trace(label, Style.POINTS, new double[] {x}, new double[] {y});
    }
}
