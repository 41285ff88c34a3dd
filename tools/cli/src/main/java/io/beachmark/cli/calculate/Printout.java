package io.beachmark.cli.calculate;

import io.beachmark.events.schema.Sheet;
import io.beachmark.mechanics.Warning;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a result for a terminal: values with their units, then tables, then warnings. */
final class Printout {
    private static final int DIGITS = 6;
    private static final double SMALLEST_PLAIN = 1e-4;
    private static final double LARGEST_PLAIN = 1e15;

    private Printout() {}

    static String of(Record output) {
        Sheet sheet = Sheet.of(output, Printout::number);
        List<String> blocks = new ArrayList<>();
        sheet.groups().forEach(group -> blocks.add(group(group)));
        sheet.tables().forEach(table -> blocks.add(table(table)));
        for (Warning warning : sheet.warnings()) {
            blocks.add("Warning (" + warning.code() + "): " + warning.message() + "\n");
        }
        return String.join("\n", blocks);
    }

    static String left(String text, int width) {
        return text + " ".repeat(width - text.length());
    }

    private static String group(Sheet.Group group) {
        int width = group.lines().stream().mapToInt(it -> it.label().length()).max().orElse(0);
        String indent = group.title().isEmpty() ? "" : "  ";
        return group.lines().stream()
                .map(it -> indent + left(it.label(), width + 2) + it.value() + " " + it.unit())
                .map(line -> line.stripTrailing() + "\n")
                .collect(Collectors.joining("", indent.isEmpty() ? "" : group.title() + "\n", ""));
    }

    private static String table(Sheet.Table table) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(table.columns().stream().map(Sheet.Column::heading).toList());
        rows.addAll(table.rows());
        int[] widths =
                IntStream.range(0, table.columns().size())
                        .map(
                                i ->
                                        rows.stream()
                                                .mapToInt(row -> row.get(i).length())
                                                .max()
                                                .orElse(0))
                        .toArray();
        StringBuilder text = new StringBuilder(table.title()).append('\n');
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String cell = row.get(i);
                String gap = " ".repeat(widths[i] - cell.length());
                line.append("  ")
                        .append(table.columns().get(i).numeric() ? gap + cell : cell + gap);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** Writes six significant digits, but never rounds the whole part of a number. */
    private static String number(double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        double size = Math.abs(value);
        if (size != 0 && (size < SMALLEST_PLAIN || size >= LARGEST_PLAIN)) {
            return String.format(Locale.ROOT, "%.5e", value).replaceFirst("\\.?0*e", "e");
        }
        int digits = Math.max(DIGITS, exact.precision() - exact.scale());
        return exact.round(new MathContext(digits)).stripTrailingZeros().toPlainString();
    }
}
