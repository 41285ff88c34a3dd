package io.beachmark.reporting.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.presentation.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpreadsheetTest {
    @Test
    void csvKeepsEveryDigitAndDisarmsFormulas() {
        Table table =
                values("=1+1", "a;@b", " -x", "Łódź, \"σ\"", -2.5, 6.9e-12, 2e7, 9_000_000_001L);

        assertThat(new String(Csv.of(table), UTF_8).lines())
                .containsExactly(
                        "\uFEFFValue",
                        "'=1+1",
                        "a;'@b",
                        "' -x",
                        "\"Łódź, \"\"σ\"\"\"",
                        "-2.5",
                        "6.9E-12",
                        "20000000",
                        "9000000001");
    }

    @Test
    void aWorkbookHoldsTextAsTextAndNumbersAsNumbers(@TempDir Path folder) throws IOException {
        Table table = values("=1+1", "Łódź <b>", 0.123456789012, Instant.EPOCH, Double.NaN);
        Path file = Files.write(folder.resolve("a.xlsx"), Xlsx.of(List.of(table)));

        try (ZipFile book = new ZipFile(file.toFile())) {
            // Excel's day 25569 is 1 January 1970.
            assertThat(part(book, "xl/worksheets/sheet1.xml"))
                    .contains("<v>0.123456789012</v>", "<v>25569")
                    .doesNotContain("<f>", "NaN");
            assertThat(part(book, "xl/sharedStrings.xml")).contains(">=1+1<", "&lt;b&gt;");
        }
    }

    private static Table values(Object... values) {
        return Table.of("Values", Arrays.asList(values)).column("Value", value -> value).build();
    }

    private static String part(ZipFile book, String name) throws IOException {
        return new String(book.getInputStream(book.getEntry(name)).readAllBytes(), UTF_8);
    }
}
