package io.beachmark.cli.terminal;

import io.beachmark.mechanics.Warning;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.table.Column;
import io.beachmark.presentation.table.Table;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Lays out results for a terminal. */
public final class Terminal {
    private static final int DIGITS = 7;

    private Terminal() {}

    /** Returns a table in columns. One whose headings are all empty gets no line for them. */
    public static List<String> lines(Table table) {
        List<Column> columns = table.columns();
        List<List<String>> rows = new ArrayList<>();
        if (columns.stream().anyMatch(column -> !column.heading().isEmpty())) {
            rows.add(columns.stream().map(column -> printable(column.heading())).toList());
        }
        table.rows()
                .forEach(
                        row -> rows.add(row.stream().map(cell -> printable(cell.text())).toList()));
        StringBuilder format = new StringBuilder();
        for (int i = 0; i < columns.size(); i++) {
            int width = 1;
            for (List<String> row : rows) {
                width = Math.max(width, row.get(i).length());
            }
            format.append(columns.get(i).numeric() ? "%" : "%-").append(width).append("s  ");
        }
        return rows.stream()
                .map(row -> format.toString().formatted(row.toArray()).stripTrailing())
                .toList();
    }

    public static void print(PrintWriter out, Table table) {
        lines(table).forEach(out::println);
    }

    public static void notes(PrintWriter out, String label, List<String> messages) {
        if (!messages.isEmpty()) {
            out.println();
        }
        messages.forEach(message -> out.println(label + ": " + printable(message)));
    }

    public static void warnings(PrintWriter out, List<Warning> warnings) {
        notes(out, "Warning", warnings.stream().map(Warning::message).toList());
    }

    /** Writes a count in full, and any other number to seven digits. */
    public static String number(double value) {
        return Formats.asciiGrouped(value, DIGITS);
    }

    /**
     * Replaces control characters, so that text from a file cannot send commands to the terminal.
     */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }
}
