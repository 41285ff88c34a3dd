package io.beachmark.presentation.chart;

/**
 * One axis of a chart.
 *
 * @param unit empty for a pure number
 * @param fromZero the axis includes 0, or on a log scale 1, until someone zooms in
 */
public record Axis(String label, String unit, Scale scale, boolean fromZero) {
    /** How values are spaced. */
    public enum Scale {
        LINEAR,
        /** Points at or below 0 are left out. */
        LOG,
        /** Values are seconds since 1970, shown in the viewer's time zone. */
        TIME
    }

    public static Axis linear(String label, String unit) {
        return new Axis(label, unit, Scale.LINEAR, false);
    }

    public static Axis linearFromZero(String label, String unit) {
        return new Axis(label, unit, Scale.LINEAR, true);
    }

    public static Axis log(String label, String unit) {
        return new Axis(label, unit, Scale.LOG, false);
    }

    public static Axis time() {
        return new Axis("Time", "", Scale.TIME, false);
    }
}
