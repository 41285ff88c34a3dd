package io.beachmark.presentation.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows under headings.
 *
 * @param id its name within a page, and in addresses and file names
 * @param title also names its sheet in a workbook
 * @param notes sentences to read with it
 */
public record Table(
        String id, String title, List<String> notes, List<Column> columns, List<List<Cell>> rows) {
    public Table {
        for (List<Cell> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException(
                        title + " needs a cell for each column in each row");
            }
        }
    }

    /** Starts a table with a row for each item. Its id follows from its title. */
    public static <T> Builder<T> of(String title, List<T> items) {
        return new Builder<>(title, items);
    }

    public boolean hasRows() {
        return !rows.isEmpty();
    }

    /** Returns the table without the columns in which no row has a value. */
    public Table withoutEmptyColumns() {
        return keeping(i -> rows.stream().anyMatch(row -> !row.get(i).text().isEmpty()));
    }

    public Table withoutColumn(String heading) {
        return keeping(i -> !columns.get(i).heading().equals(heading));
    }

    private Table keeping(IntPredicate column) {
        List<Integer> kept = IntStream.range(0, columns.size()).filter(column).boxed().toList();
        return new Table(
                id,
                title,
                notes,
                kept.stream().map(columns::get).toList(),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
    }

    /** Collects a table's columns. Their values are whatever {@link Cell#of} takes. */
    public static final class Builder<T> {
        private final String title;
        private final List<T> items;
        private final List<String> notes = new ArrayList<>();
        private final List<Column> columns = new ArrayList<>();
        private final List<List<Cell>> cellsByColumn = new ArrayList<>();
        private String id;

        private Builder(String title, List<T> items) {
            this.id = title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
            this.title = title;
            this.items = items;
        }

        public Builder<T> id(String name) {
            id = name;
            return this;
        }

        public Builder<T> note(String sentence) {
            notes.add(sentence);
            return this;
        }

        /** Adds a column that is numeric if any of its values is a number. */
        public Builder<T> column(String heading, Function<T, @Nullable Object> value) {
            List<Cell> cells = cells(value);
            boolean numeric = cells.stream().anyMatch(cell -> cell.number() != null);
            return add(numeric ? Column.number(heading) : Column.text(heading), cells);
        }

        public Builder<T> column(Column column, Function<T, @Nullable Object> value) {
            return add(column, cells(value));
        }

        public Table build() {
            return new Table(
                    id,
                    title,
                    List.copyOf(notes),
                    List.copyOf(columns),
                    IntStream.range(0, items.size())
                            .mapToObj(row -> cellsByColumn.stream().map(c -> c.get(row)).toList())
                            .toList());
        }

        private List<Cell> cells(Function<T, @Nullable Object> value) {
            return items.stream().map(item -> Cell.of(value.apply(item))).toList();
        }

        private Builder<T> add(Column column, List<Cell> cells) {
            columns.add(column);
            cellsByColumn.add(cells);
            return this;
        }
    }
}
