package io.beachmark.results.inspections;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Who examined the specimen, and on what authority. */
public record Inspector(
        @Describe("Name") String name,
        @Describe(value = "ISO 9712 level", help = "1, 2 or 3.") int level,
        @Describe("Certificate") @Nullable String certificate,
        @Describe("Certificate valid until") LocalDate certificateValidUntil) {
    public Inspector {
        Require.that(level >= 1 && level <= 3, "level", "must be 1, 2 or 3");
    }
}
