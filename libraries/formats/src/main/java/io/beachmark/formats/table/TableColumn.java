package io.beachmark.formats.table;

import io.beachmark.formats.Refusal;
import io.beachmark.formats.Rows;
import io.beachmark.formats.headings.Heading;
import io.beachmark.formats.headings.Quantity;
import io.beachmark.formats.headings.Unit;
import io.beachmark.formats.headings.Units;
import io.beachmark.formats.headings.Words;
import io.beachmark.formats.text.Grid;
import io.beachmark.formats.text.Numbers;
import io.beachmark.mechanics.InvalidInputException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One column of a table. Rows count from 0. */
public final class TableColumn {
    private static final String YES =
            "=yes =y =true =1 =x =ja =j =wahr =tak =t =prawda =si =verdadero";
    private static final String NO = "=no =n =false =0 =nein =falsch =nie =falsz =falso";

    private final Grid grid;
    private final int index;
    private final Heading heading;

    TableColumn(Grid grid, int index, Heading heading) {
        this.grid = grid;
        this.index = index;
        this.heading = heading;
    }

    public Heading heading() {
        return heading;
    }

    /** Returns this column with a unit that the user stated. Null leaves the file's own. */
    public TableColumn withUnit(@Nullable String unit) {
        return unit == null
                ? this
                : new TableColumn(grid, index, new Heading(heading.name(), unit));
    }

    public boolean isEmpty() {
        return IntStream.range(0, grid.rows().size()).allMatch(this::isMissing);
    }

    /** Returns a cell without surrounding blanks. */
    public String text(int row) {
        return grid.rows().get(row).cell(index);
    }

    /** Tells whether a cell is empty, or says that there is no value, as "n/a" does. */
    public boolean isMissing(int row) {
        return Numbers.isMissing(text(row));
    }

    /** Returns a cell's number as it stands, and refuses a cell that has none. */
    public double number(int row) {
        return parse(row, text(row));
    }

    /**
     * Returns a cell's number in a unit, from the unit in the cell or else that of the column.
     *
     * @param symbol a known unit, such as {@code MPa}, {@code kN}, {@code mm} or {@code cycles}
     * @throws InvalidInputException if the file states no unit, or one of another quantity; only
     *     cycles need none
     */
    public double number(int row, String symbol) {
        Unit target = Units.find(symbol).orElseThrow();
        double value = parse(row, Numbers.withoutUnit(text(row)));
        String inCell = Numbers.unitOf(text(row));
        String stated = inCell.isEmpty() ? heading.unit() : inCell;
        if (target.quantity() == Quantity.CYCLES && (stated == null || stated.equals("N"))) {
            stated = "cycles";
        }
        Unit unit = Units.find(stated).filter(u -> u.quantity() == target.quantity()).orElse(null);
        if (unit == null) {
            String choices = String.join(", ", Units.symbols(target.quantity()));
            throw refusal(
                    row,
                    stated == null
                            ? "has no unit. Add one to the heading, as in "
                                    + Refusal.quote(heading.name() + " (" + symbol + ")")
                                    + ", or state it with the unit option"
                            : "is in "
                                    + Refusal.quote(stated)
                                    + ", but must be in one of "
                                    + choices);
        }
        return unit.to(target, value);
    }

    /** Returns a cell that says yes or no, in any of the four languages. An empty one says no. */
    public boolean flag(int row) {
        Words words = Words.of(text(row));
        if (words.hasAny(YES)) {
            return true;
        }
        if (isMissing(row) || words.hasAny(NO)) {
            return false;
        }
        throw refusal(row, "is neither yes nor no");
    }

    /** Returns a refusal that names a cell and quotes it; the reason follows the quote. */
    public InvalidInputException refusal(int row, String reason) {
        String place = Refusal.place(grid.rows().get(row).number(), index, heading.name());
        return Refusal.of(
                "%s: %s %s.",
                place, text(row).isEmpty() ? "the empty cell" : Refusal.quote(text(row)), reason);
    }

    double parse(int row, String number) {
        double value = Numbers.parse(number, grid.mark());
        if (!(Math.abs(value) <= Rows.LARGEST_VALUE)) {
            throw refusal(row, "is not a number");
        }
        return value;
    }
}
