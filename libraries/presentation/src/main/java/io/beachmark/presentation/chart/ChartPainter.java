package io.beachmark.presentation.chart;

import io.beachmark.presentation.chart.Canvas.Point;
import io.beachmark.presentation.chart.Chart.Direction;
import io.beachmark.presentation.chart.Trace.Mark;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws a chart as wide as a page's text, with its legend below. Lengths are in points. */
public final class ChartPainter {
    public static final double WIDTH = 493;

    private static final double PLOT_HEIGHT = 150;
    private static final double RIGHT = WIDTH - 14;
    private static final double LEAST_LEFT = 52;
    private static final double LINE_HEIGHT = 12;
    private static final double SAMPLE_WIDTH = 18;
    private static final int MOST_KEYS = 40;
    private static final int LONGEST_KEY = 70;
    private static final int TEXT = 0x1C2530;
    private static final int FRAME = 0x7A8591;
    private static final int GRID = 0xD9DEE4;
    private static final int FINE_GRID = 0xEFF1F4;
    private static final int LIMIT = 0xB3261E;

    private final Canvas canvas;
    private final Chart chart;
    private final AxisScale x;
    private final AxisScale y;
    private final List<String> groups;
    private final List<Key> legend;
    private final double left;
    private final double bottom;
    private final double top;

    /** A trace's place in the legend. */
    private record Key(Trace trace, String label, double x, int row) {}

    private ChartPainter(Canvas canvas, Chart chart) throws IOException {
        this.canvas = canvas;
        this.chart = chart;
        this.x = AxisScale.of(chart.x(), values(chart, Direction.X));
        this.y = AxisScale.of(chart.y(), values(chart, Direction.Y));
        this.groups = chart.series().stream().map(ChartPainter::group).distinct().toList();
        double widest = 0;
        for (AxisScale.Tick tick : y.ticks()) {
            widest = Math.max(widest, canvas.width(tick.label()));
        }
        this.left = Math.max(LEAST_LEFT, widest + 20);
        this.legend = layOutLegend();
        int rows = legend.isEmpty() ? 0 : legend.get(legend.size() - 1).row() + 1;
        this.bottom = 30 + rows * LINE_HEIGHT;
        this.top = bottom + PLOT_HEIGHT;
    }

    /** Draws the chart without its title and note, and returns the height that it takes. */
    public static double paint(Chart chart, Canvas canvas) throws IOException {
        ChartPainter painter = new ChartPainter(canvas, chart);
        painter.drawAxes();
        painter.drawTraces();
        painter.drawLimits();
        painter.drawLegend();
        return painter.top + 6;
    }

    private static DoubleStream values(Chart chart, Direction axis) {
        DoubleStream.Builder all = DoubleStream.builder();
        for (Trace trace : chart.series()) {
            Arrays.stream(axis == Direction.X ? trace.x() : trace.y()).forEach(all);
            if (axis == Direction.Y) {
                Arrays.stream(trace.top()).forEach(all);
            }
        }
        chart.limits().stream().filter(l -> l.axis() == axis).forEach(l -> all.add(l.value()));
        return all.build();
    }

    private List<Key> layOutLegend() throws IOException {
        List<Key> keys = new ArrayList<>();
        if (chart.series().size() < 2 || chart.series().size() > MOST_KEYS) {
            return keys;
        }
        double at = left;
        int row = 0;
        for (Trace trace : chart.series()) {
            String label = trace.label();
            label = label.length() > LONGEST_KEY ? label.substring(0, LONGEST_KEY) + "…" : label;
            double width = SAMPLE_WIDTH + 4 + canvas.width(label);
            if (at > left && at + width > WIDTH) {
                at = left;
                row++;
            }
            keys.add(new Key(trace, label, at, row));
            at += width + 12;
        }
        return keys;
    }

    private void drawAxes() throws IOException {
        for (AxisScale.Tick tick : x.ticks()) {
            double at = across(tick.value());
            canvas.line(vertical(at), tick.label().isEmpty() ? FINE_GRID : GRID, 0.4);
            double centre = Math.min(at, WIDTH - canvas.width(tick.label()) / 2);
            canvas.text(tick.label(), centre, bottom - 11, 0.5, TEXT);
        }
        for (AxisScale.Tick tick : y.ticks()) {
            double at = up(tick.value());
            canvas.line(horizontal(at), tick.label().isEmpty() ? FINE_GRID : GRID, 0.4);
            canvas.text(tick.label(), left - 4, at - 2.8, 1, TEXT);
        }
        canvas.line(vertical(left), FRAME, 0.6);
        canvas.line(horizontal(bottom), FRAME, 0.6);
        canvas.text(title(chart.x()), (left + RIGHT) / 2, bottom - 24, 0.5, TEXT);
        canvas.upright(title(chart.y()), 9, (bottom + top) / 2, TEXT);
    }

