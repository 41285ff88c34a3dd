package io.beachmark.presentation.chart;

import io.beachmark.mechanics.calculator.Plot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a chart shows. Its JSON form is what the browser draws.
 *
 * @param id unique within its page
 * @param note a sentence under the title, or empty
 */
public record Chart(
        String id,
        String title,
        String note,
        boolean simulated,
        Axis x,
        Axis y,
        List<Trace> series,
        List<Limit> limits) {
    /** The axis on which a limit's value lies. */
    public enum Direction {
        X,
        Y
    }

    /** A labelled line across the chart. The axis grows to include it. */
    public record Limit(Direction axis, double value, String label) {}

    public static Builder of(String id, String title, Axis x, Axis y) {
        return new Builder(id, title, x, y);
    }

    /** Starts a chart with the title, axes and traces of a calculator's plot. */
    public static Builder of(String id, Plot plot) {
        Builder chart = of(id, plot.title(), axis(plot.x()), axis(plot.y()));
        for (Plot.Trace trace : plot.traces()) {
            Trace.Mark mark =
                    switch (trace.style()) {
                        case LINE -> Trace.Mark.LINE;
                        case DASHED_LINE -> Trace.Mark.DASHED;
                        case POINTS -> Trace.Mark.POINTS;
                        case OPEN_POINTS -> Trace.Mark.OPEN_POINTS;
                    };
            chart.add(Trace.of(trace.label(), mark, trace.x(), trace.y()).inGroup(trace.group()));
        }
        return chart;
    }

    private static Axis axis(Plot.Axis axis) {
        return axis.logarithmic() ? Axis.log(axis.label(), "") : Axis.linear(axis.label(), "");
    }

    /** Tells whether there is anything to draw. */
    public boolean hasData() {
        return !series.isEmpty();
    }

    /** Collects a chart's parts, passing over empty traces and absent limits. */
    public static final class Builder {
        private final String id;
        private final String title;
        private final Axis x;
        private final Axis y;
        private final List<Trace> series = new ArrayList<>();
        private final List<Limit> limits = new ArrayList<>();
        private String note = "";
        private boolean simulated;

        private Builder(String id, String title, Axis x, Axis y) {
            this.id = id;
            this.title = title;
            this.x = x;
            this.y = y;
        }

        public Builder add(Trace trace) {
            if (trace.x().length > 0) {
                series.add(trace);
            }
            return this;
        }

        public Builder limit(Direction axis, @Nullable Double value, String label) {
            if (value != null) {
                limits.add(new Limit(axis, value, label));
            }
            return this;
        }

        public Builder note(String text) {
            note = text;
            return this;
        }

        public Builder simulated(boolean isSimulated) {
            simulated = isSimulated;
            return this;
        }

        public Chart build() {
            return new Chart(
                    id, title, note, simulated, x, y, List.copyOf(series), List.copyOf(limits));
        }
    }
}
