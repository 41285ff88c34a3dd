package io.beachmark.events.schema;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.json.Json;
import io.beachmark.events.schema.Shape.Choice;
import io.beachmark.events.schema.Shape.Kind;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.statistics.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** Walks a record's JSON beside its shape and fills a {@link Sheet}. */
final class SheetLayout {
    /** A column, and the JSON pointer that leads from a row to its cell. */
    private record Source(String heading, String pointer, Shape shape) {}

    private static final Shape INTERVAL = Shape.of(Interval.class);

    private final DoubleFunction<String> numbers;
    private final List<Warning> warnings = new ArrayList<>();
    private final List<Sheet.Group> groups = new ArrayList<>();
    private final List<Sheet.Table> tables = new ArrayList<>();

    SheetLayout(DoubleFunction<String> numbers) {
        this.numbers = numbers;
    }

    Sheet of(Record value) {
        object("", "", Shape.of(value.getClass()), Json.mapper().valueToTree(value));
        return new Sheet(warnings.stream().distinct().toList(), groups, tables);
    }

    /** Lays out an object. Its unit, as a forecast has, goes to those numbers that have none. */
    private void object(String title, String unit, Shape shape, JsonNode object) {
        List<Sheet.Line> lines = new ArrayList<>();
        int place = groups.size();
        for (Field field : shape.fields()) {
            JsonNode value = object.path(field.name());
            if (value.isMissingNode() || (value.isContainerNode() && value.isEmpty())) {
                continue;
            }
            Shape part = field.shape();
            String heading = title.isEmpty() ? field.label() : title + " › " + field.label();
            if (isInterval(part)) {
                String label = field.label() + " " + confidence(value);
                lines.add(new Sheet.Line(label, span(value), field.unit()));
            } else if (fitsCell(part) && !isWarnings(part)) {
                boolean inherits =
                        field.unit().isEmpty() && field.name().matches("low|high|median");
                lines.add(
                        new Sheet.Line(
                                field.label(), text(part, value), inherits ? unit : field.unit()));
            } else if (isWarnings(part)) {
                for (JsonNode warning : value) {
                    warnings.add(Json.mapper().convertValue(warning, Warning.class));
                }
            } else if (part.kind() == Kind.OBJECT) {
                object(heading, field.unit(), part, value);
            } else {
                collection(heading, part.itemOrSelf(), value);
            }
        }
        if (!lines.isEmpty()) {
            groups.add(place, new Sheet.Group(title, lines));
        }
    }

    private void collection(String title, Shape item, JsonNode items) {
        List<Source> sources = new ArrayList<>();
        if (items.isObject()) {
            for (Map.Entry<String, JsonNode> entry : items.properties()) {
                object(title + " › " + entry.getKey(), "", item, entry.getValue());
            }
        } else if (flatten("", "", item, sources)) {
            table(title, sources, items);
        } else {
            for (int i = 0; i < items.size(); i++) {
                object(title + " " + (i + 1), "", item, items.get(i));
            }
        }
    }

    /** Finds a row's columns, and tells whether they hold all of it. */
    private static boolean flatten(String prefix, String pointer, Shape row, List<Source> sources) {
        for (Field field : row.fields()) {
            String heading = prefix + field.heading();
            String path = pointer + "/" + field.name();
            if (fitsCell(field.shape())) {
                sources.add(new Source(heading, path, field.shape()));
            } else if (field.shape().kind() != Kind.OBJECT
                    || !flatten(heading + ": ", path, field.shape(), sources)) {
                return false;
            }
        }
        return true;
    }

    private void table(String title, List<Source> all, JsonNode items) {
        List<Source> used =
                all.stream()
                        .filter(s -> items.valueStream().anyMatch(row -> !cell(s, row).isEmpty()))
                        .toList();
        List<Sheet.Column> columns =
                used.stream()
                        .map(s -> new Sheet.Column(s.heading(), isNumeric(s.shape())))
                        .toList();
        List<List<String>> rows =
                items.valueStream()
                        .map(row -> used.stream().map(source -> cell(source, row)).toList())
                        .toList();
        tables.add(new Sheet.Table(title, columns, rows));
    }

    private String cell(Source source, JsonNode row) {
        return text(source.shape(), row.at(source.pointer()));
    }

    private String text(Shape shape, JsonNode value) {
        Shape item = shape.itemOrSelf();
        if (value.isArray()) {
            return value.valueStream()
                    .map(each -> isWarnings(shape) ? each.path("message") : each)
                    .map(each -> text(item, each))
                    .collect(Collectors.joining(isWarnings(shape) ? " " : "; "));
        } else if (value.isObject() && isInterval(shape)) {
            return span(value) + " " + confidence(value);
        } else if (value.isObject()) {
            return value.propertyStream()
                    .map(entry -> entry.getKey() + ": " + text(item, entry.getValue()))
                    .collect(Collectors.joining("; "));
        } else if (value.isNumber()) {
            return numbers.apply(value.doubleValue());
        } else if (value.isBoolean()) {
            return value.booleanValue() ? "yes" : "no";
        }
        return shape.choices().stream()
                .filter(choice -> choice.value().equals(value.asText()))
                .map(Choice::label)
                .findFirst()
                .orElse(value.asText());
    }

    private String span(JsonNode interval) {
        return numbers.apply(interval.path("low").asDouble())
                + " to "
                + numbers.apply(interval.path("high").asDouble());
    }

    private String confidence(JsonNode interval) {
        return "(" + numbers.apply(100 * interval.path("confidence").asDouble()) + " %)";
    }

    private static boolean isInterval(Shape shape) {
        return shape.equals(INTERVAL);
    }

    private static boolean fitsCell(Shape shape) {
        return shape.isScalar()
                || isInterval(shape)
                || isWarnings(shape)
                || (shape.kind() != Kind.OBJECT && fitsCell(shape.itemOrSelf()));
    }

    private static boolean isWarnings(Shape shape) {
        return shape.kind() == Kind.LIST
                && shape.itemOrSelf().name().equals(Warning.class.getSimpleName());
    }

    private static boolean isNumeric(Shape shape) {
        return shape.kind() == Kind.NUMBER || shape.kind() == Kind.WHOLE_NUMBER;
    }
}
