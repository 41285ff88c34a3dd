package io.beachmark.cli.calculate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.beachmark.cli.terminal.CommandFailure;
import io.beachmark.events.Messages;
import io.beachmark.events.schema.Field;
import io.beachmark.events.schema.Shape;
import io.beachmark.events.schema.Shape.Kind;
import io.beachmark.formats.headings.Quantity;
import io.beachmark.formats.headings.Unit;
import io.beachmark.formats.headings.Units;
import io.beachmark.formats.table.Table;
import io.beachmark.formats.table.TableColumn;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Fills a list of an input from a table file. Columns are found by name and never by guess.
 *
 * @param chosen the heading or number that the user gave for a field
 * @param notes takes what the user should know about how the table was read
 */
record TableInput(Table table, Map<String, String> chosen, Consumer<String> notes) {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** Returns the lists of an input that a table can fill, by their paths. */
    static Map<String, Field> listsIn(Shape object) {
        Map<String, Field> lists = new LinkedHashMap<>();
        for (Field field : object.fields()) {
            Shape item = field.shape().itemOrSelf();
            if (field.shape().kind() == Kind.OBJECT) {
                listsIn(item).forEach((path, list) -> lists.put(field.name() + "." + path, list));
            } else if (field.shape().kind() == Kind.LIST
                    && columnsOf(field).stream().allMatch(it -> it.shape().isScalar())) {
                lists.put(field.name(), field);
            }
        }
        return lists;
    }

    static List<Field> columnsOf(Field list) {
        Shape item = list.shape().itemOrSelf();
        return item.kind() == Kind.OBJECT
                ? item.fields()
                : List.of(new Field(list.name(), list.label(), list.unit(), "", true, item));
    }

    ArrayNode rows(Field list) {
        boolean holdsObjects = list.shape().itemOrSelf().kind() == Kind.OBJECT;
        Map<Field, TableColumn> sources = sources(columnsOf(list), !holdsObjects);
        ArrayNode rows = NODES.arrayNode();
        for (int row = 0; row < table.size(); row++) {
            ObjectNode cells = NODES.objectNode();
            for (Map.Entry<Field, TableColumn> source : sources.entrySet()) {
                Field field = source.getKey();
                if (field.required() || !source.getValue().isMissing(row)) {
                    cells.set(field.name(), cell(field, source.getValue(), row));
                }
            }
            rows.add(holdsObjects ? cells : cells.path(list.name()));
        }
        return rows;
    }

    private Map<Field, TableColumn> sources(List<Field> fields, boolean takesAnyOneColumn) {
        table.warnings().forEach(warning -> notes.accept(warning.message()));
        Map<Field, TableColumn> sources = new LinkedHashMap<>();
        List<TableColumn> unused = new ArrayList<>(table.columns());
        for (Field field : fields) {
            Optional<TableColumn> column = column(field);
            if (column.isEmpty() && takesAnyOneColumn && unused.size() == 1) {
                column = Optional.of(unused.get(0));
            }
            if (column.isPresent()) {
                sources.put(field, withUnit(field, column.get()));
                unused.remove(column.get());
            } else if (field.required()) {
                throw new CommandFailure(
                        "No column holds %s. Choose one with --column %s=HEADING. The headings are: %s"
                                .formatted(field.heading(), field.name(), names(table.columns())));
            }
        }
        if (!unused.isEmpty()) {
            notes.accept("Columns that were not used: " + names(unused));
        }
        return sources;
    }

    private Optional<TableColumn> column(Field field) {
        String choice = chosen.get(field.name());
        if (choice != null) {
            return Optional.of(table.chosen("--column " + field.name(), choice));
        }
        String stem =
                field.unit().isEmpty()
                        ? field.name()
                        : field.name().replaceFirst("[A-Z][a-z0-9]*$", "");
        return table.named(field.name(), field.label(), stem);
    }

    /** Gives a column that states no unit that of its field, and says so. */
    private TableColumn withUnit(Field field, TableColumn column) {
        String name = column.heading().name();
        if (field.unit().isEmpty() || column.heading().unit() != null) {
            return column;
        }
        if (!name.equals(field.name())) {
            notes.accept(
                    "Column " + name + " states no unit, and is read in " + field.unit() + ".");
        }
        return column.withUnit(field.unit());
    }

    private static JsonNode cell(Field field, TableColumn column, int row) {
        return switch (field.shape().kind()) {
            case NUMBER, WHOLE_NUMBER -> NODES.numberNode(number(field, column, row));
            case FLAG, YES_OR_NO -> NODES.booleanNode(column.flag(row));
            case CHOICE -> NODES.textNode(Messages.jsonName(column.text(row)).replace(' ', '-'));
            default -> NODES.textNode(column.text(row));
        };
    }

    private static double number(Field field, TableColumn column, int row) {
        String stated = column.heading().unit();
        Optional<Quantity> given = Units.find(stated).map(Unit::quantity);
        if (Units.find(field.unit()).filter(it -> it.quantity() != Quantity.OTHER).isPresent()) {
            return column.number(row, field.unit());
        } else if (field.unit().isEmpty() && given.equals(Optional.of(Quantity.CYCLES))) {
            return column.number(row, "cycles");
        } else if (stated != null && !Units.tidy(stated).equals(Units.tidy(field.unit()))) {
            String wanted = field.unit().isEmpty() ? "a pure number" : "in " + field.unit();
            throw column.refusal(row, "is in " + stated + ", but must be " + wanted);
        }
        return column.number(row);
    }

    private static String names(List<TableColumn> columns) {
        return String.join(", ", columns.stream().map(it -> it.heading().name()).toList());
    }
}
