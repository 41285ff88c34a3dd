package io.beachmark.reporting.ui.chart;

import io.beachmark.events.json.Json;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a chart shows. The tag {@code chart} puts it on a page, with zoom, a legend and a readout.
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

    /** Tells whether there is anything to draw. */
    public boolean hasData() {
        return !series.isEmpty();
    }

    public String json() {
        return new String(Json.write(this), StandardCharsets.UTF_8);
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
