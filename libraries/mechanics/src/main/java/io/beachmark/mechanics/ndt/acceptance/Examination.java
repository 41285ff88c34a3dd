package io.beachmark.mechanics.ndt.acceptance;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.ndt.Technique;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a non-destructive method found on a weld. No indications means that nothing was found. */
public record Examination(
        @Describe(
                        value = "Method",
                        help = "A non-destructive one.",
                        only = "method=(?!hardness|fractography).*")
                Technique method,
        @Describe("Weld") Weld weld,
        @Describe("Indications") List<Indication> indications,
        @Describe(value = "Illuminance", unit = "lx", help = "For a visual inspection.")
                @Nullable Double illuminanceLux,
        @Describe(value = "Echo reference", help = "For an ultrasonic inspection.")
                @Nullable EchoReference echoReference) {
    private static final int MAX_INDICATIONS = 200;

    public Examination {
        Require.that(method.isNonDestructive(), "method", "must be a non-destructive method");
        Require.that(
                indications.size() <= MAX_INDICATIONS,
                "indications",
                "must be at most " + MAX_INDICATIONS);
        if (illuminanceLux != null) {
            Require.nonNegative("illuminanceLux", illuminanceLux);
        }
    }
}
