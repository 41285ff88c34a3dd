package io.beachmark.cli.calculate;

import io.beachmark.cli.terminal.Terminal;
import io.beachmark.events.schema.Sheet;
import io.beachmark.mechanics.Warning;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.table.Table;
import java.util.ArrayList;
import java.util.List;

/** Writes a result for a terminal: values with their units, then tables, then warnings. */
final class ResultText {
    private static final int DIGITS = 6;

    private ResultText() {}

    static String of(Record output) {
        Sheet sheet = Sheet.of(output, value -> Formats.ascii(value, DIGITS));
        List<String> blocks = new ArrayList<>();
        sheet.groups().forEach(group -> blocks.add(block(table(group))));
        sheet.tables().forEach(table -> blocks.add(block(table.toTable())));
        for (Warning warning : sheet.warnings()) {
            blocks.add("Warning (" + warning.code() + "): " + warning.message() + "\n");
        }
        return String.join("\n", blocks);
    }

    private static Table table(Sheet.Group group) {
        return Table.of(group.title(), group.lines())
                .column("", Sheet.Line::label)
                .column("", line -> line.value() + " " + line.unit())
                .build();
    }

    /** Returns a table's lines, indented under its title if it has one. */
    private static String block(Table table) {
        String lines = String.join("\n", Terminal.lines(table));
        return table.title().isEmpty() ? lines + "\n" : table.title() + "\n" + lines.indent(2);
    }
}
