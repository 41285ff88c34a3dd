package io.beachmark.presentation.chart;

import java.util.List;
import java.util.Locale;

/** Collects SVG elements. SVG's y runs downwards, so the picture lies above its origin. */
final class SvgCanvas implements Canvas {
    /** The viewer chooses the font, so this is an estimate that suits the widest common ones. */
    private static final double CHARACTER_WIDTH = 0.6 * TEXT_SIZE;

    private final StringBuilder elements = new StringBuilder();

    @Override
    public void line(List<Point> points, int colour, double width, float... dashes) {
        StringBuilder pattern = new StringBuilder();
        for (float length : dashes) {
            pattern.append(length).append(' ');
        }
        add(
                "<polyline points='%s' fill='none' stroke='#%06x' stroke-width='%s' stroke-dasharray='%s'/>",
                coordinates(points),
                colour,
                width,
                dashes.length == 0 ? "none" : pattern.toString().strip());
    }

    @Override
    public void shape(List<Point> corners, int outline, int fill) {
        add(
                "<polygon points='%s' fill='#%06x' stroke='#%06x' stroke-width='%s'/>",
                coordinates(corners), fill, outline, OUTLINE_WIDTH);
    }

    @Override
    public void tint(List<Point> corners, int colour) {
        add(
                "<polygon points='%s' fill='#%06x' opacity='%s'/>",
                coordinates(corners), colour, TINT_OPACITY);
    }

    @Override
    public void text(String text, double x, double y, double anchor, int colour) {
        String side = anchor == 0 ? "start" : anchor == 1 ? "end" : "middle";
        add(
                "<text x='%.2f' y='%.2f' text-anchor='%s' fill='#%06x'>%s</text>",
                x, -y, side, colour, escaped(text));
    }

    @Override
    public void upright(String text, double x, double y, int colour) {
        add("<g transform='translate(%.2f %.2f) rotate(-90)'>", x, -y);
        text(text, 0, 0, 0.5, colour);
        add("</g>");
    }

    @Override
    public double width(String text) {
        return text.length() * CHARACTER_WIDTH;
    }

    String elements() {
        return elements.toString();
    }

    /** Returns text as XML content, with a question mark for each character that XML forbids. */
    static String escaped(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    private static String coordinates(List<Point> points) {
        StringBuilder text = new StringBuilder();
        for (Point point : points) {
            text.append(hundredths(point.x()))
                    .append(',')
                    .append(hundredths(-point.y()))
                    .append(' ');
        }
        return text.toString().strip();
    }

    private static double hundredths(double length) {
        return Math.rint(100 * length) / 100;
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    private void add(String markup, Object... values) {
        elements.append(String.format(Locale.ROOT, markup, values)).append('\n');
    }
}
