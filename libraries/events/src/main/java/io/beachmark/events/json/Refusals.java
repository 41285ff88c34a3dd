package io.beachmark.events.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.beachmark.events.Messages;
import io.beachmark.mechanics.InvalidInputException;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts what went wrong with some JSON into the user's terms: a field's path and a cause. */
final class Refusals {
    static final String TIME = "a time with its zone, such as 2026-03-01T14:30:00Z";

    private static final int MAX_QUOTE = 40;
    private static final Set<Class<?>> WHOLE =
            Set.of(int.class, long.class, Integer.class, Long.class);

    private Refusals() {}

    static InvalidInputException of(JsonProcessingException fault, JsonParser parser)
            throws IOException {
        if (!(fault instanceof JsonMappingException mapping)) {
            return malformed(fault);
        }
        StringBuilder path = new StringBuilder();
        for (JsonMappingException.Reference step : mapping.getPath()) {
            if (step.getFieldName() == null) {
                path.append('[').append(step.getIndex()).append(']');
            } else {
                path.append(path.isEmpty() ? "" : ".").append(step.getFieldName());
            }
        }
        if (mapping.getCause() instanceof InputCoercionException) {
            return new InvalidInputException(path.toString(), "is too large");
        }
        return mapping.getCause() instanceof JsonProcessingException syntax
                ? malformed(syntax)
                : cause(mapping, parser).under(path.toString());
    }

    static InvalidInputException unknownField(Collection<?> known) {
        String names =
                known.stream().map(Object::toString).sorted().collect(Collectors.joining(", "));
        return new InvalidInputException("", "is not a known field; here these are: " + names);
    }

    static InvalidInputException expected(String expected, JsonParser parser) throws IOException {
        return new InvalidInputException("", "must be " + expected + ", but was " + found(parser));
    }

    private static InvalidInputException cause(JsonMappingException fault, JsonParser parser)
            throws IOException {
        if (fault.getCause() instanceof InvalidInputException refusal) {
            return refusal;
        }
        if (fault instanceof UnrecognizedPropertyException unknown) {
            return unknownField(unknown.getKnownPropertyIds());
        }
        if (fault instanceof InvalidNullException
                || fault.getOriginalMessage().startsWith("Missing required")) {
            return new InvalidInputException("", "is required");
        }
        if (fault instanceof MismatchedInputException mismatch) {
            return expected(describe(mismatch.getTargetType()), parser);
        }
        throw new IllegalStateException("A type cannot be read from JSON", fault);
    }

    private static InvalidInputException malformed(JsonProcessingException fault) {
        JsonLocation at = fault.getLocation();
        String place =
                at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        String cause =
                fault instanceof JsonEOFException
                        ? "it ends too early"
                        : fault.getOriginalMessage()
                                .replaceFirst("(?s)(: enable `|, from `).*", "");
        return new InvalidInputException("", "The JSON is not valid" + place + ": " + cause);
    }

    private static String describe(@Nullable Class<?> type) {
        if (type == null) {
            return "of another type";
        } else if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> Messages.jsonName(((Enum<?>) constant).name()))
                    .collect(Collectors.joining(", ", "one of ", ""));
        } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
            return "a list";
        } else if (WHOLE.contains(type)) {
            return "a whole number";
        } else if (type == double.class || type == Double.class) {
            return "a number";
        } else if (type == boolean.class || type == Boolean.class) {
            return "true or false";
        } else if (type == Instant.class) {
            return TIME;
        } else if (type == LocalDate.class) {
            return "a date, such as 2026-03-01";
        }
        return type == String.class ? "a text" : "an object";
    }

    private static String found(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == null) {
            return "empty";
        } else if (!token.isScalarValue()) {
            return token == JsonToken.START_ARRAY ? "a list" : "an object";
        }
        String text = parser.getText();
        String quote = text.length() > MAX_QUOTE ? text.substring(0, MAX_QUOTE) + "…" : text;
        return token == JsonToken.VALUE_STRING ? '"' + quote + '"' : quote;
    }
}
