package io.beachmark.events.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.MapEntry;
import com.google.protobuf.Message;
import com.google.protobuf.Timestamp;
import io.beachmark.events.Events;
import io.beachmark.events.Messages;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Writes a message as the JSON that {@link MessageReader} reads. */
final class MessageWriter extends JsonSerializer<Message> {
    @Override
    public void serialize(Message message, JsonGenerator json, SerializerProvider provider)
            throws IOException {
        write(message, json);
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Timestamp time) {
            json.writeString(Events.instant(time).toString());
        } else if (value instanceof Message message) {
            writeFields(message, json);
        } else if (value instanceof EnumValueDescriptor choice) {
            json.writeString(Messages.jsonName(choice.getName()));
        } else if (value instanceof Double number) {
            if (number.isNaN()) {
                json.writeNull();
            } else {
                json.writeNumber(number);
            }
        } else if (value instanceof List<?> values) {
            json.writeStartArray();
            for (Object item : values) {
                write(item, json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }

    private static void writeFields(Message message, JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (Map.Entry<FieldDescriptor, Object> field : message.getAllFields().entrySet()) {
            json.writeFieldName(field.getKey().getJsonName());
            if (field.getKey().isMapField()) {
                writeMap((List<?>) field.getValue(), json);
            } else {
                write(field.getValue(), json);
            }
        }
        json.writeEndObject();
    }

    private static void writeMap(List<?> entries, JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (Object item : entries) {
            MapEntry<?, ?> entry = (MapEntry<?, ?>) item;
            json.writeFieldName(entry.getKey().toString());
            write(entry.getValue(), json);
        }
        json.writeEndObject();
    }
}
