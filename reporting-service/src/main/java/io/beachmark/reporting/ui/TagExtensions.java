package io.beachmark.reporting.ui;

import io.beachmark.events.json.Json;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.table.Cell;
import io.beachmark.presentation.table.Column;
import io.beachmark.presentation.table.Table;
import io.quarkus.qute.TemplateExtension;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** What the tags need of the library's models beyond their own members. */
@TemplateExtension
public final class TagExtensions {
    private static final Pattern LONG_WORD = Pattern.compile("[^\\s-]{25}");

    private TagExtensions() {}

    static Column column(Table table, int index) {
        return table.columns().get(index);
    }

    static String classes(Column column) {
        return ((column.numeric() ? "number" : "") + (column.secondary() ? " wide-only" : ""))
                .strip();
    }

    /** In print a time stays on one line, and a word is broken only if it is very long. */
    static String printedClasses(Cell cell) {
        if (cell.time() != null) {
            return "time";
        }
        return LONG_WORD.matcher(cell.text()).find() ? "text long" : "text";
    }

    public static String json(Chart chart) {
        return new String(Json.write(chart), StandardCharsets.UTF_8);
    }
}
