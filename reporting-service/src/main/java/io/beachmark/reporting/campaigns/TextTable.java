package io.beachmark.reporting.campaigns;

import io.beachmark.mechanics.Warning;
import io.beachmark.reporting.ui.Badge;
import io.beachmark.reporting.ui.Formats;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table whose cells are already text. The first cell of a row names it.
 *
 * @param id unique within its page
 * @param notes sentences to read with it
 */
public record TextTable(
        String id, String title, List<String> notes, List<Column> columns, List<List<Cell>> rows) {

    /** A heading, and whether its cells line up as numbers. */
    public record Column(String label, boolean numeric) {
        static Column text(String label) {
            return new Column(label, false);
        }

        static Column number(String label) {
            return new Column(label, true);
        }
    }

    /** A cell. Its note, in small type, may be empty. */
    public record Cell(String text, String note, @Nullable String link, @Nullable Badge badge) {
        private static final String ABSENT = "–";

        static Cell of(@Nullable String text) {
            return new Cell(text == null ? ABSENT : text, "", null, null);
        }

        static Cell number(@Nullable Double value, int digits) {
            return of(value == null ? null : Formats.number(value, digits));
        }

        static Cell fixed(@Nullable Double value, int decimals) {
            return of(
                    value == null
                            ? null
                            : String.format(Locale.ENGLISH, "%,." + decimals + "f", value)
                                    .replace('-', '−'));
        }

        static Cell cycles(@Nullable Double value) {
            return fixed(value, 0);
        }

        Cell withNote(@Nullable String small) {
            return new Cell(text, small == null ? "" : small, link, badge);
        }

        Cell withLink(@Nullable String address) {
            return new Cell(text, note, address, badge);
        }

        Cell withBadge(@Nullable Badge mark) {
            return new Cell(text, note, link, mark);
        }
    }

    public boolean isNumeric(int column) {
        return columns.get(column).numeric();
    }

    static List<String> messages(Stream<Warning> warnings) {
        return warnings.map(Warning::message).distinct().toList();
    }
}
