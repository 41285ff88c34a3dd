package io.beachmark.reporting.reports.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows under headings, for a sheet, a CSV file or the tag {@code pdfTable}.
 *
 * @param title a few plain words of our own, which also name the sheet
 */
public record Table(String title, List<Column> columns, List<List<Cell>> rows) {
    /** A column. Its heading includes the unit. */
    public record Column(String heading, boolean numeric) {}

    /** Starts a table with a row for each item. */
    public static <T> Builder<T> of(String title, List<T> items) {
        return new Builder<>(title, items);
    }

    /** Returns its name in addresses and file names. */
    public String id() {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }

    public boolean hasRows() {
        return !rows.isEmpty();
    }

    /** Returns the table without the columns in which no row has a value. */
    public Table withoutEmptyColumns() {
        List<Integer> kept =
                IntStream.range(0, columns.size())
                        .filter(i -> rows.stream().anyMatch(row -> !row.get(i).text().isEmpty()))
                        .boxed()
                        .toList();
        return new Table(
                title,
                kept.stream().map(columns::get).toList(),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
    }

    /** Collects a table's columns. */
    public static final class Builder<T> {
        private final String title;
        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();
        private final List<List<Cell>> cellsByColumn = new ArrayList<>();

        private Builder(String title, List<T> items) {
            this.title = title;
            this.items = items;
        }

        /** Adds a column of numbers, instants, flags or text. Null leaves a cell empty. */
        public Builder<T> column(String heading, Function<T, @Nullable Object> value) {
            List<Cell> cells = items.stream().map(item -> Cell.of(value.apply(item))).toList();
            columns.add(new Column(heading, cells.stream().anyMatch(c -> c.number() != null)));
            cellsByColumn.add(cells);
            return this;
        }

        public Table build() {
            return new Table(
                    title,
                    List.copyOf(columns),
                    IntStream.range(0, items.size())
                            .mapToObj(row -> cellsByColumn.stream().map(c -> c.get(row)).toList())
                            .toList());
        }
    }
}
