package io.beachmark.events.schema;

import static io.beachmark.presentation.table.Column.number;
import static io.beachmark.presentation.table.Column.text;

import io.beachmark.mechanics.Warning;
import java.util.List;
import java.util.function.DoubleFunction;

/** A record laid out for reading, on a page or in a terminal. Its warnings stand apart. */
public record Sheet(List<Warning> warnings, List<Group> groups, List<Table> tables) {

    /** A value with its label. The unit may be empty. */
    public record Line(String label, String value, String unit) {}

    /** The single values of one object. The outermost has an empty title. */
    public record Group(String title, List<Line> lines) {}

    /** A column's label with its unit. */
    public record Column(String heading, boolean numeric) {}

    /** A list of objects. Every row has a cell for each column. */
    public record Table(String title, List<Column> columns, List<List<String>> rows) {
        /** Returns it in the model that pages, reports and terminals show. */
        public io.beachmark.presentation.table.Table toTable() {
            var table = io.beachmark.presentation.table.Table.of(title, rows);
            for (int i = 0; i < columns.size(); i++) {
                int place = i;
                String heading = columns.get(i).heading();
                table.column(
                        columns.get(i).numeric() ? number(heading) : text(heading),
                        row -> row.get(place));
            }
            return table.build();
        }
    }

    /** Lays out a record, with its numbers written by the given function. */
    public static Sheet of(Record value, DoubleFunction<String> numbers) {
        return new SheetLayout(numbers).of(value);
    }
}
