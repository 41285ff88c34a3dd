package io.beachmark.mechanics.laws;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The range of ΔK or ΔJ in which a law's constants were fitted. */
record FittedRange(@Describe("Lowest") double min, @Describe("Highest") double max) {
    FittedRange {
        Require.that(max > min, "max", "must be above min");
    }

    static Optional<Warning> extrapolation(
            LawKind kind, @Nullable FittedRange range, Stream<CrackLoad> loads) {
        if (range == null) {
            return Optional.empty();
        }
        Require.that(
                kind.takesDeltaJ() || kind.takesDeltaK(),
                "fittedRange",
                "is only for laws in ΔK or ΔJ");
        return loads.map(load -> kind.takesDeltaJ() ? load.deltaJ() : load.deltaK())
                .filter(force -> force < range.min() || force > range.max())
                .findAny()
                .map(
                        force ->
                                new Warning(
                                        "outside-fitted-range",
                                        "The constants are used outside the range in which they were fitted."));
    }
}
