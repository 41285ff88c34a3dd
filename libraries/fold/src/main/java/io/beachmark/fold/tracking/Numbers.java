package io.beachmark.fold.tracking;

import io.beachmark.presentation.Formats;

/** Short names for the two ways in which {@link Formats} writes numbers in messages. */
public final class Numbers {
    private Numbers() {}

    /** Returns a finite value to five significant digits, without trailing zeros. */
    public static String brief(double value) {
        return Formats.inMessage(value);
    }

    /** Returns a count with commas between thousands. */
    public static String count(long value) {
        return Formats.countInMessage(value);
    }
}
