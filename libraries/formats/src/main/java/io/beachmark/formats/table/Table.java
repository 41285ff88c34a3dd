package io.beachmark.formats.table;

import io.beachmark.formats.Channel;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.headings.Heading;
import io.beachmark.formats.headings.Meaning;
import io.beachmark.formats.text.Grid;
import io.beachmark.mechanics.Warning;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small table from delimited text or an xlsx workbook, with columns found by meaning or name.
 *
 * <p>Every refusal is an {@link InvalidInputException} that names the line and column.
 */
public final class Table {
    private final Grid grid;
    private final List<TableColumn> columns;

    private Table(Grid grid, List<Heading> headings) {
        this.grid = grid;
        columns =
                IntStream.range(0, headings.size())
                        .mapToObj(i -> new TableColumn(grid, i, headings.get(i)))
                        .toList();
    }

    public static Table read(byte[] content, ReadOptions options) {
        Grid grid = Grid.read(content, options);
        List<Channel> named =
                Channel.namedApart(
                        grid.headings().stream()
                                .map(h -> new Channel(h.name(), h.unit(), null))
                                .toList());
        return new Table(grid, named.stream().map(Channel::heading).toList());
    }

    /** Returns the number of rows. Titles, empty rows and repeated headings are not among them. */
    public int size() {
        return grid.rows().size();
    }

    /** Returns the line of the file on which a row starts, counted from 1. */
    public long line(int row) {
        return grid.rows().get(row).number();
    }

    public List<TableColumn> columns() {
        return columns;
    }

    public List<Warning> warnings() {
        return grid.warnings();
    }

    /** Returns the columns with a meaning that are not empty, from left to right. */
    public List<TableColumn> all(Meaning meaning) {
        return columns.stream()
                .filter(c -> c.heading().meaning() == meaning && !c.isEmpty())
                .toList();
    }

    /** Returns the column with a meaning, if any, and refuses a table that has several. */
    public Optional<TableColumn> find(Meaning meaning) {
        List<TableColumn> found = all(meaning);
        if (found.size() > 1) {
            throw Refusal.of(
                    "Several columns could hold the %s: %s. Name the one to use, or remove the others.",
                    meaning.label(), names(found));
        }
        return found.stream().findFirst();
    }

    public TableColumn require(Meaning meaning) {
        return find(meaning)
                .orElseThrow(
                        () ->
                                Refusal.of(
                                        "No column holds the %s. The headings are %s.",
                                        meaning.label(), names(columns)));
    }

    /** Returns the first column that has one of these names, in any letter case and spacing. */
    public Optional<TableColumn> named(String... names) {
        List<Heading> headings = headings();
        return Stream.of(names)
                .flatMapToInt(name -> Heading.find(headings, name).stream())
                .mapToObj(columns::get)
                .findFirst();
    }

    /** Returns the column that a user chose in a field, by name or number, or lists the choices. */
    public TableColumn chosen(String field, String nameOrNumber) {
        return columns.get(Heading.choose(headings(), field, nameOrNumber));
    }

    private List<Heading> headings() {
        return columns.stream().map(TableColumn::heading).toList();
    }

    private static String names(List<TableColumn> columns) {
        return Refusal.list(columns.stream().map(column -> column.heading().name()).toList());
    }
}
