package io.beachmark.events.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.protobuf.Timestamp;
import io.beachmark.events.Events;
import io.beachmark.events.Messages;
import io.beachmark.events.Rule;
import io.beachmark.events.Samples;
import io.beachmark.mechanics.InvalidInputException;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;

/**
 * Reads a message from JSON.
 *
 * <p>Protobuf's own JSON mapping does not serve: it refuses {@code null} in a list, spells choices
 * in capitals, writes cycle counts as strings and does not say where a fault lies.
 */
final class MessageReader {
    private final JsonParser parser;
    private final boolean strict;

    /** Makes a reader. One that is not strict passes over fields that it does not know. */
    MessageReader(JsonParser parser, boolean strict) {
        this.parser = parser;
        this.strict = strict;
    }

    /** Reads the object at the parser's current token. */
    Message read(Message.Builder builder) throws IOException {
        expect(parser.hasToken(JsonToken.START_OBJECT), "an object");
        Descriptor type = builder.getDescriptorForType();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            parser.nextToken();
            try {
                readField(builder, type, name);
            } catch (InvalidInputException e) {
                throw e.under(name);
            }
        }
        return builder.build();
    }

    private void readField(Message.Builder builder, Descriptor type, String name)
            throws IOException {
        for (FieldDescriptor field : type.getFields()) {
            if (field.getJsonName().equals(name)) {
                if (!parser.hasToken(JsonToken.VALUE_NULL)) {
                    readField(builder, field);
                }
                return;
            }
        }
        if (strict) {
            throw Refusals.unknownField(
                    type.getFields().stream().map(FieldDescriptor::getJsonName).toList());
        }
        parser.skipChildren();
    }

    private void readField(Message.Builder builder, FieldDescriptor field) throws IOException {
        if (field.isMapField()) {
            readMap(builder, field);
        } else if (field.isRepeated()) {
            readList(builder, field);
        } else {
            builder.setField(field, value(builder, field));
        }
    }

    private void readMap(Message.Builder builder, FieldDescriptor field) throws IOException {
        expect(parser.hasToken(JsonToken.START_OBJECT), "an object");
        List<FieldDescriptor> keyAndValue = field.getMessageType().getFields();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            Message.Builder entry = builder.newBuilderForField(field);
            entry.setField(keyAndValue.get(0), key);
            entry.setField(keyAndValue.get(1), value(entry, keyAndValue.get(1)));
            builder.addRepeatedField(field, entry.build());
        }
    }

    private void readList(Message.Builder builder, FieldDescriptor field) throws IOException {
        expect(parser.hasToken(JsonToken.START_ARRAY), "a list");
        boolean dropouts = Messages.rules(field).contains(Rule.DROPOUTS);
        for (int i = 0; parser.nextToken() != JsonToken.END_ARRAY; i++) {
            try {
                if (dropouts && builder instanceof Samples.Builder samples) {
                    samples.addValues(
                            parser.hasToken(JsonToken.VALUE_NULL) ? Double.NaN : number());
                } else {
                    builder.addRepeatedField(field, value(builder, field));
                }
            } catch (InvalidInputException e) {
                throw e.under("[" + i + "]");
            }
        }
    }

    private Object value(Message.Builder owner, FieldDescriptor field) throws IOException {
        return switch (field.getJavaType()) {
            case DOUBLE -> Double.valueOf(number());
            case LONG -> Long.valueOf(wholeNumber(Long.MAX_VALUE));
            case INT -> Integer.valueOf((int) wholeNumber(Integer.MAX_VALUE));
            case STRING -> text();
            case BOOLEAN -> flag();
            case ENUM -> choice(field);
            case MESSAGE ->
                    field.getMessageType().equals(Timestamp.getDescriptor())
                            ? time()
                            : read(owner.newBuilderForField(field));
            case FLOAT, BYTE_STRING -> throw new InvalidInputException("", "has no JSON form");
        };
    }

    private double number() throws IOException {
        expect(parser.currentToken().isNumeric(), "a number");
        return parser.getDoubleValue();
    }

    /** Takes {@code 2e6} and {@code 5.0} too, as many programs write whole numbers so. */
    private long wholeNumber(long limit) throws IOException {
        double value = number();
        expect(value == Math.rint(value), "a whole number");
        expect(Math.abs(value) < (double) limit, "below " + limit);
        return parser.hasToken(JsonToken.VALUE_NUMBER_INT) ? parser.getLongValue() : (long) value;
    }

    private boolean flag() throws IOException {
        expect(parser.currentToken().isBoolean(), "true or false");
        return parser.getBooleanValue();
    }

    private String text() throws IOException {
        expect(parser.hasToken(JsonToken.VALUE_STRING), "a text");
        return parser.getText();
    }

    private Timestamp time() throws IOException {
        try {
            return Events.timestamp(OffsetDateTime.parse(text()).toInstant());
        } catch (DateTimeParseException e) {
            throw Refusals.expected(Refusals.TIME, parser);
        }
    }

    private EnumValueDescriptor choice(FieldDescriptor field) throws IOException {
        List<EnumValueDescriptor> choices =
                field.getEnumType().getValues().stream().filter(c -> c.getNumber() != 0).toList();
        List<String> names = choices.stream().map(c -> Messages.jsonName(c.getName())).toList();
        int index = names.indexOf(parser.getText());
        expect(index >= 0, "one of " + String.join(", ", names));
        return choices.get(index);
    }

    private void expect(boolean found, String expected) throws IOException {
        if (!found) {
            throw Refusals.expected(expected, parser);
        }
    }
}
