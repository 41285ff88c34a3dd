package io.beachmark.reporting.reports.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.beachmark.presentation.chart.Axis;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Trace;
import io.beachmark.presentation.chart.Trace.Mark;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class PdfTest {
    private static final String LETTERS = "Zażółć gęślą jaźń ŁÓDŹ σ Δ √ log₁₀ 10⁻⁸";

    @Test
    void printsPolishLettersAndSymbolsOnNumberedPages() throws IOException {
        String text =
                text("<p>" + LETTERS + "</p><h1 style='page-break-before: always'>Żółć Δσ</h1>");

        assertThat(text).contains(LETTERS, "Żółć Δσ", "Page 1 of 2", "Page 2 of 2");
    }

    @Test
    void marksACharacterThatTheFontLacks() throws IOException {
        assertThat(text("<p>a試b</p>")).contains("a\uFFFDb");
    }

    @Test
    void chartsHoldTheirLabelsAsText() throws IOException {
        double[] x = {10, 20, 40};
        Chart chart =
                Chart.of("c", "Growth", Axis.log("ΔK", "MPa·√m"), Axis.log("da/dN", "m/cycle"))
                        .add(Trace.of("Złącze 試\n", Mark.POINTS, x, new double[] {1e-8, 0, 1e-6}))
                        .add(Trace.of("Fit", Mark.LINE, x, new double[] {1e-8, 1e-7, 1e-6}))
                        .build();

        assertThat(text("<img src='" + PdfTagExtensions.drawing(chart) + "'>"))
                .contains("ΔK (MPa·√m)", "Złącze", "10⁻⁷");
    }

    @Test
    void fetchesNothing() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server =
                HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(
                "/",
                exchange -> {
                    requests.incrementAndGet();
                    exchange.sendResponseHeaders(404, -1);
                });
        server.start();
        try {
            String at = "http://127.0.0.1:" + server.getAddress().getPort();
            String page = "<link rel=stylesheet href=%1$s/a.css><img src=%1$s/a.png><p>Done</p>";
            assertThat(text(page.formatted(at))).contains("Done");
        } finally {
            server.stop(0);
        }
        assertThat(requests).hasValue(0);
    }

    private static String text(String html) throws IOException {
        try (PDDocument document = Loader.loadPDF(Pdf.ofHtml(html))) {
            return new PDFTextStripper().getText(document);
        }
    }
}
