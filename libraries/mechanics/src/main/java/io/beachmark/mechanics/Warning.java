package io.beachmark.mechanics;

/**
 * A reason to read a result with care.
 *
 * @param code a stable name for programs, in lower case with hyphens, such as {@code dropouts}
 * @param message a sentence for people
 */
public record Warning(String code, String message) {}
