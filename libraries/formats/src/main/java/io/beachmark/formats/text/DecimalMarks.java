package io.beachmark.formats.text;

import io.beachmark.formats.DecimalMark;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.Warnings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the decimal mark from the numbers that can be read in only one way. */
final class DecimalMarks {
    private DecimalMarks() {}

    /**
     * Returns the mark, or null while no number has one.
     *
     * @param likely what to assume if every such number could be read both ways; null to refuse
     * @param warnings where to say that it was assumed; null if there is no real doubt
     */
    static @Nullable DecimalMark detect(
            List<Line> lines, @Nullable DecimalMark likely, @Nullable Warnings warnings) {
        int lead = 0;
        boolean shown = false;
        String doubt = null;
        boolean doubtsComma = false;
        for (Line line : lines) {
            for (int i = 0; i < line.cells().size() && Math.abs(lead) < 100; i++) {
                String cell = line.cell(i);
                if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
                    continue;
                }
                boolean point = Numbers.fits(cell, DecimalMark.POINT);
                if (point != Numbers.fits(cell, DecimalMark.COMMA)) {
                    lead += point ? 1 : -1;
                    shown = true;
                } else if (point && (doubt == null || (!doubtsComma && cell.contains(",")))) {
                    doubtsComma = cell.contains(",");
                    doubt = describe(line, i);
                }
            }
        }
        if (shown) {
            return lead >= 0 ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        if (doubt == null) {
            return null;
        }
        if (likely == null || doubtsComma != (likely == DecimalMark.COMMA)) {
            throw Refusal.of("%s Set the decimal-mark option to point or comma.", doubt);
        }
        if (warnings != null) {
            warnings.add(
                    "decimal-mark-assumed",
                    doubt + " The first was taken; the decimal-mark option settles it.");
        }
        return likely;
    }

    private static String describe(Line line, int column) {
        String number = Numbers.withoutUnit(line.cell(column));
        return "%s: %s can mean %s or %s."
                .formatted(
                        Refusal.place(line.number(), column, ""),
                        Refusal.quote(number),
                        number.replace(',', '.'),
                        number.replace(",", "").replace(".", ""));
    }
}
