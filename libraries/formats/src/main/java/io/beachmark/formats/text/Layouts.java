package io.beachmark.formats.text;

import io.beachmark.formats.ByteSource;
import io.beachmark.formats.Channel;
import io.beachmark.formats.DecimalMark;
import io.beachmark.formats.Delimiter;
import io.beachmark.formats.FileFormat;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.Warnings;
import io.beachmark.formats.headings.Heading;
import io.beachmark.formats.headings.Meaning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out the layout of a file from its first rows. */
final class Layouts {
    private static final long SAMPLE_BYTES = 1 << 20;

    private Layouts() {}

    /** Returns the layout of a text file, or null if it has no row of numbers. */
    static @Nullable TextLayout detect(ByteSource source, ReadOptions options, boolean growing) {
        Warnings warnings = new Warnings();
        TextSample sample =
                TextSample.read(source, options, growing, TextSample.LINES, SAMPLE_BYTES, warnings);
        ReadOptions found =
                new ReadOptions(
                        sample.charset().name(),
                        sample.delimiter(),
                        options.decimalMark(),
                        null,
                        options.skipBadLines());
        FileFormat format = Dialect.formatOf(sample.lines());
        return format == FileFormat.DELIMITED
                ? ofTable(format, sample, found, warnings)
                : ofBlocks(format, source, sample, found, growing, warnings);
    }

    /** Returns the layout of rows under one header, or null if there is no row of numbers. */
    static @Nullable TextLayout ofTable(
            FileFormat format, TextSample sample, ReadOptions options, Warnings warnings) {
        List<Line> lines = sample.lines();
        Header header = Header.find(lines);
        if (header == null) {
            return null;
        }
        List<Line> rows =
                lines.subList(header.firstRow(), lines.size()).stream()
                        .filter(line -> !line.isComment() && line.numbers() > 0)
                        .toList();
        List<Heading> headings = aligned(header.headings(), rows, sample.delimiter());
        List<Channel> channels = new ArrayList<>();
        List<Integer> slots = new ArrayList<>();
        List<Integer> blank = new ArrayList<>();
        List<String> text = new ArrayList<>();
        if (headings.size() > Channel.MAX_COUNT) {
            throw Refusal.of("The file has more than %d columns.", Channel.MAX_COUNT);
        }
        for (Heading heading : headings) {
            int column = slots.size();
            List<String> cells =
                    rows.stream()
                            .map(row -> row.cell(column))
                            .filter(cell -> !Numbers.isMissing(cell))
                            .limit(40)
                            .toList();
            String name = heading.name().isEmpty() ? "Column " + (column + 1) : heading.name();
            boolean isText = isText(heading, cells);
            if (isText) {
                text.add(name);
            }
            if (isText || (cells.isEmpty() && heading.name().isEmpty())) {
                slots.add(TextPosition.SKIP);
                continue;
            }
            if (cells.isEmpty()) {
                blank.add(channels.size());
            }
            slots.add(channels.size());
            String inCells = cells.isEmpty() ? "" : Numbers.unitOf(cells.get(0));
            channels.add(Channel.of(name, Objects.requireNonNullElse(heading.unit(), inCells), 0));
        }
        if (channels.isEmpty()) {
            return null;
        }
        int lastColumn = slots.lastIndexOf(channels.size() - 1);
        boolean hasTextAbove =
                lines.subList(0, header.firstRow()).stream()
                        .anyMatch(line -> !line.isBlank() && !line.isComment());
        if (hasTextAbove && headings.get(lastColumn).name().isEmpty()) {
            warnings.add(
                    "unnamed-columns",
                    Refusal.place(rows.get(0).number(), lastColumn, "")
                            + " has no heading. If that is wrong, set the delimiter or decimal-mark option.");
        }
        if (!text.isEmpty()) {
            warnings.add(
                    "text-columns", "Columns of text are left out: " + Refusal.list(text) + ".");
        }
        DecimalMark mark =
                options.decimalMark() == null
                        ? markOf(rows, sample.delimiter(), warnings)
                        : options.decimalMark();
        List<Line> whole =
                sample.lastIsWhole() || rows.size() < 2 ? rows : rows.subList(0, rows.size() - 1);
        Line first = lines.get(header.firstRow());
        return new TextLayout(
                format == FileFormat.DELIMITED && isInstron(channels) ? FileFormat.INSTRON : format,
                options.orElse(new ReadOptions(null, null, mark, null, false)),
                channels,
                blank,
                header.keys(),
                lines.subList(0, header.firstRow()).stream()
                        .map(line -> line.cell(0))
                        .filter(cell -> !Numbers.isMissing(cell) && !Numbers.isNumber(cell))
                        .distinct()
                        .toList(),
                whole.stream().mapToInt(row -> row.cells().size()).min().orElse(0),
                new TextPosition(
                        sample.starts().get(header.firstRow()), first.number() - 1, slots, mark),
                warnings.list());
    }

