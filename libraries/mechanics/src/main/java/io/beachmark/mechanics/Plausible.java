package io.beachmark.mechanics;

import org.jspecify.annotations.Nullable;

/**
 * Guards for physical quantities in their everyday units. The bounds are far beyond any real part,
 * but close enough that products and powers of a few such values stay finite.
 */
public final class Plausible {
    private static final double SMALLEST = 1e-9;
    private static final double LARGEST = 1e15;

    private Plausible() {}

    public static double positive(String field, double value) {
        return Require.between(field, Require.positive(field, value), SMALLEST, LARGEST);
    }

    public static void positiveIfGiven(String field, @Nullable Double value) {
        if (value != null) {
            positive(field, value);
        }
    }

    public static double signed(String field, double value) {
        return Require.between(field, value, -LARGEST, LARGEST);
    }

    public static void signedIfGiven(String field, @Nullable Double value) {
        if (value != null) {
            signed(field, value);
        }
    }
}
