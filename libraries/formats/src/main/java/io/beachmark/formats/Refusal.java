package io.beachmark.formats;

import io.beachmark.mechanics.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The wording that all readers share when they refuse a file. */
public final class Refusal {
    private static final int LONGEST_QUOTE = 80;
    private static final int LONGEST_LIST = 24;

    private Refusal() {}

    /** Returns a refusal of the file as a whole, from a sentence and its arguments. */
    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    public static InvalidInputException of(String sentence, Object... arguments) {
        return new InvalidInputException("", String.format(Locale.ROOT, sentence, arguments));
    }

    /** Returns text from a file in quotes, shortened and without control characters. */
    public static String quote(String text) {
        String shown =
                text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
    }

    /** Returns names in quotes, separated by commas. */
    public static String list(List<String> names) {
        String shown =
                names.stream()
                        .limit(LONGEST_LIST)
                        .map(Refusal::quote)
                        .collect(Collectors.joining(", "));
        int more = names.size() - LONGEST_LIST;
        return more > 0 ? shown + " and " + more + " more" : shown;
    }

    /** Names a cell, as in {@code Line 4, column 2 ("Force")}. The column counts from 0. */
    public static String place(long line, int column, String name) {
        return "Line "
                + line
                + ", column "
                + (column + 1)
                + (name.isEmpty() ? "" : " (" + quote(name) + ")");
    }
}
