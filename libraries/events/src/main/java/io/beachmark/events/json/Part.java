package io.beachmark.events.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * An optional field that another package adds to a record, as a tracker does to a test's result. In
 * JSON, CBOR and OpenAPI it looks like one of the record's own components.
 *
 * <p>The owner keeps the values by name, in a map component with {@code @JsonAnyGetter},
 * {@code @JsonAnySetter} and {@link Reader}. A {@link Catalogue} says which parts exist.
 */
public record Part<T>(Class<?> owner, String name, Type type) {
    /** Declares parts. Implementations are found by {@link ServiceLoader}. */
    public interface Catalogue {
        List<Part<?>> parts();
    }

    /** Loaded at first use, since a catalogue's own constants are parts. */
    private static final class Declared {
        static final List<Part<?>> ALL =
                ServiceLoader.load(Catalogue.class, Part.class.getClassLoader()).stream()
                        .flatMap(catalogue -> catalogue.get().parts().stream())
                        .toList();
    }

    public static <T> Part<T> of(Class<?> owner, String name, Class<T> type) {
        return new Part<>(owner, name, type);
    }

    public static <T> Part<List<T>> listOf(Class<?> owner, String name, Class<T> item) {
        return new Part<>(
                owner,
                name,
                TypeFactory.defaultInstance().constructCollectionType(List.class, item));
    }

    /** Returns the parts that the catalogues declare for a record. */
    public static List<Part<?>> declaredFor(Class<?> owner) {
        return Declared.ALL.stream().filter(part -> part.owner() == owner).toList();
    }

    /**
     * Returns an unmodifiable copy of a record's values in the order of their declaration.
     *
     * @throws IllegalArgumentException for a value of an undeclared part, which could be written
     *     but not read back
     */
    public static Map<String, Object> copyOf(Class<?> owner, Map<String, ?> values) {
        Map<String, Object> copy = new LinkedHashMap<>();
        for (Part<?> part : declaredFor(owner)) {
            Object value = values.get(part.name());
            if (value != null) {
                copy.put(part.name(), value);
            }
        }
        values.forEach(
                (name, value) -> {
                    if (value != null && !copy.containsKey(name)) {
                        throw new IllegalArgumentException(
                                "No catalogue declares " + name + " for " + owner.getName());
                    }
                });
        return Collections.unmodifiableMap(copy);
    }

    /** Returns this part's value among those of its owner, if it is there. */
    @SuppressWarnings("unchecked") // The reader and the owner's builder store only a T here.
    public @Nullable T in(Map<String, Object> values) {
        return (T) values.get(name);
    }

    /** Reads a field as the declared part of that name, and treats any other as unknown. */
    public static final class Reader extends JsonDeserializer<Object>
            implements ContextualDeserializer {
        private Class<?> owner = Object.class;

        @Override
        public Reader createContextual(DeserializationContext context, BeanProperty property) {
            Reader reader = new Reader();
            reader.owner = property.getMember().getDeclaringClass();
            return reader;
        }

        @Override
        public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
                throws IOException {
            String name = parser.currentName();
            for (Part<?> part : declaredFor(owner)) {
                if (part.name().equals(name)) {
                    return context.readValue(
                            parser, context.getTypeFactory().constructType(part.type()));
                }
            }
            context.handleUnknownProperty(parser, this, owner, name);
            return null;
        }

        @Override
        public Collection<Object> getKnownPropertyNames() {
            return declaredFor(owner).stream().<Object>map(Part::name).toList();
        }
    }
}
