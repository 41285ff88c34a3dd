package io.beachmark.events.schema;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.google.protobuf.Internal;
import com.google.protobuf.Message;
import io.beachmark.events.Messages;
import io.beachmark.events.json.Json;
import io.beachmark.events.json.Part;
import io.beachmark.events.schema.Shape.Choice;
import io.beachmark.events.schema.Shape.Kind;
import io.beachmark.mechanics.calculator.Describe;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Describes Java types as {@link Json} reads and writes them. */
final class RecordShapes {
    private static final TypeFactory TYPES = TypeFactory.defaultInstance();
    private static final Map<Class<?>, Kind> SCALARS =
            Map.ofEntries(
                    Map.entry(double.class, Kind.NUMBER),
                    Map.entry(Double.class, Kind.NUMBER),
                    Map.entry(int.class, Kind.WHOLE_NUMBER),
                    Map.entry(Integer.class, Kind.WHOLE_NUMBER),
                    Map.entry(long.class, Kind.WHOLE_NUMBER),
                    Map.entry(Long.class, Kind.WHOLE_NUMBER),
                    Map.entry(boolean.class, Kind.FLAG),
                    Map.entry(Boolean.class, Kind.YES_OR_NO),
                    Map.entry(String.class, Kind.TEXT),
                    Map.entry(byte[].class, Kind.TEXT),
                    Map.entry(URI.class, Kind.TEXT),
                    Map.entry(Duration.class, Kind.TEXT),
                    Map.entry(Instant.class, Kind.TIME),
                    Map.entry(LocalDate.class, Kind.DATE));

    /** The records being described. One that holds itself is described once. */
    private final Set<JavaType> enclosing = new HashSet<>();

    private final boolean offeredOnly;

    private RecordShapes(boolean offeredOnly) {
        this.offeredOnly = offeredOnly;
    }

    static Shape of(Type type, boolean offeredOnly) {
        return new RecordShapes(offeredOnly).describe(TYPES.constructType(type));
    }

    private Shape describe(JavaType type) {
        Class<?> raw = type.getRawClass();
        if (SCALARS.containsKey(raw)) {
            return Shape.of(SCALARS.get(raw));
        } else if (type.isArrayType() || type.isCollectionLikeType()) {
            return Shape.listOf(describe(type.getContentType()));
        } else if (type.isMapLikeType()) {
            return Shape.mapOf(describe(type.getContentType()));
        } else if (raw.isEnum()) {
            return choices(raw);
        } else if (type.isTypeOrSubTypeOf(Message.class) && type.isConcrete()) {
            Message prototype = Internal.getDefaultInstance(raw.asSubclass(Message.class));
            return MessageShapes.of(prototype.getDescriptorForType());
        } else if (raw.isRecord() && enclosing.add(type)) {
            List<Field> fields = new ArrayList<>();
            for (RecordComponent component : raw.getRecordComponents()) {
                if (component.getAccessor().isAnnotationPresent(JsonAnyGetter.class)) {
                    Part.declaredFor(raw).forEach(part -> fields.add(field(part)));
                } else {
                    fields.add(field(type, component));
                }
            }
            enclosing.remove(type);
            return Shape.object(raw.getSimpleName(), fields);
        }
        return Shape.of(Kind.ANY);
    }

    private Field field(Part<?> part) {
        return Names.field(part.name(), "", false, describe(TYPES.constructType(part.type())));
    }

    private Field field(JavaType owner, RecordComponent component) {
        Shape shape =
                describe(TYPES.resolveMemberType(component.getGenericType(), owner.getBindings()));
        boolean required = Json.isRequired(component);
        Field named = Names.field(component.getName(), "", required, shape);
        Describe words = component.getAnnotation(Describe.class);
        if (words == null) {
            return named;
        }
        Field field =
                new Field(named.name(), words.value(), words.unit(), words.help(), required, shape);
        for (String rule : offeredOnly ? List.of(words.only()) : List.<String>of()) {
            String[] parts = rule.split("=", 2);
            field = narrowed(field, parts[0], parts[1]);
        }
        return field;
    }

    private static Field narrowed(Field field, String name, String pattern) {
        Shape shape = field.shape();
        return field.withShape(
                shape.kind() == Kind.CHOICE
                        ? Shape.choice(
                                shape.choices().stream()
                                        .filter(choice -> choice.value().matches(pattern))
                                        .toList())
                        : shape.with(narrowed(shape.field(name).orElseThrow(), name, pattern)));
    }

    private static Shape choices(Class<?> type) {
        List<Choice> choices = new ArrayList<>();
        for (var constant : type.getDeclaredFields()) {
            String name = constant.getName();
            // Protobuf's enums have these two, which JSON never holds.
            if (constant.isEnumConstant() && !name.matches("UNRECOGNIZED|.*_UNSPECIFIED")) {
                Describe words = constant.getAnnotation(Describe.class);
                choices.add(
                        words == null
                                ? new Choice(Messages.jsonName(name), Names.words(name), "")
                                : new Choice(Messages.jsonName(name), words.value(), words.help()));
            }
        }
        return Shape.choice(choices);
    }
}
