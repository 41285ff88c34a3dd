package io.beachmark.cli.files;

import io.beachmark.cli.terminal.Terminal;
import io.beachmark.presentation.table.Table;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects values with their labels, to print them in two columns. */
final class LabelledValues {
    private record Row(String label, String value) {}

    private final List<Row> rows = new ArrayList<>();

    void row(String label, String value) {
        rows.add(new Row(label, value));
    }

    /** Adds a number with its unit, unless it is absent. */
    void figure(String label, @Nullable Double value, @Nullable String unit) {
        if (value != null) {
            row(label, Terminal.number(value) + (unit == null ? "" : " " + unit));
        }
    }

    void print(PrintWriter out) {
        Terminal.print(
                out, Table.of("", rows).column("", Row::label).column("", Row::value).build());
    }
}
