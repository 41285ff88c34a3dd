package io.beachmark.mechanics.counting;

import java.util.Arrays;

/**
 * Peaks and valleys in turn, each with its reach: how far out it lies on its own side.
 *
 * <p>Reaches let the four-point rule treat peaks and valleys alike. They are whole numbers in the
 * order of the values, since a processor can act on a comparison of those much sooner.
 */
final class Reversals {
    double[] values = {};
    long[] reaches = {};

    /** Returns the reach of a peak if the side is 1, and of a valley if it is -1. */
    static long reach(double value, double side) {
        long bits = Double.doubleToRawLongBits(side * value);
        long sign = bits >> 63;
        return ((bits & Long.MAX_VALUE) ^ sign) - sign;
    }

    void set(int index, double value, double side) {
        values[index] = value;
        reaches[index] = reach(value, side);
    }

    /** Returns 1 for a peak and -1 for a valley, judged by the reversal before it. */
    double side(int index) {
        return values[index] > values[index - 1] ? 1 : -1;
    }

    /** Makes room for this many reversals, which may replace the arrays. */
    void reserve(int size) {
        if (size > values.length) {
            values = Arrays.copyOf(values, size + size / 8);
            reaches = Arrays.copyOf(reaches, values.length);
        }
    }

    void dropFront(int dropped, int kept) {
        System.arraycopy(values, dropped, values, 0, kept);
        System.arraycopy(reaches, dropped, reaches, 0, kept);
    }
}
