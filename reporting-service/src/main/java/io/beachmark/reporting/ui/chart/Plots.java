package io.beachmark.reporting.ui.chart;

import io.beachmark.mechanics.calculator.Plot;

/** Turns the plots of the formula library into charts. */
public final class Plots {
    private Plots() {}

    public static Chart.Builder chart(String id, Plot plot) {
        Chart.Builder chart = Chart.of(id, plot.title(), axis(plot.x()), axis(plot.y()));
        for (Plot.Trace trace : plot.traces()) {
            // The two edges of a band share a colour.
            String group = trace.label().replaceFirst(", (low|high)$", "");
            chart.add(
                    Trace.of(trace.label(), mark(trace.style()), trace.x(), trace.y())
                            .inGroup(group));
        }
        return chart;
    }

    private static Axis axis(Plot.Axis axis) {
        return axis.logarithmic() ? Axis.log(axis.label(), "") : Axis.linear(axis.label(), "");
    }

    private static Trace.Mark mark(Plot.Style style) {
        return switch (style) {
            case LINE -> Trace.Mark.LINE;
            case DASHED_LINE -> Trace.Mark.DASHED;
            case POINTS -> Trace.Mark.POINTS;
            case OPEN_POINTS -> Trace.Mark.OPEN_POINTS;
        };
    }
}
