package io.beachmark.reporting.ui;

import io.beachmark.events.schema.Names;
import io.beachmark.presentation.Formats;
import java.util.Map;

/** A named value, as text. */
public record Fact(String label, String value) {
    private static final int DIGITS = 6;

    /** Fields whose name is a symbol, or reads badly as plain words. */
    private static final Map<String, String> LABELS =
            Map.of(
                    "m", "m",
                    "r", "r",
                    "log10C", "log₁₀ C",
                    "secondLog10C", "Second log₁₀ C",
                    "mInterval", "Interval of m",
                    "metresPerCycle", "da/dN (m/cycle)",
                    "youngsModulus", "Young's modulus");

    /** Reads the unit from a field's name: {@code widthMm} and 50 give "Width" and "50 mm". */
    public static Fact ofField(String field, double value) {
        String number = Formats.number(value, DIGITS);
        Names.Quantity quantity = Names.quantity(field);
        return new Fact(labelOf(quantity.name()), (number + " " + quantity.unit()).strip());
    }

    static String labelOf(String field) {
        return LABELS.getOrDefault(
                field,
                Formats.words(field).replaceAll("(?i)delta k\\b", "ΔK").replace("Log10", "log₁₀"));
    }
}
