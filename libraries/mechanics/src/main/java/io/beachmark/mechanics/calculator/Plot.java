package io.beachmark.mechanics.calculator;

import java.util.List;

/** A chart that helps to read a result, free of any way of drawing it. */
public record Plot(String title, Axis x, Axis y, List<Trace> traces) {

    /** An axis. Its label includes the unit. */
    public record Axis(String label, boolean logarithmic) {}

    /** How a trace is drawn. */
    public enum Style {
        LINE,
        /** A limit, or the edge of a band. */
        DASHED_LINE,
        POINTS,
        /** Points of another kind, such as run-outs. */
        OPEN_POINTS
    }

    /**
     * A named run of finite points.
     *
     * @param group traces of one group share a colour, as the two edges of a band do
     */
    public record Trace(String label, Style style, double[] x, double[] y, String group) {
        /** Makes a trace that has a colour of its own. */
        public Trace(String label, Style style, double[] x, double[] y) {
            this(label, style, x, y, label);
        }

        public Trace inGroup(String name) {
            return new Trace(label, style, x, y, name);
        }
    }
}
