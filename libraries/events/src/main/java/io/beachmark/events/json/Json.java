package io.beachmark.events.json;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;

/**
 * The one JSON form of Beachmark's records and messages: choices in lower case with hyphens, times
 * in RFC 3339, and absent values left out.
 */
public final class Json {
    /** The deepest nesting of lists and objects that users may send. */
    public static final int MAX_DEPTH = 32;

    private static final ObjectMapper TRUSTED = configure(new ObjectMapper());
    private static final ObjectMapper STRICT = strict();

    private Json() {}

    /**
     * Reads what a user sent.
     *
     * @throws InvalidInputException naming the field that is unknown, missing or not valid
     */
    public static <T> T read(byte[] json, Class<T> type) {
        try (JsonParser parser = RecordRules.withWholeNumbers(STRICT.createParser(json))) {
            try {
                boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
                Require.that(isObject, "", "The input must be a JSON object.");
                T value = STRICT.readValue(parser, type);
                Require.that(parser.nextToken() == null, "", "More follows the JSON object.");
                return value;
            } catch (JsonProcessingException e) {
                throw Refusals.of(e, parser);
            }
        } catch (CharConversionException e) {
            throw new InvalidInputException("", "The input is not JSON text in UTF-8.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads what Beachmark wrote, passing over fields that a later release may have added. */
    public static <T> T readTrusted(byte[] json, Class<T> type) {
        try {
            return TRUSTED.readValue(json, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] write(Object value) {
        try {
            return TRUSTED.writeValueAsBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the mapper behind {@link #write} and {@link #readTrusted}. */
    public static ObjectMapper mapper() {
        return TRUSTED;
    }

    /** Gives a mapper, of JSON or of a binary format, the conventions of {@link #mapper}. */
    public static <M extends ObjectMapper> M configure(M mapper) {
        mapper.registerModules(new JavaTimeModule(), new MessageModule())
                .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
                .setEnumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
                .setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        return mapper;
    }

    /** Tells whether input must give a component: all must but a nullable one and a flag. */
    public static boolean isRequired(RecordComponent component) {
        return component.getType() != boolean.class
                && !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static ObjectMapper strict() {
        JsonFactory factory =
                JsonFactory.builder()
                        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                        .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                        .streamReadConstraints(
                                StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
                        .build();
        JsonMapper mapper =
                JsonMapper.builder(factory)
                        .annotationIntrospector(
                                AnnotationIntrospector.pair(
                                        new RecordRules(), new JacksonAnnotationIntrospector()))
                        .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
                        .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                        .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                        .build();
        return configure(mapper).enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }
}
