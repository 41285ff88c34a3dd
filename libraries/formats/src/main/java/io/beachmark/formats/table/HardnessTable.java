package io.beachmark.formats.table;

import io.beachmark.formats.Refusal;
import io.beachmark.formats.Warnings;
import io.beachmark.formats.headings.Heading;
import io.beachmark.formats.headings.Meaning;
import io.beachmark.formats.headings.Words;
import io.beachmark.mechanics.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Vickers hardness readings, such as a traverse across a weld. */
public record HardnessTable(List<Reading> readings, List<Warning> warnings) {
    private static final String POSITION =
            "*position *distance *abstand *odleglosc *polozenie *pozycja *distancia *posicion =x =xmm";

    /**
     * One indentation, and its line in the file.
     *
     * @param series the name of its column, as a table may have one for each traverse
     */
    public record Reading(
            long line,
            String series,
            @Nullable String zone,
            @Nullable Double positionMm,
            double hardnessHv) {}

    /** Reads every column of hardness, and refuses one on another scale than Vickers. */
    public static HardnessTable of(Table table) {
        List<TableColumn> series = table.all(Meaning.HARDNESS);
        if (series.isEmpty()) {
            series = List.of(table.require(Meaning.HARDNESS));
        }
        TableColumn zone = table.find(Meaning.ZONE).orElse(null);
        TableColumn position =
                table.columns().stream()
                        .filter(
                                c ->
                                        Words.of(c.heading().name()).hasAny(POSITION)
                                                && c.heading().meaning() != Meaning.HARDNESS)
                        .findFirst()
                        .orElse(null);
        Warnings warnings = new Warnings();
        warnings.addAll(table.warnings());
        series.forEach(column -> checkScale(column, warnings));
        List<Reading> readings = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            for (TableColumn column : series) {
                if (column.isMissing(row)) {
                    continue;
                }
                double hardness =
                        column.parse(
                                row, column.text(row).replaceFirst("(?i)\\s*HV[ \\d.,]*$", ""));
                if (hardness <= 0) {
                    throw column.refusal(row, "must be above 0");
                }
                readings.add(
                        new Reading(
                                table.line(row),
                                column.heading().name(),
                                zone == null || zone.isMissing(row) ? null : zone.text(row),
                                position == null || position.isMissing(row)
                                        ? null
                                        : Double.valueOf(position.number(row, "mm")),
                                hardness));
            }
        }
        return new HardnessTable(List.copyOf(readings), warnings.list());
    }

    private static void checkScale(TableColumn column, Warnings warnings) {
        Heading heading = column.heading();
        Words words =
                Words.of(heading.name() + " " + Objects.requireNonNullElse(heading.unit(), ""));
        if (words.hasAny("hrc hrb hra hb hbw hk brinell rockwell knoop")) {
            throw column.refusal(0, "is not Vickers hardness (HV)");
        }
        if (!words.hasAny("*hv vickers")) {
            warnings.add(
                    "unit-assumed",
                    "The column "
                            + Refusal.quote(heading.name())
                            + " names no scale, and is taken as Vickers (HV).");
        }
    }
}
