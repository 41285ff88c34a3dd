package io.beachmark.presentation.chart;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Draws charts one under another, as an SVG file that needs no font or script of its own. */
public final class Svg {
    private static final double PIXELS_PER_POINT = 2;
    private static final double TITLE_HEIGHT = 20;
    private static final String DOCUMENT =
            """
            <svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='0 0 %s %s' \
            font-family='sans-serif' font-size='%s' stroke-linejoin='round'>
            <rect width='100%%' height='100%%' fill='white'/>
            %s</svg>
            """;

    private final StringBuilder body = new StringBuilder();
    private double height;

    private Svg() {}

    /** Returns the document. Each chart has its title, and those without data are left out. */
    public static String of(List<Chart> charts) {
        Svg svg = new Svg();
        charts.stream().filter(Chart::hasData).forEach(svg::add);
        if (svg.body.isEmpty()) {
            svg.addTitle("There is nothing to draw.");
        }
        double width = ChartPainter.WIDTH;
        return DOCUMENT.formatted(
                width * PIXELS_PER_POINT,
                svg.height * PIXELS_PER_POINT,
                width,
                svg.height,
                Canvas.TEXT_SIZE,
                svg.body);
    }

    private void add(Chart chart) {
        addTitle(chart.title() + (chart.simulated() ? " (simulated)" : ""));
        SvgCanvas canvas = new SvgCanvas();
        try {
            height += ChartPainter.paint(chart, canvas);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        body.append(
                "<g transform='translate(0 %s)'>\n%s</g>\n".formatted(height, canvas.elements()));
    }

    private void addTitle(String title) {
        height += TITLE_HEIGHT;
        body.append(
                "<text x='4' y='%s' font-size='9' font-weight='bold'>%s</text>\n"
                        .formatted(height - 4, SvgCanvas.escaped(title)));
    }
}
