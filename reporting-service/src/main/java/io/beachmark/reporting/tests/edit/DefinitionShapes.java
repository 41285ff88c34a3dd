package io.beachmark.reporting.tests.edit;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.json.Json;
import io.beachmark.events.schema.Field;
import io.beachmark.events.schema.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** Arranges the fields of a definition for people to fill in. */
final class DefinitionShapes {
    private static final Shape WHOLE = Shape.of(TestDefinition.class);

    private DefinitionShapes() {}

    /** Returns all fields but the hidden ones, with a choice among the lab's saved curves. */
    static Shape of(TestDefinition values, List<String> hidden, List<String> savedCurves) {
        List<Shape.Choice> curves =
                savedCurves.stream().map(name -> new Shape.Choice(name, name, "")).toList();
        Shape shape = changed(WHOLE, "damage", damage -> offer(damage, "savedCurve", curves));
        for (String path : hidden) {
            shape = without(shape, path);
        }
        return ordered(shape, Json.mapper().valueToTree(values));
    }

    /** Changes the shape of one field, if the object has it. */
    static Shape changed(Shape object, String name, UnaryOperator<Shape> change) {
        return object.field(name)
                .map(field -> object.with(field.withShape(change.apply(field.shape()))))
                .orElse(object);
    }

    private static Shape offer(Shape object, String name, List<Shape.Choice> choices) {
        return choices.isEmpty()
                ? object.without(name)
                : changed(object, name, text -> Shape.choice(choices));
    }

    private static Shape without(Shape object, String path) {
        String[] parts = path.split("\\.", 2);
        return parts.length == 1
                ? object.without(path)
                : changed(object, parts[0], inner -> without(inner, parts[1]));
    }

    private static Shape ordered(Shape object, JsonNode values) {
        if (object.kind() != Shape.Kind.OBJECT) {
            return object;
        }
        return Shape.object(
                object.name(),
                object.fields().stream()
                        .sorted(Comparator.comparingInt(field -> rank(field, values)))
                        .map(it -> it.withShape(ordered(it.shape(), values.path(it.name()))))
                        .toList());
    }

    /** Single values share rows; then come the sections in use, the unused ones, and notes. */
    private static int rank(Field field, JsonNode values) {
        return switch (field.shape().kind()) {
            case OBJECT -> values.has(field.name()) || field.required() ? 1 : 2;
            case LIST, MAP -> 3;
            case LONG_TEXT -> 4;
            default -> 0;
        };
    }
}
