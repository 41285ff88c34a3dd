package io.beachmark.formats.text;

import io.beachmark.formats.ByteSource;
import io.beachmark.formats.Delimiter;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.Warnings;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/**
 * The first rows of a text file, split into cells.
 *
 * @param starts the offset of each line
 * @param lastIsWhole the last line has a line end
 */
record TextSample(
        Charset charset,
        Delimiter delimiter,
        List<Line> lines,
        List<Long> starts,
        boolean lastIsWhole) {
    /** Enough to get past a long preamble, and few enough to open a file at once. */
    static final int LINES = 600;

    private static final int HEAD_BYTES = 1 << 16;

    /** Reads up to a number of lines, and stops early after a number of bytes. */
    static TextSample read(
            ByteSource source,
            ReadOptions options,
            boolean growing,
            int mostLines,
            long mostBytes,
            Warnings warnings) {
        byte[] head = source.bytes(0, HEAD_BYTES);
        Encodings.Found encoding = Encodings.detect(head, options.encoding(), warnings);
        requireText(new String(head, 0, Math.min(head.length, 1024), encoding.charset()));
        Delimiter delimiter = options.delimiter();
        if (delimiter == null) {
            LineReader reader = reader(source, encoding, growing);
            List<String> texts = new ArrayList<>();
            while (texts.size() < LINES && reader.offset() < mostBytes && reader.advance()) {
                texts.add(reader.text());
            }
            delimiter =
                    Dialect.statedDelimiter(texts)
                            .orElseGet(() -> Delimiters.detect(texts, options.decimalMark()));
        }
        LineReader reader = reader(source, encoding, growing);
        List<Line> lines = new ArrayList<>();
        List<Long> starts = new ArrayList<>();
        long start = reader.offset();
        while (lines.size() < mostLines && start < mostBytes && reader.advance()) {
            Line line = reader.row(delimiter);
            if (line == null) {
                break;
            }
            lines.add(line);
            starts.add(start);
            start = reader.offset();
        }
        return new TextSample(encoding.charset(), delimiter, lines, starts, reader.terminated);
    }

    private static LineReader reader(ByteSource source, Encodings.Found encoding, boolean growing) {
        return new LineReader(
                source, encoding.charset(), encoding.markLength(), 0, source.size(), growing);
    }

    private static void requireText(String head) {
        String text = head.trim(); // a crash may leave zeros at the end
        long controls = text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        if (controls > 1 + text.length() / 50 || text.startsWith("%PDF")) {
            throw Refusal.of(
                    "The file is in no known format. These can be read: delimited text, xlsx, Instron WaveMatrix, MTS .dat, LVM, TDMS, RPC III and catman.");
        }
    }
}
