package io.beachmark.results.inspections;

import org.jspecify.annotations.Nullable;

/**
 * A file that is kept byte for byte.
 *
 * @param mediaType what its content showed it to be
 */
public record Attachment(
        String sha256,
        String name,
        String mediaType,
        long sizeBytes,
        @Nullable DicondeHeader diconde) {}
