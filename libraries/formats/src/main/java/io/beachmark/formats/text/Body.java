package io.beachmark.formats.text;

import io.beachmark.formats.Channel;
import io.beachmark.formats.DecimalMark;
import io.beachmark.formats.Delimiter;
import io.beachmark.formats.FileFormat;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.Rows;
import io.beachmark.formats.Warnings;
import io.beachmark.formats.headings.Units;
import io.beachmark.mechanics.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns lines of cells into rows of numbers, and follows the headings and remarks between them.
 *
 * <p>Text is held until the next row shows what it was, so a position after a row needs no more
 * state than the slots and the decimal mark.
 */
final class Body {
    private static final int MOST_LINES_HELD = 400;
    private static final String WAY_OUT = " Correct it, or set the skip-bad-lines option.";

    private final TextLayout layout;
    private final @Nullable Dialect dialect;
    private final double[][] columns;
    private final Warnings warnings;
    private final List<Line> text = new ArrayList<>();

    int[] slots = new int[0];
    @Nullable DecimalMark mark;

    Body(TextLayout layout, TextPosition position, double[][] columns, Warnings warnings) {
        this.layout = layout;
        this.columns = columns;
        this.warnings = warnings;
        boolean hasBlocks = layout.format() == FileFormat.MTS || layout.format() == FileFormat.LVM;
        dialect = hasBlocks ? Dialect.of(layout.format()) : null;
        mark = position.decimalMark();
        use(position.slots());
    }

    static void hold(List<Line> text, Line line) {
        if (text.size() == MOST_LINES_HELD) {
            text.remove(MOST_LINES_HELD / 2); // the first and last lines are those that matter
        }
        text.add(line);
    }

    boolean hasBlocks() {
        return dialect != null;
    }

    boolean holdsText() {
        return !text.isEmpty();
    }

    /** Takes a line, and tells whether it gave a row. If not, the row's values are left NaN. */
    boolean accept(Line line, int row, boolean hasLineEnd) {
        clear(row);
        if (line.isBlank()) {
            return false;
        }
        if (dialect == null && line.numbers() > 0 && line.isSummary()) {
            warnings.add("summary-lines", line.summaryNote());
            return false;
        }
        if (dialect == null ? !isRow(line) : !dialect.isRow(line, text)) {
            if (dialect != null || !line.isComment()) {
                hold(text, line);
            }
            return false;
        }
        if (holdsText()) {
            follow(line);
            text.clear();
        }
        if (mark == null) {
            mark = Layouts.markOf(List.of(line), layout.delimiter(), warnings);
        }
        String fault = read(line, row);
        if (!hasLineEnd && (fault != null || line.cells().size() < shortestRow())) {
            warnings.add(
                    "cut-off",
                    "The file ends in the middle of line "
                            + line.number()
                            + ", which is left out.");
        } else if (fault == null) {
            return true;
        } else {
            refuse(fault);
        }
        clear(row);
        return false;
    }

    /** Notes any text that follows the last row of a finished file. */
    void finish() {
        if (dialect == null) {
            text.stream().filter(line -> !isKnown(line)).forEach(this::ignore);
        }
        text.clear();
    }

    private boolean isRow(Line line) {
        if (line.isComment() && (slots[0] >= 0 || line.numbers() == 0)) {
            return false;
        }
        if (layout.titles().contains(line.cell(0))
                && (slots[0] >= 0 || layout.headingKeys().contains(line.key()))) {
            return false;
        }
        boolean allMissing = true;
        for (int i = 0; i < line.cells().size(); i++) {
            boolean isRead = i >= slots.length || slots[i] >= 0;
            if (isRead && Numbers.isNumber(line.cell(i))) {
                return true;
            }
            allMissing &= !isRead || Numbers.isMissing(line.cell(i));
        }
        return allMissing || (Numbers.isNumber(line.cell(0)) && line.width() > 1);
    }

