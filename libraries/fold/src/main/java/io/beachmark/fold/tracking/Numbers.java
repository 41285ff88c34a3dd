package io.beachmark.fold.tracking;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as they appear in messages. */
public final class Numbers {
    private static final MathContext DIGITS = new MathContext(5);

    private Numbers() {}

    /** Returns a finite value to five significant digits, without trailing zeros. */
    public static String brief(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(value) < 1e9 && rounded.scale() < 9
                ? rounded.toPlainString()
                : rounded.toString().toLowerCase(Locale.ROOT);
    }

    /** Returns a count with commas between thousands. */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }
}
