package io.beachmark.formats.text;

import io.beachmark.formats.Refusal;
import io.beachmark.formats.headings.Words;
import java.util.List;
import java.util.stream.Collectors;

/** The trimmed cells of a line of text or a row of a sheet, with its number from 1. */
public record Line(long number, List<String> cells) {
    static final int LONGEST_LABEL = 11;

    private static final String SUMMARIES =
            "=total =totals =sum =mean =average =summe =gesamt =mittelwert =suma =razem =srednia =promedio";

    /** Returns a cell, which is empty beyond the line's end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the number of cells up to the last one that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Tells whether the line says nothing: it is empty, a ruled line or a code fence. */
    public boolean isBlank() {
        return cell(0).startsWith("```")
                || cells.stream()
                        .allMatch(cell -> cell.chars().allMatch(c -> "-=_*: ".indexOf(c) >= 0));
    }

    /** Tells whether the line is the total or mean that a spreadsheet puts under a table. */
    boolean isSummary() {
        return cell(0).length() <= LONGEST_LABEL && Words.of(cell(0)).hasAny(SUMMARIES);
    }

    /** Returns the warning for a line that is left out as a summary. */
    String summaryNote() {
        return "Line " + number + " is taken for a summary and left out: " + quoted() + ".";
    }

    boolean isComment() {
        return cell(0).startsWith("//") || (cell(0).startsWith("#") && !Numbers.isMissing(cell(0)));
    }

    int numbers() {
        int numbers = 0;
        for (String cell : cells) {
            numbers += Numbers.isNumber(cell) ? 1 : 0;
        }
        return numbers;
    }

    /** Returns the line's words, so that repeats of it can be recognised. */
    String key() {
        return cells.stream()
                .map(cell -> Words.of(cell).joined())
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining("|"));
    }

    String quoted() {
        return Refusal.quote(String.join(" ", cells).strip());
    }
}
