package io.beachmark.events.schema;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The form that a value takes in JSON.
 *
 * @param name the name of an object's type; else empty
 * @param fields the fields of an object, in their order
 * @param item what a list or a map holds
 * @param sign what a number is declared to be; a record's constructor may ask for more
 */
public record Shape(
        Kind kind,
        String name,
        List<Field> fields,
        List<Choice> choices,
        @Nullable Shape item,
        @Nullable Sign sign) {

    /** The sorts of value. */
    public enum Kind {
        NUMBER,
        /** A number, or {@code null} for one that is missing from a list. */
        NUMBER_OR_GAP,
        WHOLE_NUMBER,
        TEXT,
        LONG_TEXT,
        /** True or false; false when left out. */
        FLAG,
        /** True or false, where leaving it out means neither. */
        YES_OR_NO,
        TIME,
        DATE,
        CHOICE,
        OBJECT,
        LIST,
        MAP,
        ANY
    }

    /** A lower limit on a number. */
    public enum Sign {
        POSITIVE,
        NON_NEGATIVE
    }

    /** One of the values that a choice can take. Its help may be empty. */
    public record Choice(String value, String label, String help) {}

    /** Describes a record class, a message class, or a list or map of them. */
    public static Shape of(Type type) {
        return RecordShapes.of(type, false);
    }

    /** Describes an input without the options that its method never takes. */
    public static Shape offered(Type type) {
        return RecordShapes.of(type, true);
    }

    public static Shape of(Kind kind) {
        return new Shape(kind, "", List.of(), List.of(), null, null);
    }

    public static Shape object(String name, List<Field> fields) {
        return new Shape(Kind.OBJECT, name, List.copyOf(fields), List.of(), null, null);
    }

    public static Shape choice(List<Choice> choices) {
        return new Shape(Kind.CHOICE, "", List.of(), List.copyOf(choices), null, null);
    }

    public static Shape listOf(Shape item) {
        return new Shape(Kind.LIST, "", List.of(), List.of(), item, null);
    }

    static Shape mapOf(Shape item) {
        return new Shape(Kind.MAP, "", List.of(), List.of(), item, null);
    }

    public Optional<Field> field(String fieldName) {
        return fields.stream().filter(field -> field.name().equals(fieldName)).findFirst();
    }

    /** Returns what a list or map holds, and any other shape as it is. */
    public Shape itemOrSelf() {
        return Objects.requireNonNullElse(item, this);
    }

    /** Tells whether a value fits one cell of a table. */
    public boolean isScalar() {
        return kind != Kind.OBJECT && item == null;
    }

    /** Returns this object without some of its fields. */
    public Shape without(String... fieldNames) {
        Set<String> dropped = Set.of(fieldNames);
        return object(name, fields.stream().filter(f -> !dropped.contains(f.name())).toList());
    }

    /** Returns this object with one field in place of that of the same name. */
    public Shape with(Field other) {
        return object(
                name, fields.stream().map(f -> f.name().equals(other.name()) ? other : f).toList());
    }
}
