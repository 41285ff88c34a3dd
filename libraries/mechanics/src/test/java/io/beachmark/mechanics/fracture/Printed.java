package io.beachmark.mechanics.fracture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.beachmark.mechanics.Warning;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Published values and tables. */
final class Printed {
    /** A row of a table. */
    record Row(List<String> headings, List<String> cells) {
        String text(String heading) {
            return cells.get(headings.indexOf(heading));
        }

        double number(String heading) {
            return Double.parseDouble(text(heading));
        }
    }

    private Printed() {}

    /** Asserts that a value rounds to the digits shown. */
    static void assertPrinted(String shown, double actual) {
        BigDecimal expected = new BigDecimal(shown);
        assertEquals(expected.doubleValue(), actual, 0.5001 * expected.ulp().doubleValue());
    }

    static List<String> codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }

    static List<Row> table(String name) {
        try (InputStream file = Printed.class.getResourceAsStream("/ranatowski/" + name + ".csv")) {
            List<List<String>> lines =
                    new String(file.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .map(line -> List.of(line.split(",", -1)))
                            .toList();
            return lines.stream().skip(1).map(cells -> new Row(lines.get(0), cells)).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
