package io.beachmark.mechanics.ndt.acceptance;

import io.beachmark.mechanics.Require;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Decimal arithmetic on sizes, so that a value that equals its limit on paper does so here. */
final class Sizes {
    private Sizes() {}

    /** Requires a size to be absent or real: one that was not measured is never 0. */
    static void check(String field, @Nullable Double sizeMm) {
        if (sizeMm != null) {
            Require.that(sizeMm > 0, field, "must be above 0, or left out if it was not measured");
            Require.between(field, sizeMm, 0, 1e6);
        }
    }

    static BigDecimal exact(double value) {
        return BigDecimal.valueOf(value);
    }

    static String text(double value) {
        return exact(value).stripTrailingZeros().toPlainString();
    }
}
