package io.beachmark.events.schema;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.calculator.Calculator;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes inputs from a calculator's example, by giving values to fields under their JSON pointers.
 */
final class Variants {
    private Variants() {}

    /** Returns the example, and its variants in {@code calculator-variants.json}. */
    static List<JsonNode> of(Calculator<?, ?> calculator) throws IOException {
        List<JsonNode> inputs =
                new ArrayList<>(List.of(changed(calculator, Json.mapper().createObjectNode())));
        read("calculator-variants.json")
                .path(calculator.name())
                .forEach(changes -> inputs.add(changed(calculator, changes)));
        return inputs;
    }

    static JsonNode changed(Calculator<?, ?> calculator, JsonNode changes) {
        JsonNode input = Json.mapper().valueToTree(calculator.example());
        changes.forEachEntry(
                (path, value) -> {
                    JsonPointer at = JsonPointer.compile(path);
                    input.withObject(at.head()).set(at.last().getMatchingProperty(), value);
                });
        return input;
    }

    static JsonNode read(String resource) throws IOException {
        try (InputStream file = Variants.class.getResourceAsStream(resource)) {
            return Json.readTrusted(file.readAllBytes(), JsonNode.class);
        }
    }
}
