package io.beachmark.presentation.chart;

import io.beachmark.presentation.chart.Canvas.Point;
import io.beachmark.presentation.chart.Trace.Mark;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The colour and the symbol of one group of traces. Symbols differ too, for a grey printer. */
record TraceStyle(int index) {
    private static final int WHITE = 0xFFFFFF;
    private static final int[] COLOURS = {
        0x0072B2, 0xD55E00, 0x008561, 0x9C4F96, 0xB07D00, 0x3A9BC9, 0x555555
    };

    /** A circle, a square, a triangle, a diamond and a triangle on its tip. */
    private static final int[] CORNERS = {12, 4, 3, 4, 3};

    private static final double[] TURN_DEGREES = {0, 45, 90, 0, 270};
    private static final float[] SOLID = {};
    private static final float[] DOTTED = {1.2f, 1.5f};
    private static final int MANY_POINTS = 120;

    /** Draws a trace. A band's points are its outline. */
    void draw(Canvas canvas, Mark mark, List<Point> points) throws IOException {
        int colour = COLOURS[index % COLOURS.length];
        switch (points.size() == 1 && mark == Mark.LINE ? Mark.POINTS : mark) {
            case LINE -> canvas.line(points, colour, 1.1, index < COLOURS.length ? SOLID : DOTTED);
            case DASHED -> canvas.line(points, colour, 1, 4, 2.5f);
            case STEPS -> canvas.line(steps(points), colour, 1.1);
            case BAND -> canvas.tint(points, colour);
            case POINTS, OPEN_POINTS, ARROWS -> {
                double radius = points.size() > MANY_POINTS ? 1.2 : 2.2;
                for (Point point : points) {
                    if (mark == Mark.ARROWS) {
                        arrow(canvas, point, colour);
                    }
                    int fill = mark == Mark.POINTS ? colour : WHITE;
                    canvas.shape(symbol(point, radius), colour, fill);
                }
            }
        }
    }

    private List<Point> symbol(Point centre, double radius) {
        int corners = CORNERS[index % CORNERS.length];
        double turn = Math.toRadians(TURN_DEGREES[index % CORNERS.length]);
        double reach = corners < 5 ? 1.2 * radius : radius;
        return IntStream.range(0, corners)
                .mapToDouble(corner -> turn + 2 * Math.PI * corner / corners)
                .mapToObj(a -> moved(centre, reach * Math.cos(a), reach * Math.sin(a)))
                .toList();
    }

    private static void arrow(Canvas canvas, Point from, int colour) throws IOException {
        Point tip = moved(from, 10, 0);
        canvas.line(List.of(from, tip), colour, 0.7);
        canvas.line(List.of(moved(tip, -3, 2), tip, moved(tip, -3, -2)), colour, 0.7);
    }

    private static List<Point> steps(List<Point> points) {
        List<Point> stairs = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            stairs.add(new Point(points.get(Math.max(0, i - 1)).x(), points.get(i).y()));
            stairs.add(points.get(i));
        }
        return stairs;
    }

    private static Point moved(Point point, double right, double up) {
        return new Point(point.x() + right, point.y() + up);
    }
}
