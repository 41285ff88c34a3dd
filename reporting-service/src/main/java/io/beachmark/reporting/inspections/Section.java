package io.beachmark.reporting.inspections;

import io.beachmark.events.schema.Sheet;
import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.reports.pdf.Drawing;
import io.beachmark.reporting.ui.Fact;
import io.beachmark.reporting.ui.FactGroup;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part of an inspection's story, laid out alike on a page and in a report. */
public record Section(
        String title,
        @Nullable Badge badge,
        String note,
        List<FactGroup> facts,
        List<Table> tables,
        @Nullable Chart chart) {
    static Section of(String title) {
        return new Section(title, null, "", List.of(), List.of(), null);
    }

    Section with(Badge state) {
        return new Section(title, state, note, facts, tables, chart);
    }

    Section withNote(String text) {
        return new Section(title, badge, text, facts, tables, chart);
    }

    Section with(List<FactGroup> groups) {
        return new Section(title, badge, note, groups, tables, chart);
    }

    Section with(Table table) {
        return table.hasRows()
                ? new Section(
                        title,
                        badge,
                        note,
                        facts,
                        Stream.concat(tables.stream(), Stream.of(table.withoutEmptyColumns()))
                                .toList(),
                        chart)
                : this;
    }

    Section with(Chart drawn) {
        return new Section(title, badge, note, facts, tables, drawn);
    }

    public @Nullable Drawing drawing() {
        return chart == null ? null : Drawing.of(chart);
    }

    /** Lays out a record's single values under the labels and units that it declares. */
    static List<FactGroup> factsOf(String title, @Nullable Record value) {
        if (value == null) {
            return List.of();
        }
        return Sheet.of(value, Formats::number).groups().stream()
                .map(
                        group ->
                                new FactGroup(
                                        group.title().isEmpty() ? title : group.title(),
                                        group.lines().stream()
                                                .map(
                                                        line ->
                                                                new Fact(
                                                                        line.label(),
                                                                        (line.value()
                                                                                        + " "
                                                                                        + line
                                                                                                .unit())
                                                                                .strip()))
                                                .toList()))
                .toList();
    }
}
