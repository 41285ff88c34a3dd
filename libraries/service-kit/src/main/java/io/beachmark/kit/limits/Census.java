package io.beachmark.kit.limits;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Internal;
import com.google.protobuf.Message;
import com.google.protobuf.WireFormat;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.InvalidInputException;
import java.io.IOException;

/**
 * Counts what a body holds before anything is built from it. Size alone does not bound memory: two
 * bytes of input can become an object of a hundred.
 */
public final class Census {
    private static final int MAX_VALUES = 2_000_000;
    private static final int MAX_OBJECTS = 400_000;

    private static final int BYTES_PER_VALUE = 32;
    private static final int BYTES_PER_OBJECT = 160;

    /** The body, the buffers that its lists grow through, and the record written to the log. */
    private static final int COPIES = 3;

    /** An object with more fields than this is a table, whose every key is kept as a text. */
    private static final int MAX_FIELDS = 100;

    private static final JsonFactory SCANNER =
            JsonFactory.builder().disable(JsonFactory.Feature.INTERN_FIELD_NAMES).build();

    private final int size;
    private long values;
    private long objects;

    private Census(int size) {
        this.size = size;
    }

    /** Counts a JSON text, and refuses one above the limits. Bad syntax is left to the reader. */
    public static Census ofJson(byte[] json) {
        Census most = new Census(json.length);
        long quotes = 0;
        for (byte character : json) {
            if (character == ',') {
                most.values++;
            } else if (character == '{' || character == '[') {
                most.objects++;
            } else if (character == '"') {
                quotes++;
            }
        }
        long texts = quotes / 2;
        most.values += most.objects + texts;
        // The quick count can only be too high, so nearly every body is spared a second parse.
        boolean within = most.values <= MAX_VALUES && most.objects + texts <= MAX_OBJECTS;
        return within ? most : exactly(json);
    }

    /** Counts a message, and refuses one above the limits. Bad encoding is left to the reader. */
    public static Census ofProtobuf(byte[] bytes, Class<? extends Message> type) {
        Census census = new Census(bytes.length);
        try {
            census.count(
                    CodedInputStream.newInstance(bytes),
                    Internal.getDefaultInstance(type).getDescriptorForType());
            return census;
        } catch (IOException malformed) {
            return census; // the reader stops at the same place, and says why
        }
    }

    /** Returns a generous estimate of the heap that reading the body takes. */
    public long heapBytes() {
        return (long) COPIES * size + BYTES_PER_VALUE * values + BYTES_PER_OBJECT * objects;
    }

    private static Census exactly(byte[] json) {
        Census census = new Census(json.length);
        try (JsonParser parser = SCANNER.createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isStructStart() || token == JsonToken.VALUE_STRING) {
                    census.add(1, 1);
                } else if (token.isScalarValue()) {
                    census.add(1, 0);
                } else if (token == JsonToken.FIELD_NAME
                        && parser.getParsingContext().getEntryCount() > MAX_FIELDS) {
                    census.add(0, 1);
                }
            }
            return census;
        } catch (IOException malformed) {
            return census; // the reader stops at the same place, and says why
        }
    }

    private void count(CodedInputStream in, Descriptor type) throws IOException {
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            FieldDescriptor field = type.findFieldByNumber(WireFormat.getTagFieldNumber(tag));
            int wireType = WireFormat.getTagWireType(tag);
            if (wireType == WireFormat.WIRETYPE_START_GROUP) {
                throw new InvalidInputException(
                        "", "This is not a Protobuf " + type.getName() + ": it holds a group.");
            } else if (field == null || wireType != WireFormat.WIRETYPE_LENGTH_DELIMITED) {
                add(1, field == null ? 1 : 0);
                in.skipField(tag);
            } else if (field.getJavaType() == FieldDescriptor.JavaType.MESSAGE) {
                add(1, 1);
                int outer = in.pushLimit(in.readRawVarint32());
                count(in, field.getMessageType());
                in.popLimit(outer);
            } else {
                int length = in.readRawVarint32();
                in.skipRawBytes(length);
                int width = field.getType() == FieldDescriptor.Type.DOUBLE ? Double.BYTES : 1;
                add(field.isPackable() ? length / width : 1, 1);
            }
        }
    }

    private void add(long moreValues, long moreObjects) {
        values += moreValues;
        objects += moreObjects;
        if (values > MAX_VALUES || objects > MAX_OBJECTS) {
            throw new ProblemException(
                    413,
                    values > MAX_VALUES
                            ? "The body holds more than 2,000,000 values. Send it in parts."
                            : "The body holds more than 400,000 objects, lists and texts. Send it"
                                    + " in parts.");
        }
    }
}
