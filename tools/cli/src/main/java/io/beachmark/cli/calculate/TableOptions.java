package io.beachmark.cli.calculate;

import io.beachmark.cli.files.ReadingOptions;
import io.beachmark.cli.terminal.CommandFailure;
import io.beachmark.events.schema.Field;
import io.beachmark.formats.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that fill an input's lists from table files. */
final class TableOptions {
    @Option(
            names = "--table",
            paramLabel = "[LIST=]FILE",
            description = "Fill a list from a CSV or xlsx file whose headings name its fields.")
    List<String> tables = new ArrayList<>();

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADING",
            description = "Take a field from the column with this heading or number.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Mixin ReadingOptions reading = new ReadingOptions();

    boolean isEmpty() {
        return tables.isEmpty();
    }

    void fill(Edits edits, Consumer<String> notes) {
        Map<String, Field> lists = TableInput.listsIn(edits.shape());
        Set<String> strays = new HashSet<>(columns.keySet());
        for (String option : tables) {
            String before = option.substring(0, Math.max(0, option.indexOf('=')));
            boolean isNamed = lists.containsKey(before);
            String path = isNamed ? before : theList(lists);
            byte[] file = Inputs.read(isNamed ? option.substring(before.length() + 1) : option);
            Field list = Objects.requireNonNull(lists.get(path));
            TableInput.columnsOf(list).forEach(column -> strays.remove(column.name()));
            Table table = Table.read(file, reading.toReadOptions());
            edits.put(path, new TableInput(table, columns, notes).rows(list));
        }
        if (!strays.isEmpty()) {
            throw new CommandFailure(
                    "--column names no field of a --table: " + String.join(", ", strays));
        }
    }

    /** Returns the only list, or else the only one that is required. */
    private static String theList(Map<String, Field> lists) {
        List<String> candidates =
                lists.entrySet().stream()
                        .filter(
                                it ->
                                        lists.size() == 1
                                                || (it.getValue().required()
                                                        && !it.getKey().contains(".")))
                        .map(Map.Entry::getKey)
                        .toList();
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        throw new CommandFailure(
                lists.isEmpty()
                        ? "This calculator takes no table."
                        : "Write --table LIST=FILE, where LIST is one of: "
                                + String.join(", ", lists.keySet()));
    }
}
