package io.beachmark.mechanics;

import java.util.function.Supplier;

/** Input that cannot be used. It names the field and the cause, in words meant for the user. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String field;
    private final String reason;

    /**
     * Refuses a field.
     *
     * @param field its path, such as {@code points[2].cycles}; empty for the input as a whole
     * @param reason what follows the field's name in a sentence, such as "must be above 0"
     */
    public InvalidInputException(String field, String reason) {
        super(field.isEmpty() ? reason : field + " " + reason);
        this.field = field;
        this.reason = reason;
    }

    /** Builds the part of an input that lies at a path, so that a refusal names the full path. */
    public static <T> T at(String path, Supplier<T> part) {
        try {
            return part.get();
        } catch (InvalidInputException e) {
            throw e.under(path);
        }
    }

    /** Returns the same refusal for an input that lies at the given path of a larger one. */
    public InvalidInputException under(String path) {
        String separator = path.isEmpty() || field.isEmpty() || field.startsWith("[") ? "" : ".";
        return new InvalidInputException(path + separator + field, reason);
    }

    public String field() {
        return field;
    }

    public String reason() {
        return reason;
    }
}
