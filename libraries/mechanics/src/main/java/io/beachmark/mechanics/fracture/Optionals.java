package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import org.jspecify.annotations.Nullable;

/** Guards for numbers that may be left out. */
final class Optionals {
    private Optionals() {}

    static void positive(String field, @Nullable Double value) {
        if (value != null) {
            Require.positive(field, value);
        }
    }

    static void nonNegative(String field, @Nullable Double value) {
        if (value != null) {
            Require.nonNegative(field, value);
        }
    }
}
