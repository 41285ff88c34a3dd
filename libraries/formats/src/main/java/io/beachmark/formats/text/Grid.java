package io.beachmark.formats.text;

import io.beachmark.formats.ByteSource;
import io.beachmark.formats.Channel;
import io.beachmark.formats.DecimalMark;
import io.beachmark.formats.Delimiter;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.Warnings;
import io.beachmark.formats.headings.Heading;
import io.beachmark.mechanics.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A whole small table of text or of a workbook, as headings and rows of cells. */
public record Grid(
        List<Heading> headings, List<Line> rows, DecimalMark mark, List<Warning> warnings) {
    static final int MOST_CELLS = 4_000_000;

    private static final int LARGEST_TEXT = 8 << 20;
    private static final int MOST_LINES = 200_000;

    /** Reads a table. In so few numbers a doubtful decimal mark matters, so it is refused. */
    public static Grid read(byte[] content, ReadOptions options) {
        Warnings warnings = new Warnings();
        ByteSource source = ByteSource.of(content);
        if (Workbook.recognises(content)) {
            SheetReader sheet = new SheetReader(source, options, warnings);
            return of(sheet.first(MOST_LINES + 1), Delimiter.TAB, sheet.mark(), warnings);
        }
        if (content.length > LARGEST_TEXT) {
            throw Refusal.of("A table can have at most 8 MB.");
        }
        TextSample sample =
                TextSample.read(source, options, false, MOST_LINES + 1, Long.MAX_VALUE, warnings);
        return of(sample.lines(), sample.delimiter(), options.decimalMark(), warnings);
    }

    private static Grid of(
            List<Line> lines,
            Delimiter delimiter,
            @Nullable DecimalMark stated,
            Warnings warnings) {
        if (lines.size() > MOST_LINES) {
            throw Refusal.of("A table can have at most %,d lines.", MOST_LINES);
        }
        Header found = Header.find(lines);
        Header header = found == null ? firstFullLine(lines) : found;
        List<Line> rows = new ArrayList<>();
        for (Line line : lines.subList(header.firstRow(), lines.size())) {
            if (line.isBlank()
                    || (line.isComment() && line.numbers() == 0)
                    || header.keys().contains(line.key())) {
                continue;
            }
            if (line.isSummary()) {
                warnings.add("summary-lines", line.summaryNote());
            } else if (line.width() == 1 && line.numbers() == 0 && header.headings().size() > 1) {
                warnings.add(
                        "text-lines",
                        "Line "
                                + line.number()
                                + " is taken for a remark and left out: "
                                + line.quoted()
                                + ".");
            } else {
                rows.add(line);
            }
        }
        if (rows.isEmpty()) {
            throw Refusal.of("The table has no rows below its headings.");
        }
        List<Heading> headings = Layouts.aligned(header.headings(), rows, delimiter);
        for (Line row : rows) {
            if (row.width() > headings.size() || row.width() > Channel.MAX_COUNT) {
                throw Refusal.of(
                        "%s: the line has %d cells, but the table has %d columns. The delimiter or decimal-mark option may be needed.",
                        Refusal.place(row.number(), headings.size(), ""),
                        row.width(),
                        Math.min(headings.size(), Channel.MAX_COUNT));
            }
        }
        DecimalMark mark = stated;
        if (mark == null) {
            mark =
                    DecimalMarks.detect(
                            rows, delimiter == Delimiter.COMMA ? DecimalMark.POINT : null, null);
        }
        return new Grid(headings, rows, mark == null ? DecimalMark.POINT : mark, warnings.list());
    }

    private static Header firstFullLine(List<Line> lines) {
        int widest = lines.stream().mapToInt(Line::width).max().orElse(0);
        if (widest == 0) {
            throw Refusal.of("The file is empty.");
        }
        int index =
                IntStream.range(0, lines.size())
                        .filter(i -> lines.get(i).width() == widest)
                        .findFirst()
                        .orElseThrow();
        return Header.of(lines.get(index), null, widest, index + 1);
    }
}
