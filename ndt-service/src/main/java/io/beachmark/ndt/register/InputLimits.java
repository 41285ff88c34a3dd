package io.beachmark.ndt.register;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.Require;
import java.util.stream.IntStream;

/** Holds the texts and numbers of a document to the limits that all of Beachmark's input has. */
final class InputLimits {
    private static final int MAX_BYTES = 1024 * 1024;
    private static final int MAX_TEXT = 200;
    private static final int MAX_NOTES = 4000;
    private static final String NOTES = "notes";

    private InputLimits() {}

    /** Returns the document as JSON. */
    static ByteString checked(Record document) {
        byte[] json = Json.write(document);
        Require.that(json.length <= MAX_BYTES, "", "The document is above the limit of 1 MiB.");
        check("", Json.mapper().valueToTree(document));
        return ByteString.copyFrom(json);
    }

    static void checkText(String field, String text) {
        boolean isLong = field.equals(NOTES);
        int limit = isLong ? MAX_NOTES : MAX_TEXT;
        Require.that(!text.isBlank(), field, "must not be blank");
        Require.that(text.length() <= limit, field, "must be at most " + limit + " characters");
        Require.that(
                text.chars()
                        .filter(Character::isISOControl)
                        .allMatch(c -> isLong && Character.isWhitespace(c)),
                field,
                "must not hold control characters");
    }

    private static void check(String path, JsonNode node) {
        if (node.isObject()) {
            node.forEachEntry(
                    (name, part) -> check(path.isEmpty() ? name : path + "." + name, part));
        } else if (node.isArray()) {
            IntStream.range(0, node.size()).forEach(i -> check(path + "[" + i + "]", node.get(i)));
        } else if (node.isNumber()) {
            Require.finite(path, node.doubleValue());
        } else if (node.isTextual()) {
            checkText(path, node.asText());
        }
    }
}
