package io.beachmark.cli.files;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Plot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Draws plots one under another, as an SVG file that needs no font or script of its own. */
final class SvgChart {
    private static final int WIDTH = 760;
    private static final int HEIGHT = 360;
    private static final int LEFT = 100;
    private static final int RIGHT = WIDTH - 40;
    private static final int TOP = 44;
    private static final int BOTTOM = HEIGHT - 56;
    private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73");

    private final StringBuilder svg = new StringBuilder();

    private SvgChart() {}

    static void write(List<Plot> plots, Path file) throws IOException {
        Require.that(
                file.toString().toLowerCase(Locale.ROOT).endsWith(".svg"),
                "--chart",
                "must name a file that ends in .svg");
        SvgChart chart = new SvgChart();
        int height = HEIGHT * Math.max(1, plots.size());
        chart.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d' font-family='sans-serif' font-size='13'>",
                WIDTH, height);
        chart.add("<rect width='%d' height='%d' fill='white'/>", WIDTH, height);
        if (plots.isEmpty()) {
            chart.text(LEFT, TOP, "", "There is nothing to draw.");
        }
        for (int i = 0; i < plots.size(); i++) {
            chart.add("<g transform='translate(0 %d)'>", i * HEIGHT);
            chart.draw(plots.get(i));
            chart.add("</g>");
        }
        Files.writeString(file, chart.svg + "</svg>\n");
    }

    private void draw(Plot plot) {
        ChartScale x =
                ChartScale.about(
                        plot.traces().stream().flatMapToDouble(t -> Arrays.stream(t.x())).toArray(),
                        plot.x().logarithmic());
        ChartScale y =
                ChartScale.about(
                        plot.traces().stream().flatMapToDouble(t -> Arrays.stream(t.y())).toArray(),
                        plot.y().logarithmic());
        text(LEFT, TOP - 16, "font-size='16' font-weight='bold'", plot.title());
        for (double tick : x.ticks()) {
            add("<path d='M%.1f %dV%d' stroke='#ddd'/>", across(x, tick), TOP, BOTTOM);
            text(across(x, tick), BOTTOM + 18, "text-anchor='middle'", Report.number(tick));
        }
        for (double tick : y.ticks()) {
            add("<path d='M%d %.1fH%d' stroke='#ddd'/>", LEFT, down(y, tick), RIGHT);
            text(LEFT - 8, down(y, tick) + 4, "text-anchor='end'", Report.number(tick));
        }
        add("<path d='M%d %dV%dH%d' stroke='#555' fill='none'/>", LEFT, TOP, BOTTOM, RIGHT);
        text((LEFT + RIGHT) / 2.0, BOTTOM + 40, "text-anchor='middle'", plot.x().label());
        text(
                -(TOP + BOTTOM) / 2.0,
                22,
                "text-anchor='middle' transform='rotate(-90)'",
                plot.y().label());
        List<Plot.Trace> traces = plot.traces();
        for (int i = 0; i < traces.size(); i++) {
            String colour = COLOURS.get(i % COLOURS.size());
            draw(traces.get(i), x, y, colour);
            if (traces.size() > 1) {
                text(
                        RIGHT - 100.0 * (traces.size() - i),
                        TOP - 16,
                        "fill='" + colour + "'",
                        traces.get(i).label());
            }
        }
    }

    private void draw(Plot.Trace trace, ChartScale x, ChartScale y, String colour) {
        boolean isLine =
                trace.style() == Plot.Style.LINE || trace.style() == Plot.Style.DASHED_LINE;
        add(
                isLine
                        ? "<polyline stroke='%s' fill='%s' stroke-width='2' points='"
                        : "<g stroke='%s' fill='%s'>",
                colour,
                trace.style() == Plot.Style.POINTS ? colour : "none");
        for (int i = 0; i < trace.x().length; i++) {
            add(
                    isLine ? "%.1f,%.1f" : "<circle cx='%.1f' cy='%.1f' r='2.5'/>",
                    across(x, trace.x()[i]),
                    down(y, trace.y()[i]));
        }
        add(isLine ? "'/>" : "</g>");
    }

    private static double across(ChartScale scale, double value) {
        return LEFT + (RIGHT - LEFT) * scale.share(value);
    }

    private static double down(ChartScale scale, double value) {
        return BOTTOM - (BOTTOM - TOP) * scale.share(value);
    }

    private void text(double x, double y, String attributes, String text) {
        add(
                "<text x='%.1f' y='%.1f' %s>%s</text>",
                x,
                y,
                attributes,
                Report.printable(text)
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;"));
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    private void add(String markup, Object... values) {
        svg.append(String.format(Locale.ROOT, markup, values)).append('\n');
    }
}
