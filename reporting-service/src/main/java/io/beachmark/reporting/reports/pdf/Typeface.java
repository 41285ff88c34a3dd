package io.beachmark.reporting.reports.pdf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/** DejaVu Sans, which covers Latin, Greek, Cyrillic and the mathematical signs. */
final class Typeface {
    /** Stands in for a character that the font lacks. */
    static final String MISSING = "\uFFFD";

    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
    private static final byte[] REGULAR = read("DejaVuSans.ttf");
    private static final byte[] BOLD = read("DejaVuSans-Bold.ttf");

    static {
        FontMappers.set(new OnlyThisFont());
    }

    private Typeface() {}

    static InputStream regular() {
        return new ByteArrayInputStream(REGULAR);
    }

    static InputStream bold() {
        return new ByteArrayInputStream(BOLD);
    }

    /** Makes sure that PDFBox knows this typeface before it looks for any other. */
    static void install() {
        Objects.requireNonNull(REGULAR);
    }

    private static byte[] read(String file) {
        try (InputStream in = Typeface.class.getResourceAsStream(FOLDER + file)) {
            return Objects.requireNonNull(in, file).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Keeps PDFBox from scanning the system's fonts and caching them in the home folder. */
    private static final class OnlyThisFont implements FontMapper {
        private final TrueTypeFont font;

        OnlyThisFont() {
            try {
                font = new TTFParser().parse(new RandomAccessReadBuffer(REGULAR));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor wanted) {
            return new FontMapping<>(font, false);
        }

        @Override
        public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor wanted) {
            return new FontMapping<>(font, false);
        }

        @Override
        public CIDFontMapping getCIDFont(
                String name, PDFontDescriptor wanted, PDCIDSystemInfo system) {
            return new CIDFontMapping(null, font, false);
        }
    }
}
