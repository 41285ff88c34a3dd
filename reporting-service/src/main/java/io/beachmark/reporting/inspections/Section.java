package io.beachmark.reporting.inspections;

import io.beachmark.events.schema.Sheet;
import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.ui.Fact;
import io.beachmark.reporting.ui.FactGroup;
import java.util.ArrayList;
import java.util.List;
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
        List<Table> more = new ArrayList<>(tables);
        more.add(table.withoutEmptyColumns());
        return table.hasRows() ? new Section(title, badge, note, facts, more, chart) : this;
    }

    Section with(Chart drawn) {
        return new Section(title, badge, note, facts, tables, drawn);
    }

    /** Lays out a record's single values under the labels and units that it declares. */
    static List<FactGroup> factsOf(String title, @Nullable Record value) {
        if (value == null) {
            return List.of();
        }
        List<FactGroup> groups = new ArrayList<>();
        for (Sheet.Group group : Sheet.of(value, Formats::number).groups()) {
            List<Fact> facts = group.lines().stream().map(Section::fact).toList();
            groups.add(new FactGroup(group.title().isEmpty() ? title : group.title(), facts));
        }
        return groups;
    }

    private static Fact fact(Sheet.Line line) {
        return new Fact(line.label(), (line.value() + " " + line.unit()).strip());
    }
}
