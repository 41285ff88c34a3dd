package io.beachmark.events.schema;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Makes awkward inputs from a good one, by changing one field at a time. */
final class Mutations {
    /** An input, and the change that made it. */
    record Mutant(String change, JsonNode input) {}

    /** A value that help, forms and OpenAPI list for a field. */
    record Option(JsonPointer at, String value) {
        /** Returns an input with this option, unless it lacks the part that has the field. */
        Optional<JsonNode> in(JsonNode input) {
            if (!input.at(at.head()).isContainerNode()) {
                return Optional.empty();
            }
            Mutations mutations = new Mutations(input);
            mutations.put(at, NODES.textNode(value));
            return Optional.of(mutations.mutants.get(0).input());
        }
    }

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final JsonNode example;
    private final Random random = new Random(1980);
    private final List<Mutant> mutants = new ArrayList<>();

    private Mutations(JsonNode example) {
        this.example = example;
    }

    static List<Mutant> of(Shape shape, JsonNode example) {
        Mutations mutations = new Mutations(example);
        mutations.fields(shape, JsonPointer.empty());
        return mutations.mutants;
    }

    /**
     * Returns every option of an input, in its optional parts too; of a list, in its first item.
     */
    static List<Option> options(Shape shape) {
        return options(shape, JsonPointer.empty()).toList();
    }

    private static Stream<Option> options(Shape shape, JsonPointer at) {
        return switch (shape.kind()) {
            case CHOICE -> shape.choices().stream().map(choice -> new Option(at, choice.value()));
            case LIST -> options(shape.itemOrSelf(), at.appendIndex(0));
            default ->
                    shape.fields().stream()
                            .flatMap(
                                    field ->
                                            options(
                                                    field.shape(),
                                                    at.appendProperty(field.name())));
        };
    }

    private void fields(Shape object, JsonPointer at) {
        for (Field field : object.fields()) {
            JsonPointer place = at.appendProperty(field.name());
            if (!field.required() && !example.at(place).isMissingNode()) {
                put(place, NODES.nullNode());
            }
            value(field.shape(), place);
        }
    }

    private void value(Shape shape, JsonPointer at) {
        JsonNode old = example.at(at);
        switch (shape.kind()) {
            case NUMBER -> {
                double size = old.asDouble(1);
                for (double number :
                        new double[] {0, -size, 1e300, 1e-300, size * 1e6, size / 1e6}) {
                    put(at, NODES.numberNode(number));
                }
            }
            case WHOLE_NUMBER -> {
                for (long number : new long[] {0, -1, 1, Integer.MAX_VALUE, Long.MAX_VALUE}) {
                    put(at, NODES.numberNode(number));
                }
            }
            case TEXT -> List.of("", "unknown").forEach(text -> put(at, NODES.textNode(text)));
            case FLAG, YES_OR_NO -> put(at, NODES.booleanNode(!old.asBoolean()));
            case CHOICE -> shape.choices().forEach(it -> put(at, NODES.textNode(it.value())));
            case LIST -> list(shape, at, old);
            case OBJECT -> {
                put(at, NODES.objectNode());
                if (old.isObject()) {
                    fields(shape, at);
                }
            }
            default -> {}
        }
    }

    private void list(Shape shape, JsonPointer at, JsonNode old) {
        put(at, NODES.arrayNode());
        if (old.isEmpty()) {
            return;
        }
        JsonNode first = old.get(0);
        put(at, NODES.arrayNode().add(first));
        put(at, NODES.arrayNode().add(first).add(old.get(old.size() - 1)));
        put(at, NODES.arrayNode().addAll(old.valueStream().map(item -> first).toList()));
        value(shape.itemOrSelf(), at.appendIndex(random.nextInt(old.size())));
    }

    private void put(JsonPointer at, JsonNode value) {
        JsonNode input = example.deepCopy();
        if (input.at(at.head()) instanceof ArrayNode list) {
            list.set(at.last().getMatchingIndex(), value);
        } else {
            ((ObjectNode) input.at(at.head())).set(at.last().getMatchingProperty(), value);
        }
        String shown = value.isArray() ? "a list of " + value.size() : value.toString();
        mutants.add(new Mutant(at + " = " + shown, input));
    }
}
