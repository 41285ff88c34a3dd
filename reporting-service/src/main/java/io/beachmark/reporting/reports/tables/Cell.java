package io.beachmark.reporting.reports.tables;

import io.beachmark.reporting.ui.Formats;
import io.beachmark.reporting.ui.Moment;
import java.time.Instant;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One value of a table: a number, a time or else text.
 *
 * @param text the value as it is printed; a spreadsheet takes the number or the time instead
 */
public record Cell(String text, @Nullable Number number, @Nullable Instant time) {
    private static final int PRINTED_DIGITS = 6;
    private static final Pattern LONG_WORD = Pattern.compile("[^\\s-]{25}");
    private static final Cell EMPTY = new Cell("", null, null);

    public static Cell of(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue())
                    ? new Cell(Formats.number(number.doubleValue(), PRINTED_DIGITS), number, null)
                    : EMPTY;
        }
        if (value instanceof Instant time) {
            return new Cell(new Moment(time).utc(), null, time);
        }
        if (value instanceof Boolean flag) {
            return new Cell(flag ? "yes" : "no", null, null);
        }
        return value == null ? EMPTY : new Cell(value.toString(), null, null);
    }

    /** Returns the class of style that aligns it in print. */
    public String style() {
        return number != null
                ? "number"
                : time != null ? "time" : hasLongWord() ? "text long" : "text";
    }

    private boolean hasLongWord() {
        return LONG_WORD.matcher(text).find();
    }
}
