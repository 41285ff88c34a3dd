package io.beachmark.reporting.reports;

import io.beachmark.presentation.Formats;
import io.beachmark.presentation.table.Table;
import java.util.ArrayList;
import java.util.List;

/** Cuts a table down to as much as is printed. */
public final class Excerpt {
    private Excerpt() {}

    /** Returns the first rows without their empty columns, and a note if rows were left out. */
    public static Table of(Table whole, int mostRows) {
        int rows = whole.rows().size();
        if (rows <= mostRows) {
            return whole.withoutEmptyColumns();
        }
        List<String> notes = new ArrayList<>(whole.notes());
        notes.add(
                "The first %s of %s. The workbook has them all."
                        .formatted(mostRows, Formats.count(rows, "row")));
        return new Table(
                        whole.id(),
                        whole.title(),
                        notes,
                        whole.columns(),
                        whole.rows().subList(0, mostRows))
                .withoutEmptyColumns();
    }
}
