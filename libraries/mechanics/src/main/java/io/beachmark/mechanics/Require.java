package io.beachmark.mechanics;

import org.jspecify.annotations.Nullable;

/** Guards for inputs. Each numeric one also stops NaN and infinity. */
public final class Require {
    private Require() {}

    public static double finite(String field, double value) {
        return checked(Double.isFinite(value), field, "a finite number", value);
    }

    public static double positive(String field, double value) {
        return checked(Double.isFinite(value) && value > 0, field, "finite and above 0", value);
    }

    public static double nonNegative(String field, double value) {
        return checked(Double.isFinite(value) && value >= 0, field, "finite and 0 or more", value);
    }

    /** Requires {@code low <= value <= high}. */
    public static double between(String field, double value, double low, double high) {
        if (value >= low && value <= high) {
            return value;
        }
        return checked(false, field, "from " + low + " to " + high, value);
    }

    public static void positiveIfGiven(String field, @Nullable Double value) {
        if (value != null) {
            positive(field, value);
        }
    }

    public static void betweenIfGiven(
            String field, @Nullable Double value, double low, double high) {
        if (value != null) {
            between(field, value, low, high);
        }
    }

    public static <T> T present(String field, @Nullable T value) {
        if (value == null) {
            throw new InvalidInputException(field, "is required");
        }
        return value;
    }

    /** Requires a condition; the reason follows the field's name in a sentence. */
    public static void that(boolean condition, String field, String reason) {
        if (!condition) {
            throw new InvalidInputException(field, reason);
        }
    }

    private static double checked(boolean valid, String field, String expected, double value) {
        if (!valid) {
            throw new InvalidInputException(field, "must be " + expected + ", but was " + value);
        }
        return value;
    }
}