    private void drawTraces() throws IOException {
        Comparator<Trace> bandsFirst = Comparator.comparing(trace -> trace.mark() != Mark.BAND);
        for (Trace trace : chart.series().stream().sorted(bandsFirst).toList()) {
            List<Point> points = new ArrayList<>(points(trace.x(), trace.y()));
            if (trace.mark() == Mark.BAND) {
                Collections.reverse(points);
                points.addAll(points(trace.x(), trace.top()));
            } else if (trace.mark() == Mark.STEPS && !points.isEmpty()) {
                points.add(0, new Point(left, points.get(0).y()));
            }
            style(trace).draw(canvas, trace.mark(), points);
        }
    }

    private void drawLimits() throws IOException {
        for (Chart.Limit limit : chart.limits()) {
            if (limit.axis() == Direction.Y && y.shows(limit.value())) {
                double at = up(limit.value());
                canvas.line(horizontal(at), LIMIT, 0.7, 2, 2);
                canvas.text(limit.label(), left + 4, at + (at > top - 12 ? -9 : 3), 0, LIMIT);
            } else if (limit.axis() == Direction.X && x.shows(limit.value())) {
                double at = across(limit.value());
                boolean before = at > WIDTH / 2;
                canvas.line(vertical(at), LIMIT, 0.7, 2, 2);
                canvas.text(
                        limit.label(), at + (before ? -3 : 3), bottom + 4, before ? 1 : 0, LIMIT);
            }
        }
    }

    private void drawLegend() throws IOException {
        for (Key key : legend) {
            double middle = bottom - 35 - key.row() * LINE_HEIGHT;
            double end = key.x() + SAMPLE_WIDTH;
            List<Point> sample =
                    switch (key.trace().mark()) {
                        case POINTS, OPEN_POINTS -> List.of(new Point(end - 4, middle));
                        case ARROWS -> List.of(new Point(end - 11, middle));
                        case BAND ->
                                List.of(
                                        new Point(key.x(), middle - 3),
                                        new Point(end, middle - 3),
                                        new Point(end, middle + 3),
                                        new Point(key.x(), middle + 3));
                        case LINE, DASHED, STEPS ->
                                List.of(new Point(key.x(), middle), new Point(end, middle));
                    };
            for (long layer = layers(key.trace()); layer > 0; layer--) {
                style(key.trace()).draw(canvas, key.trace().mark(), sample);
            }
            canvas.text(key.label(), end + 4, middle - 2.8, 0, TEXT);
        }
    }

    /** A band within others looks darker, and so must its key. */
    private long layers(Trace trace) {
        if (trace.mark() != Mark.BAND) {
            return 1;
        }
        return chart.series().stream()
                .filter(other -> other.mark() == Mark.BAND && group(other).equals(group(trace)))
                .filter(other -> extent(other).contains(extent(trace)) || other.equals(trace))
                .count();
    }

    private static Rectangle2D extent(Trace band) {
        Rectangle2D box = new Rectangle2D.Double(band.x()[0], band.y()[0], 0, 0);
        for (int i = 0; i < band.x().length; i++) {
            box.add(band.x()[i], band.y()[i]);
            box.add(band.x()[i], band.top()[i]);
        }
        return box;
    }

    private List<Point> points(double[] xs, double[] ys) {
        return IntStream.range(0, xs.length)
                .filter(i -> x.shows(xs[i]) && y.shows(ys[i]))
                .mapToObj(i -> new Point(across(xs[i]), up(ys[i])))
                .toList();
    }

    private double across(double value) {
        return left + x.fraction(value) * (RIGHT - left);
    }

    private double up(double value) {
        return bottom + y.fraction(value) * PLOT_HEIGHT;
    }

    private List<Point> vertical(double at) {
        return List.of(new Point(at, bottom), new Point(at, top));
    }

    private List<Point> horizontal(double at) {
        return List.of(new Point(left, at), new Point(RIGHT, at));
    }

    private TraceStyle style(Trace trace) {
        return new TraceStyle(groups.indexOf(group(trace)));
    }

    private static String group(Trace trace) {
        return Objects.requireNonNullElse(trace.group(), trace.label());
    }

    private static String title(Axis axis) {
        String unit = axis.scale() == Axis.Scale.TIME ? "UTC" : axis.unit();
        return unit.isEmpty() ? axis.label() : axis.label() + " (" + unit + ")";
    }
}
