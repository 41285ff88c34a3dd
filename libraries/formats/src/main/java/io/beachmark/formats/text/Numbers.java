package io.beachmark.formats.text;

import io.beachmark.formats.DecimalMark;
import io.beachmark.formats.headings.Quantity;
import io.beachmark.formats.headings.Units;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people and spreadsheets write them. */
public final class Numbers {
    private static final int LONGEST = 400;
    private static final Set<String> MISSING =
            Set.of(
                    "",
                    "-",
                    "--",
                    "---",
                    "–",
                    "—",
                    "?",
                    "nan",
                    "-nan",
                    "+nan",
                    "na",
                    "n/a",
                    "n.a.",
                    "null",
                    "inf",
                    "-inf",
                    "+inf",
                    "infinity",
                    "-infinity",
                    "+infinity",
                    "∞",
                    "-∞",
                    "k.a.",
                    "b.d.",
                    "n/d",
                    "#n/a",
                    "#nv",
                    "#n/d",
                    "1.#inf",
                    "-1.#inf",
                    "1.#qnan",
                    "-1.#ind");

    private Numbers() {}

    /** Tells whether a cell says that there is no value. A spreadsheet's error says so too. */
    public static boolean isMissing(String cell) {
        boolean isError =
                cell.length() < 12
                        && cell.startsWith("#")
                        && (cell.endsWith("!") || cell.endsWith("?"));
        return isError || MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Returns a cell's value, or NaN if it is not a number with that decimal mark. */
    public static double parse(String cell, DecimalMark mark) {
        String plain = plain(cell, mark);
        return plain == null ? Double.NaN : Double.parseDouble(plain);
    }

    /** Returns the known unit that follows the number in a cell such as {@code 1.5 kN}, or "". */
    public static String unitOf(String cell) {
        int end = 0;
        while (end < cell.length() && isNumeric(cell, end)) {
            end++;
        }
        if (end == 0 || end == cell.length()) {
            return "";
        }
        String unit = cell.substring(end);
        return Units.find(unit).filter(known -> known.quantity() != Quantity.OTHER).isPresent()
                ? unit
                : "";
    }

    /** Returns a cell without the unit that follows its number. */
    public static String withoutUnit(String cell) {
        String unit = unitOf(cell);
        return unit.isEmpty() ? cell : Cells.trim(cell.substring(0, cell.length() - unit.length()));
    }

    /** Tells whether a cell is a number with either decimal mark, with or without a unit. */
    static boolean isNumber(String cell) {
        return fits(cell, DecimalMark.POINT) || fits(cell, DecimalMark.COMMA);
    }

    static boolean fits(String cell, DecimalMark mark) {
        return plain(withoutUnit(cell), mark) != null;
    }

    private static boolean isNumeric(String cell, int index) {
        char c = narrow(cell.charAt(index));
        if (c == 'e' || c == 'E') {
            return index > 0
                    && index + 1 < cell.length()
                    && !Character.isLetter(cell.charAt(index + 1));
        }
        return isDigit(c) || "+-., '".indexOf(c) >= 0;
    }

    /** Rewrites a number as Java reads it, or returns null. Groups of thousands must be whole. */
    private static @Nullable String plain(String cell, DecimalMark mark) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return null;
        }
        StringBuilder plain = new StringBuilder(cell.length());
        int i = copySign(cell, 0, plain);
        int start = i;
        i = copyDigits(cell, i, plain);
        int digits = i - start;
        char grouping = at(cell, i);
        boolean isGrouping = grouping != mark.symbol() && ".,' ".indexOf(grouping) >= 0;
        if (isGrouping && digits >= 1 && digits <= 3 && at(cell, start) != '0') {
            while (at(cell, i) == grouping) {
                int end = copyDigits(cell, i + 1, plain);
                if (end - i != 4) {
                    return null;
                }
                i = end;
            }
            if (at(cell, i) != mark.symbol() && i < cell.length()) {
                return null;
            }
        }
        if (at(cell, i) == mark.symbol()) {
            int end = copyDigits(cell, i + 1, plain.append('.'));
            digits += end - i - 1;
            i = end;
        }
        if (at(cell, i) == 'e' || at(cell, i) == 'E') {
            int exponent = copySign(cell, i + 1, plain.append('e'));
            i = copyDigits(cell, exponent, plain);
            if (i == exponent) {
                return null;
            }
        }
        return digits > 0 && i == cell.length() ? plain.toString() : null;
    }

    private static int copySign(String cell, int index, StringBuilder plain) {
        char c = at(cell, index);
        if (c != '+' && c != '-') {
            return index;
        }
        plain.append(c);
        return index + 1;
    }

    private static int copyDigits(String cell, int from, StringBuilder plain) {
        int i = from;
        while (isDigit(at(cell, i))) {
            plain.append(at(cell, i++));
        }
        return i;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static char at(String cell, int index) {
        return index < cell.length() ? narrow(cell.charAt(index)) : '\n';
    }

    /** Turns typographic and full-width signs into their ASCII forms. */
    private static char narrow(char c) {
        if (c < 128) {
            return c;
        }
        if (c >= '！' && c <= '～') {
            return (char) (c - '！' + '!');
        }
        return switch (c) {
            case '−', '–' -> '-';
            case '’' -> '\'';
            default -> Character.isSpaceChar(c) ? ' ' : c;
        };
    }
}
