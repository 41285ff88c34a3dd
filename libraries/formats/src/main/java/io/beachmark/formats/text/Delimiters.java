package io.beachmark.formats.text;

import io.beachmark.formats.DecimalMark;
import io.beachmark.formats.Delimiter;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.headings.Heading;
import io.beachmark.formats.headings.Units;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the delimiter of text: the one under which its lines fall into numbers. */
final class Delimiters {
    private static final int LINES_TRIED = 60;
    private static final List<Delimiter> UNMISTAKABLE =
            List.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.PIPE);

    /** How many lines hold numbers under a delimiter, and the sum of their shares of numbers. */
    private record Score(int lines, double share) {}

    private Delimiters() {}

    static Delimiter detect(List<String> lines, @Nullable DecimalMark mark) {
        String first = lines.isEmpty() ? "" : lines.get(0).replace("\"", "");
        for (Delimiter delimiter : Delimiter.values()) {
            if (first.equalsIgnoreCase("sep=" + delimiter.symbol())) {
                return delimiter;
            }
        }
        List<String> tried = lines.subList(Math.max(0, lines.size() - LINES_TRIED), lines.size());
        Map<Delimiter, Score> scores = new EnumMap<>(Delimiter.class);
        int most = 0;
        for (Delimiter delimiter : Delimiter.values()) {
            Score score = score(tried, delimiter);
            scores.put(delimiter, score);
            most = Math.max(most, score.lines());
        }
        if (most == 0) {
            return Stream.concat(UNMISTAKABLE.stream(), Stream.of(Delimiter.COMMA))
                    .filter(d -> tried.stream().anyMatch(line -> line.indexOf(d.symbol()) >= 0))
                    .findFirst()
                    .orElse(Delimiter.NONE);
        }
        // Commas and blanks also occur inside numbers, so they come last.
        Delimiter best = Delimiter.COMMA;
        double bestShare = -1;
        for (Map.Entry<Delimiter, Score> entry : scores.entrySet()) {
            Score score = entry.getValue();
            if (UNMISTAKABLE.contains(entry.getKey())) {
                if (3 * score.lines() > most) {
                    return entry.getKey();
                }
            } else if (score.share() > bestShare) {
                best = entry.getKey();
                bestShare = score.share();
            }
        }
        boolean couldBeOneColumn = 3 * score(tried, Delimiter.NONE).lines() > 2 * most;
        return best != Delimiter.NONE && couldBeOneColumn ? oneColumnOr(best, lines, mark) : best;
    }

    private static Score score(List<String> lines, Delimiter delimiter) {
        int count = 0;
        double share = 0;
        for (String text : lines) {
            if (delimiter != Delimiter.NONE && text.indexOf(delimiter.symbol()) < 0) {
                continue;
            }
            Line line = new Line(0, Cells.split(text, delimiter));
            int numbers = line.numbers();
            if (numbers > 0 && (line.cells().size() > 1 || delimiter == Delimiter.NONE)) {
                count++;
                // A line that starts with a word is more likely a title than a row split at blanks.
                boolean isTitle = delimiter == Delimiter.BLANKS && !Numbers.isNumber(line.cell(0));
                long filled = line.cells().stream().filter(cell -> !cell.isEmpty()).count();
                share += (isTitle ? 0.2 : 1) * numbers / filled;
            }
        }
        return new Score(count, share);
    }

    /** Decides whether lines such as {@code 1,5} or {@code 12 500} are one number or two. */
    private static Delimiter oneColumnOr(
            Delimiter several, List<String> lines, @Nullable DecimalMark mark) {
        int first = 0;
        while (!Numbers.isNumber(Cells.split(lines.get(first), Delimiter.NONE).get(0))) {
            first++;
        }
        for (int above = first - 1; above >= 0; above--) {
            int width = Cells.split(lines.get(above), several).size();
            if (!lines.get(above).isBlank()) {
                boolean hasOneUnit =
                        Heading.parse(lines.get(above), "").unit() != null
                                && Units.looksLikeUnit(
                                        Cells.split(lines.get(above), several).get(width - 1));
                return width > 1 && !(width == 2 && hasOneUnit && above == 0)
                        ? several
                        : Delimiter.NONE;
            }
        }
        if (several == Delimiter.BLANKS || mark == DecimalMark.POINT) {
            return several;
        }
        if (mark == DecimalMark.COMMA
                || lines.stream().anyMatch(line -> line.matches("\\s*(-0,.*|.*,0\\d+\\s*)"))) {
            return Delimiter.NONE;
        }
        if (lines.stream()
                .anyMatch(line -> !line.isBlank() && !Numbers.isNumber(Cells.trim(line)))) {
            return several;
        }
        throw Refusal.of(
                "Line %d, column 1: %s can be one number or two. Set the decimal-mark option to comma for one, or the delimiter option to comma for two.",
                first + 1, Refusal.quote(lines.get(first)));
    }
}
