package io.beachmark.kit;

import org.jspecify.annotations.Nullable;

/** Something that a request needs is away. The request may be sent again as it is. */
public final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
