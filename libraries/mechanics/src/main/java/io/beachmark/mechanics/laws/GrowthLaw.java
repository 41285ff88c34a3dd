package io.beachmark.mechanics.laws;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A growth law with its constants. The kind fixes the driving force and the units, so constants
 * that were fitted to ΔJ cannot be applied to ΔK.
 */
public record GrowthLaw(
        @Describe("Law") LawKind kind,
        @Describe(
                        value = "C",
                        help =
                                "For da/dN in m/cycle, K in MPa·√m and J in MPa·m. Tomkins has none.")
                @Nullable Double c,
        @Describe("Exponent m") @Nullable Double m,
        @Describe("Limits") @Nullable LawLimits limits) {

    public GrowthLaw {
        if (kind == LawKind.TOMKINS) {
            Require.that(
                    c == null && m == null,
                    "c",
                    "and m must be left out, as this law has no constants");
        } else {
            Require.positive("c", Require.present("c", c));
            Require.positive("m", Require.present("m", m));
        }
        LawLimits given = limits == null ? LawLimits.NONE : limits;
        given.check(kind);
        given.checkComplete(kind);
    }

    /** Returns da/dN in m/cycle: 0 below the threshold, and nothing if the crack is unstable. */
    public OptionalDouble metresPerCycle(CrackLoad load) {
        return Terms.of(kind, limits == null ? LawLimits.NONE : limits, load).stream()
                .mapToDouble(
                        terms ->
                                c == null || m == null
                                        ? terms.factor()
                                        : c * Math.pow(terms.base(), m) * terms.factor())
                .filter(Double::isFinite)
                .findAny();
    }
}
