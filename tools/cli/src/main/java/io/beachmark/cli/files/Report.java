package io.beachmark.cli.files;

import io.beachmark.mechanics.Warning;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out results for a terminal. */
final class Report {
    private static final MathContext DIGITS = new MathContext(7);

    private final List<List<String>> rows = new ArrayList<>();

    /** Adds a row of cells. */
    void row(String... cells) {
        rows.add(Stream.of(cells).map(Report::printable).toList());
    }

    /** Adds a labelled number with its unit, if there is one. */
    void figure(String label, @Nullable Double value, @Nullable String unit) {
        if (value != null) {
            row(label, number(value) + (unit == null ? "" : " " + unit));
        }
    }

    /**
     * Prints the rows in columns. Those from an index on hold numbers, and are set to the right.
     */
    void print(PrintWriter out, int firstNumeric) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append(i >= firstNumeric ? padding + row.get(i) : row.get(i) + padding)
                        .append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
    }

    static void notes(PrintWriter out, String label, List<String> messages) {
        if (!messages.isEmpty()) {
            out.println();
        }
        messages.forEach(message -> out.println(label + ": " + printable(message)));
    }

    static void warnings(PrintWriter out, List<Warning> warnings) {
        notes(out, "Warning", warnings.stream().map(Warning::message).toList());
    }

    /** Writes a count in full, and any other number to seven digits. */
    static String number(double value) {
        double size = Math.abs(value);
        if (size < 1e15 && (size >= 1e7 || 2 * value == Math.rint(2 * value))) {
            return String.format(Locale.ROOT, value == Math.rint(value) ? "%,.0f" : "%,.1f", value);
        }
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        if (size < 1e-4 || size >= 1e15) {
            return String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", rounded);
        }
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }

    /** Keeps text from a file from steering the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }
}
