package io.beachmark.kit.http;

import io.beachmark.events.Messages;
import io.beachmark.mechanics.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a choice from a query or a form, spelled as in JSON. */
public final class Choices {
    private Choices() {}

    /** Returns the constant that the text names, or null if there is no text. */
    public static <E extends Enum<E>> @Nullable E of(
            String field, @Nullable String text, Class<E> type) {
        if (text == null || text.isEmpty()) {
            return null;
        }
        E[] constants = type.getEnumConstants();
        List<String> names =
                Arrays.stream(constants).map(c -> Messages.jsonName(c.name())).toList();
        if (!names.contains(text)) {
            throw new InvalidInputException(field, "must be one of " + String.join(", ", names));
        }
        return constants[names.indexOf(text)];
    }
}
