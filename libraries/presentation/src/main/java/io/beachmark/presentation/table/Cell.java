package io.beachmark.presentation.table;

import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Formats;
import java.time.Instant;
import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One value of a table. A spreadsheet takes its number or its time, and else its text.
 *
 * @param meaning what the text stands for if it is a code, shown beside it; or empty
 * @param note a remark in small type below the text, or empty
 */
public record Cell(
        String text,
        @Nullable Number number,
        @Nullable Instant time,
        String meaning,
        String note,
        @Nullable String link,
        @Nullable Badge badge) {
    /** A dash, for a value that does not apply. */
    public static final Cell ABSENT = of("–");

    private static final int PRINTED_DIGITS = 6;

    /**
     * Takes a number, an instant, a flag, a badge, a list, a cell or else text. Null gives an empty
     * cell.
     */
    public static Cell of(@Nullable Object value) {
        if (value instanceof Cell cell) {
            return cell;
        } else if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue())
                    ? numeric(Formats.number(number.doubleValue(), PRINTED_DIGITS), number)
                    : of("");
        } else if (value instanceof Instant time) {
            return new Cell(Formats.utc(time), null, time, "", "", null, null);
        } else if (value instanceof Boolean flag) {
            return of(flag ? "yes" : "no");
        } else if (value instanceof Badge badge) {
            return of(badge.text()).withBadge(badge);
        } else if (value instanceof Collection<?> items) {
            return of(items.stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
        return new Cell(value == null ? "" : value.toString(), null, null, "", "", null, null);
    }

    /** Shows a value to some significant digits, or a dash. */
    public static Cell significant(@Nullable Double value, int digits) {
        return value == null ? ABSENT : numeric(Formats.number(value, digits), value);
    }

    /** Shows a value with so many decimals, or a dash. */
    public static Cell fixed(@Nullable Double value, int decimals) {
        return value == null ? ABSENT : numeric(Formats.fixed(value, decimals), value);
    }

    /** Shows a count in full, or a dash. */
    public static Cell count(@Nullable Number value) {
        return value == null ? ABSENT : numeric(Formats.count(value), value);
    }

    private static Cell numeric(String text, Number value) {
        return new Cell(
                text,
                Double.isFinite(value.doubleValue()) ? value : null,
                null,
                "",
                "",
                null,
                null);
    }

    public Cell withMeaning(String words) {
        return new Cell(text, number, time, words, note, link, badge);
    }

    public Cell withNote(@Nullable String remark) {
        return new Cell(text, number, time, meaning, remark == null ? "" : remark, link, badge);
    }

    public Cell withLink(@Nullable String address) {
        return new Cell(text, number, time, meaning, note, address, badge);
    }

    public Cell withBadge(@Nullable Badge state) {
        return new Cell(text, number, time, meaning, note, link, state);
    }

    /** Tells whether the text only repeats the badge, so that one of the two is enough. */
    public boolean isOnlyBadge() {
        return badge != null && badge.text().equals(text);
    }
}
