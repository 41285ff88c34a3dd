package io.beachmark.reporting.reports.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import io.quarkus.qute.TemplateInstance;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;

/**
 * Prints a template that includes {@code reports/document} on numbered A4 pages. Nothing is loaded
 * before the first call, and nothing is ever fetched: a picture must be a {@code data:} address.
 */
public final class Pdf {
    private static final String FAMILY = "Report";
    private static final String STYLE = styleSheet();

    /** Laying out takes tens of megabytes, so documents take turns. */
    private static final Semaphore TURN = new Semaphore(1, true);

    static {
        XRLog.setLoggingEnabled(false);
        Typeface.install();
    }

    private Pdf() {}

    /** Returns the document. This blocks, so call it on a worker thread. */
    public static byte[] of(TemplateInstance template) {
        return ofHtml(template.render());
    }

    static byte[] ofHtml(String html) {
        TURN.acquireUninterruptibly();
        try {
            Document page = Jsoup.parse(html);
            page.head().prependElement("style").appendChild(new DataNode(STYLE));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            printer().withW3cDocument(new W3CDom().fromJsoup(page), null).toStream(out).run();
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            TURN.release();
        }
    }

    private static PdfRendererBuilder printer() {
        PdfRendererBuilder printer = new PdfRendererBuilder();
        printer.withProducer(Software.nameAndVersion());
        printer.useFont(Typeface::regular, FAMILY, 400, FontStyle.NORMAL, true);
        printer.useFont(Typeface::bold, FAMILY, 700, FontStyle.NORMAL, true);
        printer.useReplacementText(Typeface.MISSING);
        for (ExternalResourceControlPriority when : ExternalResourceControlPriority.values()) {
            printer.useExternalResourceAccessControl(
                    (address, type) -> address != null && address.startsWith("data:"), when);
        }
        return printer;
    }

    private static String styleSheet() {
        try (InputStream in = Pdf.class.getResourceAsStream("/reports/document.css")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
