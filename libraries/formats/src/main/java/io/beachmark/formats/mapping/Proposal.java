package io.beachmark.formats.mapping;

import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Recording;
import io.beachmark.mechanics.Warning;
import java.util.List;
import java.util.OptionalInt;

/**
 * A mapping proposed from a file's headings, with a column for each of its channels, in order.
 *
 * <p>It guesses no unit. Where a needed one is missing, a warning says so, and the conversion
 * refuses the mapping until the unit is filled in.
 */
public record Proposal(Mapping mapping, List<Warning> warnings) {
    /** Proposes a mapping for a file that was opened with some options. */
    public static Proposal of(Recording recording, ReadOptions given) {
        return of(Preview.of(recording), given, OptionalInt.empty());
    }

    /**
     * Proposes a mapping from a preview.
     *
     * @param load the column that the user chose as the load
     */
    public static Proposal of(Preview preview, ReadOptions given, OptionalInt load) {
        return new Proposer(preview).propose(given, load);
    }
}
