package io.beachmark.reporting.reports.pdf;

import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.ChartPainter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;

/**
 * A chart as vector graphics, for the tag {@code pdfChart}.
 *
 * @param source a {@code data:} address that holds it
 */
public record Drawing(String title, String note, boolean simulated, String source) {
    public static Drawing of(Chart chart) {
        try (PdfCanvas canvas = new PdfCanvas()) {
            double height = ChartPainter.paint(chart, canvas);
            String encoded =
                    Base64.getEncoder().encodeToString(canvas.finish(ChartPainter.WIDTH, height));
            return new Drawing(
                    chart.title(),
                    chart.note(),
                    chart.simulated(),
                    "data:application/pdf;base64," + encoded);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