    /** Acts on the text above a row: new headings say where each channel is from here on. */
    private void follow(Line row) {
        if (dialect != null) {
            List<Optional<Channel>> named = dialect.columns(text, row);
            if (!named.isEmpty()) {
                use(Dialect.slots(named, layout.sources(), false));
            }
            for (int i = 0; i < named.size(); i++) {
                if (slots[i] < 0 && named.get(i).isPresent()) {
                    warnings.add(
                            "new-column",
                            Refusal.place(row.number(), i, named.get(i).get().name())
                                    + " was not in the file when its layout was found, and is left out.");
                }
            }
            return;
        }
        boolean repeatsHeadings =
                text.stream().anyMatch(line -> layout.headingKeys().indexOf(line.key()) == 0);
        if (repeatsHeadings) {
            use(layout.start().slots());
        } else if (reorder()) {
            return;
        }
        Line last = text.get(text.size() - 1);
        for (Line line : text) {
            boolean isTitle = repeatsHeadings && line.number() < last.number();
            if (isTitle || layout.headingKeys().contains(line.key())) {
                continue;
            }
            if (line.width() < row.width() || (isKnown(line) && line.number() < last.number())) {
                ignore(line);
            } else if (row.width() == 1) {
                refuse(notANumber(line, 0, 0));
            } else {
                refuse(
                        "Line "
                                + line.number()
                                + ", column 1: "
                                + line.quoted()
                                + " is neither numbers nor a repeat of the file's headings.");
            }
        }
    }

    /** Follows headings that name the same channels, in the same units, in another order. */
    private boolean reorder() {
        int last = text.size() - 1;
        boolean hasUnits = last > 0 && Header.isUnits(text.get(last));
        Header header =
                Header.of(
                        text.get(hasUnits ? last - 1 : last),
                        hasUnits ? text.get(last) : null,
                        0,
                        0);
        List<Integer> found =
                Dialect.slots(
                        header.headings().stream()
                                .map(h -> Optional.of(new Channel(h.name(), h.unit(), null)))
                                .toList(),
                        layout.sources(),
                        false);
        boolean complete = found.stream().filter(slot -> slot >= 0).count() == columns.length;
        if (complete) {
            use(found);
        }
        return complete;
    }

    /** Fills a row, and returns what is wrong with its line, or null. */
    private @Nullable String read(Line line, int row) {
        boolean isShort = layout.delimiter() == Delimiter.BLANKS && line.width() < slots.length;
        if ((line.width() > slots.length && layout.format() != FileFormat.LVM) || isShort) {
            return "%s: the line has %d cells, but the table has %d columns. The delimiter or decimal-mark option may be needed."
                    .formatted(
                            Refusal.place(line.number(), Math.min(line.width(), slots.length), ""),
                            line.width(),
                            slots.length);
        }
        for (int i = 0; i < Math.min(slots.length, line.cells().size()); i++) {
            int slot = slots[i];
            String cell = line.cell(i);
            if (slot < 0 || Numbers.isMissing(cell)) {
                continue;
            }
            String unit = Numbers.unitOf(cell);
            boolean inOwnUnit =
                    !unit.isEmpty()
                            && Units.find(unit)
                                    .equals(Units.find(layout.sources().get(slot).unit()));
            double value =
                    Numbers.parse(
                            inOwnUnit ? Numbers.withoutUnit(cell) : cell,
                            mark == null ? DecimalMark.POINT : mark);
            if (!Double.isNaN(value)) {
                columns[slot][row] = Math.abs(value) <= Rows.LARGEST_VALUE ? value : Double.NaN;
            } else if (layout.blankChannels().contains(slot) && !Numbers.isNumber(cell)) {
                warnings.add("text-cells", notANumber(line, i, slot) + " It is left out.");
            } else {
                return notANumber(line, i, slot);
            }
        }
        return null;
    }

    private String notANumber(Line line, int column, int slot) {
        String cell = line.cell(column);
        String reason = " is not a number.";
        if (Numbers.isNumber(cell)) {
            reason =
                    Numbers.unitOf(cell).isEmpty()
                            ? " does not have the decimal mark of the other numbers (see the decimal-mark option)."
                            : " is not in the unit of its column.";
        }
        return Refusal.place(line.number(), column, layout.sources().get(slot).name())
                + ": "
                + Refusal.quote(cell)
                + reason;
    }

    private void refuse(String fault) {
        if (!layout.options().skipBadLines()) {
            throw new InvalidInputException("", fault + WAY_OUT);
        }
        warnings.add("bad-lines", fault + " The line is left out.");
    }

    private boolean isKnown(Line line) {
        return layout.headingKeys().contains(line.key()) || layout.titles().contains(line.cell(0));
    }

    private void ignore(Line line) {
        warnings.add(
                "text-lines",
                "Line "
                        + line.number()
                        + " holds no numbers and is left out: "
                        + line.quoted()
                        + ".");
    }

    private int shortestRow() {
        int needed = slots.length;
        while (needed > 0 && slots[needed - 1] < 0) {
            needed--;
        }
        return Math.min(needed, layout.shortestRow());
    }

    private void use(List<Integer> found) {
        slots = found.stream().mapToInt(Integer::intValue).toArray();
    }

    private void clear(int row) {
        for (double[] column : columns) {
            column[row] = Double.NaN;
        }
    }
}
