package io.beachmark.acquisition.imports;

import io.beachmark.formats.mapping.Mapping;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A file that has been imported into a test.
 *
 * @param source the source of its batches, which follows from its content
 * @param readingsDigest a SHA-256 over its batches, which differs if the file is read differently
 * @param complete false while it runs, or if it was interrupted: sending it again completes it
 */
record ImportedFile(
        String source,
        @Nullable String name,
        long bytes,
        String sha256,
        Mapping mapping,
        long batches,
        String readingsDigest,
        String importedBy,
        Instant importedAt,
        boolean complete) {

    ImportedFile completed() {
        return new ImportedFile(
                source,
                name,
                bytes,
                sha256,
                mapping,
                batches,
                readingsDigest,
                importedBy,
                importedAt,
                true);
    }
}
