package io.beachmark.reporting.reports.pdf;

import io.beachmark.presentation.chart.Canvas;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** A one-page PDF to draw on. */
final class PdfCanvas implements Canvas, Closeable {

    private final PDDocument document = new PDDocument();
    private final PDPage page = new PDPage();
    private final PDType0Font font;
    private final PDPageContentStream pen;

    PdfCanvas() throws IOException {
        font = PDType0Font.load(document, Typeface.regular());
        document.addPage(page);
        pen = new PDPageContentStream(document, page);
        pen.setLineJoinStyle(1);
    }

    @Override
    public void line(List<Point> points, int colour, double width, float... dashes)
            throws IOException {
        if (points.size() > 1) {
            stroke(colour, width, dashes);
            trace(points);
            pen.stroke();
        }
    }

    @Override
    public void shape(List<Point> corners, int outline, int fill) throws IOException {
        stroke(outline, OUTLINE_WIDTH);
        fill(fill);
        trace(corners);
        pen.closeAndFillAndStroke();
    }

    @Override
    public void tint(List<Point> corners, int colour) throws IOException {
        if (corners.size() > 2) {
            PDExtendedGraphicsState faint = new PDExtendedGraphicsState();
            faint.setNonStrokingAlphaConstant(TINT_OPACITY);
            pen.saveGraphicsState();
            pen.setGraphicsStateParameters(faint);
            fill(colour);
            trace(corners);
            pen.fill();
            pen.restoreGraphicsState();
        }
    }

    @Override
    public void text(String text, double x, double y, double anchor, int colour)
            throws IOException {
        float start = (float) (x - anchor * width(text));
        write(text, Matrix.getTranslateInstance(start, (float) y), colour);
    }

    @Override
    public void upright(String text, double x, double y, int colour) throws IOException {
        float start = (float) (y - width(text) / 2);
        write(text, Matrix.getRotateInstance(Math.PI / 2, (float) x, start), colour);
    }

    @Override
    public double width(String text) throws IOException {
        return font.getStringWidth(printable(text)) / 1000 * TEXT_SIZE;
    }

    byte[] finish(double width, double height) throws IOException {
        pen.close();
        page.setMediaBox(new PDRectangle((float) width, (float) height));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        document.save(out);
        return out.toByteArray();
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private void write(String text, Matrix place, int colour) throws IOException {
        fill(colour);
        pen.beginText();
        pen.setFont(font, TEXT_SIZE);
        pen.setTextMatrix(place);
        pen.showText(printable(text));
        pen.endText();
    }

    private String printable(String text) throws IOException {
        StringBuilder kept = new StringBuilder();
        for (int code : text.codePoints().toArray()) {
            String character = Character.toString(code);
            try {
                font.encode(character);
                kept.append(character);
            } catch (IllegalArgumentException noGlyph) {
                kept.append(Typeface.MISSING);
            }
        }
        return kept.toString();
    }

    private void trace(List<Point> points) throws IOException {
        pen.moveTo((float) points.get(0).x(), (float) points.get(0).y());
        for (Point point : points.subList(1, points.size())) {
            pen.lineTo((float) point.x(), (float) point.y());
        }
    }

    private void stroke(int colour, double width, float... dashes) throws IOException {
        pen.setStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
        pen.setLineWidth((float) width);
        pen.setLineDashPattern(dashes, 0);
    }

    private void fill(int colour) throws IOException {
        pen.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
    }

    private static float part(int colour, int shift) {
        return ((colour >> shift) & 0xFF) / 255f;
    }
}
