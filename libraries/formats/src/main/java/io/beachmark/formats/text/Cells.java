package io.beachmark.formats.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.beachmark.formats.Delimiter;
import io.beachmark.formats.headings.Units;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** Splits a row of text into trimmed cells. */
final class Cells {
    private Cells() {}

    static List<String> split(String row, Delimiter delimiter) {
        String text = trim(row, delimiter == Delimiter.TAB);
        if (delimiter == Delimiter.NONE) {
            boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
            return List.of(quoted ? trim(text.substring(1, text.length() - 1)) : text);
        }
        if (delimiter != Delimiter.BLANKS) {
            return splitAt(text, delimiter.symbol());
        }
        List<String> cells = new ArrayList<>();
        for (String cell : splitAt(text.replace('\t', ' '), ' ')) {
            if (!cells.isEmpty() && isUnitInBrackets(cell) && !Units.looksLikeUnit(cells.get(0))) {
                cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + cell);
            } else if (!cell.isEmpty()) {
                cells.add(cell);
            }
        }
        // Aligned headings of several words have wider gaps between them than inside.
        boolean aligned = text.contains("  ") && !text.contains("\"");
        if (aligned
                && cells.stream().filter(Numbers::isNumber).count() * 2 <= cells.size()
                && !Numbers.isNumber(cells.isEmpty() ? "" : cells.get(0))) {
            List<String> wide = List.of(text.split("\\s{2,}|\\t", -1));
            return wide.stream().anyMatch(Numbers::isNumber) ? cells : wide;
        }
        return cells;
    }

    /** Tells whether a row ends inside a cell that starts with a quote. */
    static boolean hasOpenQuote(String row, Delimiter delimiter) {
        if (row.indexOf('"') < 0) {
            return false;
        }
        boolean open = false;
        boolean mayOpen = true;
        for (int i = 0; i < row.length(); i++) {
            char c = row.charAt(i);
            if (c == '"' && (open || mayOpen)) {
                open = !open;
                mayOpen = true; // a doubled quote closes and opens again
            } else if (c != ' ' || delimiter == Delimiter.BLANKS) {
                mayOpen = c == delimiter.symbol();
            }
        }
        return open;
    }

    static String trim(String cell) {
        return trim(cell, false);
    }

    private static String trim(String text, boolean keepTabs) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from), keepTabs)) {
            from++;
        }
        while (to > from && isPadding(text.charAt(to - 1), keepTabs)) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isPadding(char c, boolean keepTabs) {
        return c == '\t'
                ? !keepTabs
                : c <= ' ' || c == 0xFEFF || (c > 127 && Character.isSpaceChar(c));
    }

    private static boolean isUnitInBrackets(String cell) {
        return (cell.startsWith("(") || cell.startsWith("[")) && Units.looksLikeUnit(cell);
    }

    private static List<String> splitAt(String text, char delimiter) {
        List<String> cells = new ArrayList<>();
        for (String cell :
                text.indexOf('"') < 0 ? plain(text, delimiter) : Quoted.split(text, delimiter)) {
            cells.add(trim(cell));
        }
        return cells;
    }

    private static List<String> plain(String text, char delimiter) {
        return Arrays.asList(text.split(delimiter == '|' ? "\\|" : String.valueOf(delimiter), -1));
    }

    /** A class of its own, so that a file without quotes does not load the CSV library. */
    private static final class Quoted {
        static List<String> split(String text, char delimiter) {
            try (CsvReader<CsvRecord> reader =
                    CsvReader.builder()
                            .fieldSeparator(delimiter)
                            .trimWhitespacesAroundQuotes(delimiter != ' ' && delimiter != '\t')
                            .allowExtraCharsAfterClosingQuote(delimiter == ' ' || delimiter == '\t')
                            .ofCsvRecord(text)) {
                Iterator<CsvRecord> records = reader.iterator();
                return records.hasNext() ? records.next().getFields() : List.of();
            } catch (CsvParseException | IOException e) {
                return plain(text, delimiter);
            }
        }
    }
}
