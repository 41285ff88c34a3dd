package io.beachmark.reporting.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.beachmark.kit.http.Spreadsheets;
import io.beachmark.presentation.table.Cell;
import io.beachmark.presentation.table.Table;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;

/** Writes a table as RFC 4180 in UTF-8, with the byte order mark by which Excel knows that. */
public final class Csv {
    private Csv() {}

    public static byte[] of(Table table) {
        StringWriter out = new StringWriter().append('\uFEFF');
        try (CsvWriter csv = CsvWriter.builder().build(out)) {
            csv.writeRecord(
                    table.columns().stream().map(c -> Spreadsheets.inert(c.heading())).toList());
            table.rows().forEach(row -> csv.writeRecord(row.stream().map(Csv::field).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString().getBytes(UTF_8);
    }

    private static String field(Cell cell) {
        if (cell.number() != null) {
            BigDecimal exact = new BigDecimal(cell.number().toString()).stripTrailingZeros();
            return exact.scale() < 0 && exact.scale() > -20
                    ? exact.toPlainString()
                    : exact.toString();
        }
        return cell.time() != null ? cell.time().toString() : Spreadsheets.inert(cell.text());
    }
}
