package io.beachmark.cli.calculate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.beachmark.cli.terminal.CommandFailure;
import io.beachmark.events.json.Json;
import io.beachmark.events.schema.Field;
import io.beachmark.events.schema.Shape;
import io.beachmark.events.schema.Shape.Kind;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import java.util.List;
import java.util.stream.Collectors;

/** Changes an input at paths such as {@code points[2].cycles}. */
record Edits(Shape shape, ObjectNode input) {
    private static final String PATH = "\\w+(\\.\\w+|\\[(0|[1-9]\\d{0,3})])*";

    /** Applies {@code PATH=VALUE}. */
    void set(String setting) {
        int equals = setting.indexOf('=');
        if (equals < 0) {
            throw new CommandFailure("--set takes PATH=VALUE, but was given " + setting);
        }
        String path = setting.substring(0, equals);
        String text = setting.substring(equals + 1);
        Shape target = shapeAt(path);
        if (text.isEmpty()) {
            remove(pointer(path));
        } else {
            put(path, value(target, text));
        }
    }

    Shape shapeAt(String path) {
        Require.that(path.matches(PATH), path, "is not a path such as points[2].cycles");
        Shape at = shape;
        for (String step : steps(path)) {
            Shape owner = at;
            at =
                    owner.kind() == Kind.MAP || (owner.kind() == Kind.LIST && step.matches("\\d+"))
                            ? owner.itemOrSelf()
                            : owner.field(step).orElseThrow(() -> unknown(path, owner)).shape();
        }
        return at;
    }

    void put(String path, JsonNode value) {
        JsonPointer at = pointer(path);
        JsonPointer last = at.last();
        if (!path.endsWith("]")) {
            input.withObject(at.head(), JsonNode.OverwriteMode.ALL, true)
                    .set(last.getMatchingProperty(), value);
            return;
        }
        ArrayNode list = input.withArray(at.head(), JsonNode.OverwriteMode.ALL, true);
        while (list.size() <= last.getMatchingIndex()) {
            list.addNull();
        }
        list.set(last.getMatchingIndex(), value);
    }

    private void remove(JsonPointer at) {
        JsonNode owner = input.at(at.head());
        if (owner instanceof ObjectNode object) {
            object.remove(at.last().getMatchingProperty());
        } else if (owner instanceof ArrayNode list) {
            list.remove(at.last().getMatchingIndex());
        }
    }

    /** Reads a value. What is not JSON stays text, for the input's reader to refuse by name. */
    private static JsonNode value(Shape target, String text) {
        if (target.kind() == Kind.TEXT || target.kind() == Kind.CHOICE) {
            return TextNode.valueOf(text);
        }
        String json = target.kind() == Kind.LIST && !text.startsWith("[") ? "[" + text + "]" : text;
        try {
            return Json.read(("{\"it\":" + json + "}").getBytes(UTF_8), ObjectNode.class)
                    .path("it");
        } catch (InvalidInputException e) {
            return TextNode.valueOf(text);
        }
    }

    private static InvalidInputException unknown(String path, Shape owner) {
        String known = owner.fields().stream().map(Field::name).collect(Collectors.joining(", "));
        return new InvalidInputException(
                path,
                "is not a known field" + (known.isEmpty() ? "" : "; here these are: " + known));
    }

    private static List<String> steps(String path) {
        return List.of(path.replace("]", "").split("[.\\[]", -1));
    }

    private static JsonPointer pointer(String path) {
        return JsonPointer.compile("/" + String.join("/", steps(path)));
    }
}
