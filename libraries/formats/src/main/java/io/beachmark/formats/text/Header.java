package io.beachmark.formats.text;

import io.beachmark.formats.headings.Heading;
import io.beachmark.formats.headings.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The headings of a table, found among titles, details of the export and rows of data.
 *
 * @param headings one for each column; the name is empty where the file gives none
 * @param firstRow the index of the first line after the headings
 * @param keys the {@link Line#key} of each line of headings or units
 */
record Header(List<Heading> headings, int firstRow, List<String> keys) {
    private static final int LINES_SEARCHED = 6;

    /** Neighbouring lines that hold numbers, from one index up to another. */
    private record Run(int from, int to, int numbers) {}

    /** Returns the header of the table with the most numbers, or null if no line has a number. */
    static @Nullable Header find(List<Line> lines) {
        List<Run> runs = runs(lines);
        Run main = runs.stream().max(Comparator.comparingInt(Run::numbers)).orElse(null);
        if (main == null) {
            return null;
        }
        Header header = above(lines, main);
        Line typical = lines.get(main.to() - 1);
        // The table may have begun earlier, and been broken by a remark or by repeated headings.
        for (Run run : runs.subList(0, runs.indexOf(main))) {
            Header earlier = above(lines, run);
            Line last = lines.get(run.to() - 1);
            boolean alike =
                    Numbers.isNumber(last.cell(0))
                            && (last.width() == typical.width() || !earlier.keys.isEmpty());
            boolean same = !header.keys.isEmpty() && earlier.keys.equals(header.keys);
            boolean resumes = earlier.names() > header.names() && last.width() == typical.width();
            if (same || resumes || (alike && (header.keys.isEmpty() || !earlier.keys.isEmpty()))) {
                return earlier;
            }
        }
        return header;
    }

    /** Returns the header that a line of names makes, with a line of units or without. */
    static Header of(Line names, @Nullable Line units, int width, int firstRow) {
        List<Heading> headings = new ArrayList<>();
        for (int i = 0; i < Math.max(width, names.width()); i++) {
            headings.add(Heading.parse(names.cell(i), units == null ? "" : units.cell(i)));
        }
        return new Header(
                headings,
                firstRow,
                units == null ? List.of(names.key()) : List.of(names.key(), units.key()));
    }

    static boolean isUnits(Line line) {
        List<String> filled =
                line.cells().stream().filter(c -> !c.isEmpty() && !c.equals("-")).toList();
        return !filled.isEmpty()
                && 2 * filled.stream().filter(Units::looksLikeUnit).count() >= filled.size();
    }

    private long names() {
        return headings.stream().filter(heading -> !heading.name().isEmpty()).count();
    }

    private static List<Run> runs(List<Line> lines) {
        List<Run> runs = new ArrayList<>();
        int from = -1;
        int to = 0;
        int numbers = 0;
        for (int i = 0; i <= lines.size(); i++) {
            int found = i == lines.size() || isRemark(lines.get(i)) ? 0 : lines.get(i).numbers();
            if (found > 0) {
                from = from < 0 ? i : from;
                to = i + 1;
                numbers += found;
            } else if (from >= 0 && (i == lines.size() || !isVoid(lines.get(i)))) {
                runs.add(new Run(from, to, numbers));
                from = -1;
                numbers = 0;
            }
        }
        return runs;
    }

    private static boolean isRemark(Line line) {
        return line.isComment() && !line.cell(0).matches("#\\d+");
    }

    private static boolean isVoid(Line line) {
        return line.cells().stream().allMatch(Numbers::isMissing) || line.isBlank();
    }

    private static Header above(List<Line> lines, Run run) {
        List<Line> rows = lines.subList(run.from(), run.to());
        int width = typicalWidth(rows);
        List<Integer> text = new ArrayList<>();
        for (int i = run.from() - 1; i >= 0 && text.size() < LINES_SEARCHED; i--) {
            if (lines.get(i).numbers() > 0 && !isRemark(lines.get(i))) {
                // Above a row of units, even a line with numbers is names: channels may be
                // numbered.
                boolean isNames =
                        text.size() == 1
                                && isUnits(lines.get(text.get(0)))
                                && lines.get(i).width() == width
                                && width > 2;
                if (isNames && !Numbers.isNumber(lines.get(i).cell(0))) {
                    text.add(i);
                }
                break;
            }
            if (!isVoid(lines.get(i))) {
                text.add(i);
            }
        }
        for (int k = 0; k < text.size(); k++) {
            Line line = uncommented(lines.get(text.get(k)));
            Line higher = k + 1 < text.size() ? uncommented(lines.get(text.get(k + 1))) : null;
            int firstRow = text.get(k) + 1;
            if (higher != null && isUnits(line) && covers(higher, width)) {
                Line top = k + 2 < text.size() ? lines.get(text.get(k + 2)) : null;
                return of(higher, line, width, firstRow).grouped(top);
            }
            if (covers(line, width) && !startsWithDetail(rows, k)) {
                return of(line, null, width, firstRow).grouped(higher);
            }
        }
        return withoutNames(lines, run, width);
    }

    /** Tells whether rows begin with {@code Rate: 100} or the like, and go on with numbers. */
    private static boolean startsWithDetail(List<Line> rows, int linesBetween) {
        return linesBetween == 0
                && rows.get(0).cell(0).endsWith(":")
                && Numbers.isNumber(rows.get(rows.size() - 1).cell(0));
    }

    /** Passes over details above bare numbers. A full line among them has numbered channels. */
    private static Header withoutNames(List<Line> lines, Run run, int width) {
        int first = run.from();
        if (Numbers.isNumber(lines.get(run.to() - 1).cell(0))) {
            while (!Numbers.isNumber(lines.get(first).cell(0))
                    && !Numbers.isMissing(lines.get(first).cell(0))) {
                first++;
            }
        }
        if (first > run.from() && width > 2 && lines.get(first - 1).width() == width) {
            return of(lines.get(first - 1), null, width, first);
        }
        int widest =
                lines.subList(first, run.to()).stream().mapToInt(Line::width).max().orElse(width);
        return new Header(Collections.nCopies(widest, new Heading("", null)), first, List.of());
    }

    private static int typicalWidth(List<Line> rows) {
        int[] widths = rows.stream().mapToInt(Line::width).filter(w -> w > 0).sorted().toArray();
        return widths[widths.length / 2];
    }

    /** Tells whether a line has enough cells to be the headings of rows of some width. */
    private static boolean covers(Line line, int width) {
        long filled = line.cells().stream().filter(cell -> !cell.isEmpty()).count();
        return line.width() >= width ? filled >= Math.min(2, width - 1) : 2 * filled > width;
    }

    private static Line uncommented(Line line) {
        String first = line.cell(0);
        if (first.length() < 2 || "#%".indexOf(first.charAt(0)) < 0) {
            return line;
        }
        List<String> cells = new ArrayList<>(line.cells());
        cells.set(0, first.substring(1).strip());
        return new Line(line.number(), cells);
    }

    /** Puts the names of groups before headings that repeat, such as max and min. */
    private Header grouped(@Nullable Line groups) {
        List<String> names =
                headings.stream().map(Heading::name).filter(n -> !n.isEmpty()).toList();
        if (groups == null || groups.width() < 2 || Set.copyOf(names).size() == names.size()) {
            return this;
        }
        List<Heading> joined = new ArrayList<>();
        Heading group = new Heading("", null);
        for (Heading heading : headings) {
            String cell = groups.cell(joined.size());
            group = cell.isEmpty() ? group : Heading.parse(cell, "");
            joined.add(
                    new Heading(
                            (group.name() + " " + heading.name()).strip(),
                            heading.unit() == null ? group.unit() : heading.unit()));
        }
        return new Header(joined, firstRow, keys);
    }
}