    /** Finds the decimal mark of a recording. Semicolons suggest a country where 1.234 is 1234. */
    static @Nullable DecimalMark markOf(List<Line> rows, Delimiter delimiter, Warnings warnings) {
        return DecimalMarks.detect(
                rows,
                delimiter == Delimiter.SEMICOLON ? null : DecimalMark.POINT,
                delimiter == Delimiter.COMMA ? null : warnings);
    }

    /** Between blanks only the count of headings tells which column each belongs to. */
    static List<Heading> aligned(List<Heading> headings, List<Line> rows, Delimiter delimiter) {
        int width = rows.isEmpty() ? headings.size() : rows.get(0).width();
        if (delimiter != Delimiter.BLANKS || headings.size() <= width) {
            return headings;
        }
        boolean afterMark = headings.size() == width + 1 && headings.get(0).name().matches("[#%]");
        return afterMark
                ? headings.subList(1, width + 1)
                : Collections.nCopies(width, new Heading("", null));
    }

    private static boolean isText(Heading heading, List<String> cells) {
        long numbers = cells.stream().filter(Numbers::isNumber).count();
        if (2 * numbers >= cells.size()) {
            return false;
        }
        Meaning meaning = heading.meaning();
        return numbers == 0 || meaning == null || meaning.quantity() == null;
    }

    /** WaveMatrix names a channel with its controller, as in {@code Load(8800 (0,1):Load)}. */
    private static boolean isInstron(List<Channel> channels) {
        return channels.stream().anyMatch(c -> c.heading().meaning() == Meaning.CYCLES)
                && channels.stream().anyMatch(c -> c.name().matches("[^(]+\\(.+:.+\\).*"));
    }

    /** Any block of these formats may bring new channels, so all their headers are looked at. */
    private static @Nullable TextLayout ofBlocks(
            FileFormat format,
            ByteSource source,
            TextSample sample,
            ReadOptions options,
            boolean growing,
            Warnings warnings) {
        Dialect dialect = Dialect.of(format);
        long offset = sample.starts().get(0);
        LineReader reader =
                new LineReader(source, sample.charset(), offset, 0, source.size(), growing);
        List<Channel> channels = new ArrayList<>();
        List<Line> rows = new ArrayList<>();
        List<Line> text = new ArrayList<>();
        while (reader.advance() && channels.size() <= Channel.MAX_COUNT) {
            if (text.isEmpty()
                    && rows.size() == TextSample.LINES
                    && startsLikeARow(reader, sample.delimiter())) {
                continue;
            }
            Line line = new Line(reader.number, Cells.split(reader.text(), sample.delimiter()));
            if (line.isBlank()) {
                continue;
            }
            if (!dialect.isRow(line, text)) {
                Body.hold(text, line);
                continue;
            }
            Dialect.slots(dialect.columns(text, line), channels, true);
            text.clear();
            if (rows.size() < TextSample.LINES) {
                rows.add(line);
            }
        }
        if (channels.isEmpty()) {
            return null;
        }
        DecimalMark mark = options.decimalMark();
        if (mark == null) {
            DecimalMark stated = dialect.statedMark(sample.lines());
            mark = DecimalMarks.detect(rows, stated == null ? DecimalMark.POINT : stated, null);
            mark = mark == null ? stated : mark;
        }
        return new TextLayout(
                format,
                options.orElse(new ReadOptions(null, null, mark, null, false)),
                channels,
                List.of(),
                List.of(),
                List.of(),
                Channel.MAX_COUNT,
                new TextPosition(offset, 0, List.of(), mark),
                warnings.list());
    }

    private static boolean startsLikeARow(LineReader reader, Delimiter delimiter) {
        byte first = reader.from < reader.to ? reader.bytes[reader.from] : (byte) '0';
        return (first >= '0' && first <= '9') || first == '-' || first == delimiter.symbol();
    }
}
