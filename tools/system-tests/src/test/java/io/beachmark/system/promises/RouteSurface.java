package io.beachmark.system.promises;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.system.promises.Surface.Subject;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Lists the routes of an OpenAPI document. A route is a subject, and so is each object within its
 * request and its answer, so a new optional object may have required fields of its own.
 */
final class RouteSurface {
    private final Surface surface = new Surface();
    private final JsonNode document;

    private enum Direction {
        REQUEST,
        ANSWER
    }

    private RouteSurface(JsonNode document) {
        this.document = document;
    }

    static Surface of(JsonNode document) {
        RouteSurface routes = new RouteSurface(document);
        for (Map.Entry<String, JsonNode> path : document.required("paths").properties()) {
            path.getValue()
                    .forEachEntry(
                            (method, operation) ->
                                    routes.route(
                                            method.toUpperCase(Locale.ROOT) + " " + path.getKey(),
                                            operation));
        }
        return routes.surface;
    }

    private void route(String route, JsonNode operation) {
        Subject subject = surface.subject(route);
        for (JsonNode parameter : operation.path("parameters")) {
            String name = parameter.path("in").asText() + " " + parameter.path("name").asText();
            value(route, name, parameter.path("schema"), Direction.REQUEST, false);
            if (parameter.path("required").asBoolean()) {
                subject.requires(name);
            }
        }
        JsonNode request = resolved(operation.path("requestBody"));
        body(route, "request", request, Direction.REQUEST);
        if (request.path("required").asBoolean()) {
            subject.requires("request");
        }
        for (Map.Entry<String, JsonNode> answer : operation.path("responses").properties()) {
            subject.offers("status " + answer.getKey());
            if (answer.getKey().startsWith("2")) {
                subject.implies("status 2XX");
                body(route, "answer", resolved(answer.getValue()), Direction.ANSWER);
            } else {
                body("A refusal's", "answer", resolved(answer.getValue()), Direction.ANSWER);
            }
        }
    }

    private void body(String owner, String name, JsonNode body, Direction direction) {
        for (Map.Entry<String, JsonNode> form : body.path("content").properties()) {
            surface.subject(owner).offers(name + " as " + form.getKey());
            value(owner, name, form.getValue().path("schema"), direction, false);
        }
    }

    /** Describes a value, which is marked with {@code !} if every answer has it. */
    private void value(
            String owner, String name, JsonNode reference, Direction direction, boolean always) {
        JsonNode schema = resolved(reference);
        if (!schema.has("type")) {
            surface.subject(owner).offers(name + (always ? "!" : "")).implies(name);
            return;
        }
        Subject subject = surface.subject(owner);
        String type = type(schema);
        // A request that only some texts satisfy is narrower than one that takes any text.
        if (schema.has("enum") && direction == Direction.REQUEST) {
            type = "enum";
        }
        subject.offers(name + (always ? "!: " : ": ") + type).implies(name + ": " + type);
        subject.implies(name).implies(name + (always ? "!" : ""));
        schema.path("enum").forEach(choice -> subject.offers(name + "=" + choice.asText()));
        if (schema.has("items")) {
            value(owner, name + "[]", schema.get("items"), direction, false);
        }
        if (schema.path("additionalProperties").isObject()) {
            value(owner, name + "{}", schema.get("additionalProperties"), direction, false);
        }
        if (schema.has("properties")) {
            fields(owner + " " + name, schema, direction);
        }
    }

    private void fields(String object, JsonNode schema, Direction direction) {
        List<String> required =
                schema.path("required").valueStream().map(JsonNode::asText).toList();
        Subject subject = surface.subject(object);
        if (direction == Direction.REQUEST) {
            required.forEach(subject::requires);
        }
        for (Map.Entry<String, JsonNode> field : schema.get("properties").properties()) {
            boolean always = direction == Direction.ANSWER && required.contains(field.getKey());
            value(object, field.getKey(), field.getValue(), direction, always);
        }
    }

    private static String type(JsonNode schema) {
        JsonNode type = schema.has("format") ? schema.get("format") : schema.get("type");
        return type.isTextual() ? type.asText() : type.toString();
    }

    private JsonNode resolved(JsonNode node) {
        return node.has("$ref")
                ? document.requiredAt(node.get("$ref").asText().substring(1))
                : node;
    }
}
