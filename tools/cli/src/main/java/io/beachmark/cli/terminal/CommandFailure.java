package io.beachmark.cli.terminal;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A failure that the user can put right. It is shown as one line, without a stack trace. */
public final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CommandFailure(String message) {
        super(message);
    }

    public CommandFailure(String message, Throwable cause) {
        super(message, cause);
    }

    /** Says in words why a file could not be used, where Java's own message is only its path. */
    public static String reason(Exception failure) {
        if (failure instanceof UncheckedIOException unchecked) {
            return reason(Objects.requireNonNull(unchecked.getCause()));
        } else if (failure instanceof NoSuchFileException) {
            return failure.getMessage() + ": no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return failure.getMessage() + ": permission denied";
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
