package io.beachmark.presentation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * Writes numbers, times and names for people: on pages, in reports, in messages and in terminals.
 */
public final class Formats {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final double SMALLEST_PLAIN = 1e-3;
    private static final double LARGEST_PLAIN = 1e15;
    private static final int USUAL_DIGITS = 4;
    private static final double SMALLEST_PLAIN_IN_ASCII = 1e-4;
    private static final MathContext DIGITS_IN_MESSAGES = new MathContext(5);

    /** Apart, so that a command that writes no time does not load the calendar. */
    private static final class Times {
        static final DateTimeFormatter UTC =
                DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss 'UTC'", Locale.ENGLISH)
                        .withZone(ZoneOffset.UTC);
    }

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
        return needsExponent(value, SMALLEST_PLAIN)
                ? scientific(BigDecimal.valueOf(value).round(new MathContext(digits)))
                : plain(rounded(value, digits));
    }

    /** Writes a value with so many decimals, so that a column of them lines up: 1,085.50. */
    public static String fixed(double value, int decimals) {
        return String.format(Locale.ENGLISH, "%,." + decimals + "f", value).replace('-', '−');
    }

    /** Like {@link #number}, but as a program can read a finite value back: -1085.5, 6.9e-12. */
    public static String ascii(double value, int digits) {
        return needsExponent(value, SMALLEST_PLAIN_IN_ASCII)
                ? String.format(Locale.ROOT, "%." + (digits - 1) + "e", value)
                        .replaceFirst("\\.?0*e", "e")
                : rounded(value, digits).stripTrailingZeros().toPlainString();
    }

    /** Like {@link #ascii}, but with commas between thousands, and a count keeps its half cycle. */
    public static String asciiGrouped(double value, int digits) {
        if (needsExponent(value, SMALLEST_PLAIN_IN_ASCII)) {
            return ascii(value, digits);
        }
        boolean isCount =
                2 * value == Math.rint(2 * value) || Math.abs(value) >= Math.pow(10, digits);
        String text =
                isCount
                        ? fixed(value, value == Math.rint(value) ? 0 : 1)
                        : plain(new BigDecimal(value, new MathContext(digits)));
        return text.replace('−', '-');
    }

    /**
     * Writes a finite value for an alert or a warning, to five significant digits. These texts are
     * stored, and must come out the same when a lab is rebuilt.
     */
    public static String inMessage(double value) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(DIGITS_IN_MESSAGES).stripTrailingZeros();
        return Math.abs(value) < 1e9 && rounded.scale() < 9
                ? rounded.toPlainString()
                : rounded.toString().toLowerCase(Locale.ROOT);
    }

    /** Writes a count for an alert or a warning, with commas between thousands. */
    public static String countInMessage(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Writes 10⁻⁸ for an exponent of -8. */
    public static String powerOfTen(int exponent) {
        StringBuilder text = new StringBuilder("10");
        Integer.toString(exponent)
                .chars()
                .forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }

    /** Writes a point in time: 3 Feb 2026, 14:05:00 UTC. */
    public static String utc(Instant time) {
        return Times.UTC.format(time);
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

    private static boolean needsExponent(double value, double smallestPlain) {
        return value != 0 && (Math.abs(value) < smallestPlain || Math.abs(value) >= LARGEST_PLAIN);
    }

    private static BigDecimal rounded(double value, int digits) {
        BigDecimal exact = BigDecimal.valueOf(value);
        int wholeDigits = exact.precision() - exact.scale();
        return exact.round(new MathContext(Math.max(digits, wholeDigits)));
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
        return plain(value.movePointLeft(exponent)) + "×" + powerOfTen(exponent);
    }
}
