package io.beachmark.mechanics.ndt.acceptance;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One quality level's limit: {@code constant + factor · reference}, and no more than a cap. */
public record Limit(
        @Describe("Not permitted") boolean notPermitted,
        @Describe("Constant") @Nullable Double constant,
        @Describe("Factor") @Nullable Double factor,
        @Describe("Cap") @Nullable Double cap,
        @Describe(value = "Short only", help = "At most 25 mm in any 100 mm of weld.")
                boolean shortOnly,
        @Describe(value = "Confirmed", help = "It has been compared with a source.")
                boolean confirmed) {
    public Limit {
        Require.that(
                notPermitted == (constant == null && factor == null),
                "notPermitted",
                "must be set, or else a constant or a factor, but not both");
        Require.between("constant", constant == null ? 0 : constant, 0, 1e6);
        Require.between("factor", factor == null ? 0 : factor, 0, 1e6);
        Sizes.check("cap", cap);
    }

    double valueFor(double reference) {
        BigDecimal value =
                Sizes.exact(factor == null ? 0 : factor)
                        .multiply(Sizes.exact(reference))
                        .add(Sizes.exact(constant == null ? 0 : constant));
        return cap == null ? value.doubleValue() : Math.min(value.doubleValue(), cap);
    }

    /** Writes the limit as the tables do, such as {@code 1 + 0.1b, at most 5}. */
    public String formula(String symbol) {
        if (notPermitted) {
            return "not permitted";
        }
        return Stream.of(
                                constant == null ? "" : Sizes.text(constant),
                                factor == null ? "" : Sizes.text(factor) + symbol)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" + "))
                + (cap == null ? "" : ", at most " + Sizes.text(cap))
                + (shortOnly ? ", short only" : "");
    }
}
