package io.beachmark.formats.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import io.beachmark.formats.DecimalMark;
import io.beachmark.formats.Delimiter;
import io.beachmark.formats.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Reads a line of plain numbers straight from its bytes, with no allocation.
 *
 * <p>Nearly every line of a long file is such a line. Any other is left to {@link Body}, which
 * would give the same values for these.
 */
final class PlainRow {
    private static final int MOST_DIGITS = 18;
    private static final long LARGEST_EXACT = 1L << 53;
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
        1e17, 1e18, 1e19, 1e20, 1e21, 1e22
    };

    private final double[][] columns;
    private final byte delimiter;
    private final boolean blanks;
    private final byte[] scratch = new byte[64];
    private double value;

    PlainRow(double[][] columns, Delimiter delimiter) {
        this.columns = columns;
        this.delimiter = (byte) delimiter.symbol();
        blanks = delimiter == Delimiter.BLANKS;
    }

    /** Fills the cells of a row that is all NaN, and tells whether the line was plain. */
    boolean read(
            byte[] bytes,
            int from,
            int end,
            int[] slots,
            @Nullable DecimalMark decimalMark,
            int row) {
        int quotedMark = decimalMark == null ? '\n' : decimalMark.symbol();
        int mark = quotedMark == delimiter ? '\n' : quotedMark;
        boolean hasNumber = false;
        int cell = 0;
        int p = skipPadding(bytes, from, end);
        while (p < end) {
            if (bytes[p] != delimiter) {
                if (cell >= slots.length) {
                    return false;
                }
                boolean quoted = bytes[p] == '"';
                int slot = slots[cell];
                if (slot < 0) {
                    int start = quoted ? p + 1 : p;
                    p = skipText(bytes, start, end, quoted);
                    if (cell == 0 && mayBeLabel(bytes, start, p)) {
                        return false;
                    }
                } else {
                    p =
                            quoted
                                    ? number(bytes, p + 1, end, quotedMark)
                                    : number(bytes, p, end, mark);
                    columns[slot][row] = value;
                    hasNumber = true;
                }
                if (p < 0 || (quoted && (p == end || bytes[p++] != '"'))) {
                    return false;
                }
                int after = skipPadding(bytes, p, end);
                if (after < end && (blanks ? after == p : bytes[after] != delimiter)) {
                    return false;
                }
                p = after;
            }
            cell++;
            if (!blanks) {
                p = skipPadding(bytes, p + 1, end);
            }
        }
        return hasNumber && (!blanks || cell == slots.length);
    }

    /** A short word at the start of a line could be "Total". A time stamp or an id is not. */
    private static boolean mayBeLabel(byte[] bytes, int from, int to) {
        return to - from > 2
                && to - from <= Line.LONGEST_LABEL
                && !isDigit(bytes[from])
                && !isDigit(bytes[to - 1]);
    }

    private int skipPadding(byte[] bytes, int from, int end) {
        int p = from;
        while (p < end && (bytes[p] == ' ' || (blanks && bytes[p] == '\t'))) {
            p++;
        }
        return p;
    }

    private int skipText(byte[] bytes, int from, int end, boolean quoted) {
        int p = from;
        while (p < end
                && bytes[p] != '"'
                && (quoted || (bytes[p] != delimiter && bytes[p] != '\t'))) {
            p++;
        }
        return p;
    }

    /** Reads a number into {@link #value}, and returns the index after it, or -1. */
    private int number(byte[] bytes, int from, int end, int mark) {
        int p = from;
        boolean negative = p < end && bytes[p] == '-';
        if (negative || (p < end && bytes[p] == '+')) {
            p++;
        }
        int first = p;
        long mantissa = 0;
        while (p < end && isDigit(bytes[p])) {
            mantissa = 10 * mantissa + (bytes[p++] - '0');
        }
        int digits = p - first;
        int exponent = 0;
        if (p < end && bytes[p] == mark) {
            int fraction = ++p;
            while (p < end && isDigit(bytes[p])) {
                mantissa = 10 * mantissa + (bytes[p++] - '0');
            }
            digits += p - fraction;
            exponent = fraction - p;
        }
        if (p < end && (bytes[p] | 0x20) == 'e') {
            p++;
            boolean down = p < end && bytes[p] == '-';
            if (down || (p < end && bytes[p] == '+')) {
                p++;
            }
            int start = p;
            int written = 0;
            while (p < end && isDigit(bytes[p]) && p - start < 4) {
                written = 10 * written + (bytes[p++] - '0');
            }
            digits = p == start ? 0 : digits;
            exponent += down ? -written : written;
        }
        if (digits == 0 || p - from > scratch.length) {
            return -1;
        }
        // Both operands are exact, so the result is correctly rounded (Clinger, PLDI 1990).
        if (digits <= MOST_DIGITS
                && mantissa <= LARGEST_EXACT
                && Math.abs(exponent) < POWERS_OF_TEN.length) {
            double size =
                    exponent < 0
                            ? (double) mantissa / POWERS_OF_TEN[-exponent]
                            : (double) mantissa * POWERS_OF_TEN[exponent];
            value = negative ? -size : size;
        } else {
            value = longNumber(bytes, from, p);
        }
        return Math.abs(value) <= Rows.LARGEST_VALUE ? p : -1;
    }

    private double longNumber(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            scratch[i - from] = bytes[i] == ',' ? (byte) '.' : bytes[i];
        }
        return JavaDoubleParser.parseDouble(scratch, 0, to - from);
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }
}
