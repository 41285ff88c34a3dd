package io.beachmark.presentation.chart;

import java.io.IOException;
import java.util.List;

/**
 * What a {@link ChartPainter} draws on. Lengths are in points from the lower left; colours are
 * 0xRRGGBB.
 */
public interface Canvas {
    float TEXT_SIZE = 7.2f;
    float OUTLINE_WIDTH = 0.7f;
    float TINT_OPACITY = 0.16f;

    /** A place on the canvas. */
    record Point(double x, double y) {}

    /**
     * Joins the points, if there are two. The dashes are the lengths of strokes and gaps in turn.
     */
    void line(List<Point> points, int colour, double width, float... dashes) throws IOException;

    void shape(List<Point> corners, int outline, int fill) throws IOException;

    /** Fills an area so that what lies under it shows through. */
    void tint(List<Point> corners, int colour) throws IOException;

    /** Writes text. An anchor of 0 starts it at the point, 0.5 centres it and 1 ends it there. */
    void text(String text, double x, double y, double anchor, int colour) throws IOException;

    /** Writes text upwards, centred on a point. */
    void upright(String text, double x, double y, int colour) throws IOException;

    double width(String text) throws IOException;
}
