package io.beachmark.reporting.reports;

import io.beachmark.reporting.reports.tables.Table;
import io.beachmark.reporting.ui.Formats;

/**
 * As much of a table as is printed.
 *
 * @param note what was left out, or empty
 */
public record Excerpt(Table table, String note) {
    public static Excerpt of(Table whole, int mostRows) {
        int rows = whole.rows().size();
        if (rows <= mostRows) {
            return new Excerpt(whole.withoutEmptyColumns(), "");
        }
        Table start = new Table(whole.title(), whole.columns(), whole.rows().subList(0, mostRows));
        return new Excerpt(
                start.withoutEmptyColumns(),
                "The first %s of %s. The workbook has them all."
                        .formatted(mostRows, Formats.count(rows, "row")));
    }
}
