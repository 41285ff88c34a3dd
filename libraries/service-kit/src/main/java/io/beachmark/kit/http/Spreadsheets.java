package io.beachmark.kit.http;

import java.util.regex.Pattern;

/** Keeps users' text from being run as a formula when a CSV file is opened. */
public final class Spreadsheets {
    /**
     * Where a spreadsheet could see a formula begin: at the start of a cell, or after what it takes
     * for the end of one when it splits at semicolons or tabs.
     */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\t\r\n])(?=[ \"]*[=+\\-@])");

    private Spreadsheets() {}

    /** Returns text with an apostrophe before whatever could begin a formula. */
    public static String inert(String text) {
        return FORMULA.matcher(text).replaceAll("$1'");
    }
}
