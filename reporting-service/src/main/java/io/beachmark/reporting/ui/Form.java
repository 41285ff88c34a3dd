package io.beachmark.reporting.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.events.json.Json;
import io.beachmark.events.schema.Field;
import io.beachmark.events.schema.Shape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form that sends JSON to a route. The tag {@code form} puts it on a page.
 *
 * @param action the route; each {@code {name}} in it is filled from the path field of that name
 * @param pathFields fields that go into the route and not into the body
 * @param values what the fields hold at first; a value that has no field is sent unchanged
 * @param next the page to open on success, with each {@code {name}} filled from a path field or
 *     else from the answer
 * @param target the id of the element that takes the answer, which is then HTML
 */
public record Form(
        String method,
        String action,
        Shape shape,
        List<Field> pathFields,
        @Nullable Object values,
        String button,
        @Nullable String next,
        @Nullable String target) {

    /** Starts a form for the JSON object of the given shape. */
    public static Form of(String method, String action, Shape shape) {
        return new Form(method, action, shape, List.of(), null, "Save", null, null);
    }

    /** Fills the fields from a record or a message. */
    public Form withValues(@Nullable Object initial) {
        return new Form(method, action, shape, pathFields, initial, button, next, target);
    }

    /** Asks first for a text that the route needs, such as the id of what is to be made. */
    public Form withPathField(String name, String label, String help) {
        List<Field> fields = new ArrayList<>(pathFields);
        fields.add(new Field(name, label, "", help, true, Shape.of(Shape.Kind.TEXT)));
        return new Form(method, action, shape, List.copyOf(fields), values, button, next, target);
    }

    public Form withButton(String label) {
        return new Form(method, action, shape, pathFields, values, label, next, target);
    }

    /** Opens a page on success. Without it the form says "Saved" and live content reloads. */
    public Form thenOpen(String page) {
        return new Form(method, action, shape, pathFields, values, button, page, target);
    }

    public Form thenShowIn(String elementId) {
        return new Form(method, action, shape, pathFields, values, button, next, elementId);
    }

    public String json() {
        return new String(Json.write(this), UTF_8);
    }
}
