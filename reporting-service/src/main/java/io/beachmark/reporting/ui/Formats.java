package io.beachmark.reporting.ui;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.util.Locale;

/** Writes numbers and names for people, the same way on every page. */
public final class Formats {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final double SMALLEST_PLAIN = 1e-3;
    private static final double LARGEST_PLAIN = 1e15;
    private static final int USUAL_DIGITS = 4;

    private Formats() {}

    /** Writes a count in full, with any half cycle: 1,085.5. */
    public static String count(Number value) {
        return plain(new BigDecimal(value.toString()).setScale(1, RoundingMode.HALF_UP));
    }

    /** Writes a count with its noun, which takes an s unless there is one: "3 alerts". */
    public static String count(long value, String noun) {
        return plain(BigDecimal.valueOf(value)) + " " + noun + (value == 1 ? "" : "s");
    }

    /** Writes a measured or computed value to four significant digits. */
    public static String number(double value) {
        return number(value, USUAL_DIGITS);
    }

    /** Writes a value to some significant digits, but never rounds its whole part. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        double size = Math.abs(value);
        BigDecimal exact = BigDecimal.valueOf(value);
        if (size != 0 && (size < SMALLEST_PLAIN || size >= LARGEST_PLAIN)) {
            return scientific(exact.round(new MathContext(digits)));
        }
        int wholeDigits = exact.precision() - exact.scale();
        return plain(exact.round(new MathContext(Math.max(digits, wholeDigits))));
    }

    /** Writes a large count in few characters: 950, 12.3k, 4.5M. */
    public static String brief(Number value) {
        BigDecimal rounded = new BigDecimal(value.toString()).round(new MathContext(3));
        int thousands = Math.min((rounded.precision() - rounded.scale() - 1) / 3, 4);
        return thousands <= 0
                ? count(value)
                : plain(rounded.movePointLeft(3 * thousands)) + "kMGT".charAt(thousands - 1);
    }

    /** Writes a length of time in its one or two largest units. */
    public static String duration(Duration length) {
        if (length.toDays() > 0) {
            return length.toDays() + " d" + unlessZero(length.toHoursPart(), "h");
        }
        if (length.toHours() > 0) {
            return length.toHours() + " h" + unlessZero(length.toMinutesPart(), "min");
        }
        return length.toMinutes() > 0 ? length.toMinutes() + " min" : length.toSeconds() + " s";
    }

    /** Turns a name such as {@code specimen-failed} or {@code stressRatio} into plain words. */
    public static String words(String name) {
        String spaced =
                name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|[-_]", " ").toLowerCase(Locale.ROOT);
        return spaced.isEmpty()
                ? spaced
                : spaced.substring(0, 1).toUpperCase(Locale.ROOT) + spaced.substring(1);
    }

    private static String unlessZero(int amount, String unit) {
        return amount == 0 ? "" : " " + amount + " " + unit;
    }

    private static String plain(BigDecimal value) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ENGLISH);
        return new DecimalFormat("#,##0.###############", symbols).format(value).replace('-', '−');
    }

    private static String scientific(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        StringBuilder text = new StringBuilder(plain(value.movePointLeft(exponent))).append("×10");
        Integer.toString(exponent)
                .chars()
                .forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }
}
