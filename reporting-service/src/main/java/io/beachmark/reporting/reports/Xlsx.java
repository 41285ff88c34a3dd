package io.beachmark.reporting.reports;

import io.beachmark.presentation.table.Cell;
import io.beachmark.presentation.table.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as a workbook. Numbers keep every digit, and text is never a formula. */
public final class Xlsx {
    private static final int NARROWEST = 12;
    private static final int WIDEST = 70;

    private Xlsx() {}

    public static byte[] of(List<Table> tables) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "Beachmark", null)) {
            tables.forEach(table -> fill(book.newWorksheet(table.title()), table));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void fill(Worksheet sheet, Table table) {
        for (int column = 0; column < table.columns().size(); column++) {
            String heading = table.columns().get(column).heading();
            sheet.value(0, column, heading);
            sheet.style(0, column).bold().fillColor("E8EDF2").set();
            int width = Math.max(NARROWEST, heading.length());
            for (int row = 0; row < table.rows().size(); row++) {
                Cell cell = table.rows().get(row).get(column);
                write(sheet, row + 1, column, cell);
                width = Math.max(width, cell.text().length());
            }
            sheet.width(column, Math.min(width + 2, WIDEST));
        }
        sheet.freezePane(0, 1);
    }

    private static void write(Worksheet sheet, int row, int column, Cell cell) {
        if (cell.number() != null) {
            sheet.value(row, column, cell.number());
        } else if (cell.time() != null) {
            sheet.value(row, column, LocalDateTime.ofInstant(cell.time(), ZoneOffset.UTC));
            sheet.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
        } else if (!cell.text().isEmpty()) {
            sheet.value(row, column, cell.text());
            sheet.style(row, column).format("@").set();
        }
    }
}
