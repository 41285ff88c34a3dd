package io.beachmark.reporting.calculators;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.events.json.Json;
import io.beachmark.events.schema.Sheet;
import io.beachmark.mechanics.calculator.Calculation;
import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.reporting.pages.chart.Axis;
import io.beachmark.reporting.pages.chart.Chart;
import io.beachmark.reporting.pages.chart.Trace;
import io.beachmark.reporting.pages.view.Formats;
import org.jspecify.annotations.Nullable;

/** A calculation as its page shows it. */
public record ResultView(Sheet sheet, @Nullable Chart chart, String json) {
    private static final int DIGITS = 5;

    static ResultView of(Calculation<?, ?> calculation) {
        return new ResultView(
                Sheet.of(calculation.output(), number -> Formats.number(number, DIGITS)),
                calculation.plot().map(ResultView::chart).orElse(null),
                new String(Json.write(calculation.output()), UTF_8));
    }

    private static Chart chart(Plot plot) {
        Chart.Builder chart = Chart.of("result", plot.title(), axis(plot.x()), axis(plot.y()));
        for (Plot.Trace trace : plot.traces()) {
            // The two edges of a band share a colour.
            String group = trace.label().replaceFirst(", (low|high)$", "");
            chart.add(
                    Trace.of(trace.label(), mark(trace.style()), trace.x(), trace.y())
                            .inGroup(group));
        }
        return chart.build();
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
