package io.beachmark.formats.text;

import io.beachmark.formats.ByteSource;
import io.beachmark.formats.Channel;
import io.beachmark.formats.DecimalMark;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.Warnings;
import io.beachmark.mechanics.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Streams one sheet of a workbook as lines of cells. All of it is in memory, packed. */
final class SheetReader {
    private final Sheet sheet;
    private final DecimalMark mark;

    SheetReader(ByteSource source, ReadOptions options, Warnings warnings) {
        byte[] content = Workbook.load(source);
        List<Sheet> sheets = guarded(() -> open(content).getSheets().toList());
        sheet =
                options.sheet() == null
                        ? firstWithNumbers(sheets, warnings)
                        : named(sheets, options.sheet());
        DecimalMark found = options.decimalMark();
        if (found == null) {
            // Only numbers typed as text have a decimal mark.
            found =
                    DecimalMarks.detect(
                            first(sheet, TextSample.LINES, null), DecimalMark.POINT, warnings);
        }
        mark = found == null ? DecimalMark.POINT : found;
    }

    ReadOptions options(ReadOptions given) {
        return new ReadOptions(null, null, mark, sheet.getName(), given.skipBadLines());
    }

    DecimalMark mark() {
        return mark;
    }

    /** Starts a pass. The supplier gives null after the last line. */
    LineSupplier lines() {
        return lines(sheet, mark);
    }

    List<Line> first(int count) {
        return first(sheet, count, mark);
    }

    /** Gives the lines of a sheet in turn. */
    interface LineSupplier {
        @Nullable Line next();
    }

    private static ReadableWorkbook open(byte[] content) throws IOException {
        try (ZipFile zip =
                ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                        .get()) {
            long[] total = {0};
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    Workbook.requireBounded(entry.getName(), part, total);
                }
            }
        }
        return new ReadableWorkbook(
                new ByteArrayInputStream(content), new ReadingOptions(false, true));
    }

    private static Sheet named(List<Sheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.getName().equalsIgnoreCase(name))
                .findFirst()
                .or(
                        () ->
                                sheets.stream()
                                        .filter(s -> name.equals(String.valueOf(s.getIndex() + 1)))
                                        .findFirst())
                .orElseThrow(
                        () ->
                                new InvalidInputException(
                                        "sheet",
                                        Refusal.quote(name)
                                                + " is not in the workbook. It has "
                                                + names(sheets)
                                                + "."));
    }

    private static Sheet firstWithNumbers(List<Sheet> sheets, Warnings warnings) {
        if (sheets.isEmpty()) {
            throw Refusal.of("The workbook has no sheets.");
        }
        List<Sheet> filled =
                sheets.stream()
                        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                        .filter(
                                sheet ->
                                        first(sheet, 100, DecimalMark.POINT).stream()
                                                        .filter(line -> line.numbers() > 0)
                                                        .count()
                                                > 1)
                        .toList();
        if (filled.size() > 1) {
            warnings.add(
                    "several-sheets",
                    "The sheets "
                            + names(filled)
                            + " hold numbers. The first was read; the sheet option chooses another.");
        }
        return filled.isEmpty() ? sheets.get(0) : filled.get(0);
    }

    private static String names(List<Sheet> sheets) {
        return Refusal.list(sheets.stream().map(s -> String.valueOf(s.getName())).toList());
    }

    private static List<Line> first(Sheet sheet, int count, @Nullable DecimalMark mark) {
        LineSupplier supplier = lines(sheet, mark);
        List<Line> lines = new ArrayList<>();
        long cells = 0;
        for (Line line = supplier.next();
                line != null && lines.size() < count;
                line = supplier.next()) {
            lines.add(line);
            cells += line.cells().size();
            if (cells > Grid.MOST_CELLS) {
                throw Refusal.of("The sheet has more than %,d cells.", Grid.MOST_CELLS);
            }
        }
        return lines;
    }

    /** Writes numeric cells with a decimal mark, or leaves them out if there is none. */
    @SuppressWarnings("StreamResourceLeak") // it reads from an array
    private static LineSupplier lines(Sheet sheet, @Nullable DecimalMark mark) {
        Iterator<Row> rows = guarded(() -> sheet.openStream().iterator());
        return () ->
                guarded(
                                () ->
                                        rows.hasNext()
                                                ? Optional.of(line(rows.next(), mark))
                                                : Optional.<Line>empty())
                        .orElse(null);
    }

    private static Line line(Row row, @Nullable DecimalMark mark) {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < Math.min(row.getCellCount(), Channel.MAX_COUNT + 1); i++) {
            Cell cell = row.getCell(i);
            Object value = cell == null ? null : cell.getValue();
            if (value instanceof BigDecimal number) {
                cells.add(mark == null ? "" : number.toString().replace('.', mark.symbol()));
            } else if (cell != null && cell.getType() == CellType.ERROR) {
                cells.add("#N/A");
            } else {
                cells.add(value == null ? "" : Cells.trim(value.toString()));
            }
        }
        return new Line(row.getRowNum(), cells);
    }

    /** The library reports a damaged workbook through many kinds of exception. */
    private static <T> T guarded(Callable<T> reading) {
        try {
            return reading.call();
        } catch (InvalidInputException e) {
            throw e;
        } catch (Exception e) {
            InvalidInputException refusal =
                    Refusal.of(
                            "The file is a damaged workbook, or a zip archive that is not an xlsx workbook.");
            refusal.initCause(e);
            throw refusal;
        }
    }
}
