package io.beachmark.formats.table;

import io.beachmark.formats.Warnings;
import io.beachmark.formats.headings.Meaning;
import io.beachmark.formats.headings.Quantity;
import io.beachmark.formats.headings.Units;
import io.beachmark.mechanics.Warning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Crack lengths against cycles, for one specimen or several. */
public record CrackTable(List<Reading> readings, List<Warning> warnings) {
    /** One reading, and its line in the file. */
    public record Reading(long line, @Nullable String specimen, long cycle, double lengthMm) {}

    /**
     * Reads the rows that have a length, finding the columns by their meaning.
     *
     * @param lengthColumn the user's choice, where several columns hold a length
     * @param lengthUnit the user's statement, where the file has none
     */
    public static CrackTable of(
            Table table, @Nullable String lengthColumn, @Nullable String lengthUnit) {
        TableColumn length =
                (lengthColumn == null ? length(table) : table.chosen("lengthColumn", lengthColumn))
                        .withUnit(lengthUnit);
        TableColumn cycles = table.require(Meaning.CYCLES);
        TableColumn specimen = table.all(Meaning.SPECIMEN).stream().findFirst().orElse(null);
        Warnings warnings = new Warnings();
        warnings.addAll(table.warnings());
        List<Reading> readings = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            if (length.isMissing(row)) {
                warnings.add(
                        "no-length",
                        "Line " + table.line(row) + " has no crack length and is left out.");
                continue;
            }
            double cycle = cycles.number(row, "cycles");
            double lengthMm = length.number(row, "mm");
            if (cycle < 0 || lengthMm < 0) {
                throw (cycle < 0 ? cycles : length).refusal(row, "must be 0 or more");
            }
            readings.add(
                    new Reading(
                            table.line(row),
                            specimen == null || specimen.isMissing(row) ? null : specimen.text(row),
                            Math.round(cycle),
                            lengthMm));
        }
        return new CrackTable(List.copyOf(readings), warnings.list());
    }

    private static TableColumn length(Table table) {
        List<TableColumn> lengths =
                table.columns().stream()
                        .filter(
                                c ->
                                        Units.find(c.heading().unit())
                                                .filter(u -> u.quantity() == Quantity.LENGTH)
                                                .isPresent())
                        .toList();
        return table.all(Meaning.CRACK_LENGTH).isEmpty() && lengths.size() == 1
                ? lengths.get(0)
                : table.require(Meaning.CRACK_LENGTH);
    }
}
