package io.beachmark.reporting.pages.view;

import java.util.List;
import java.util.Map;

/** A named value, as text. */
public record Fact(String label, String value) {
    private static final int DIGITS = 6;

    /** The units that end field names. One that ends in another comes before it. */
    private static final List<Map.Entry<String, String>> UNITS =
            List.of(
                    Map.entry("MpaSqrtM", "MPa·√m"),
                    Map.entry("KnPerMm", "kN/mm"),
                    Map.entry("MmPerKn", "mm/kN"),
                    Map.entry("MpaPerMm", "MPa/mm"),
                    Map.entry("MpaM", "MPa·m"),
                    Map.entry("Um", "µm"),
                    Map.entry("Nm", "N·m"),
                    Map.entry("Minutes", "min"),
                    Map.entry("Mpa", "MPa"),
                    Map.entry("Mm3", "mm³"),
                    Map.entry("Mm2", "mm²"),
                    Map.entry("Mm", "mm"),
                    Map.entry("Kn", "kN"),
                    Map.entry("Hz", "Hz"),
                    Map.entry("Percent", "%"),
                    Map.entry("Seconds", "s"),
                    Map.entry("Degrees", "°"),
                    Map.entry("C", "°C"));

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
        for (Map.Entry<String, String> unit : UNITS) {
            if (field.endsWith(unit.getKey()) && !LABELS.containsKey(field)) {
                String name = field.substring(0, field.length() - unit.getKey().length());
                return new Fact(labelOf(name), number + " " + unit.getValue());
            }
        }
        return new Fact(labelOf(field), number);
    }

    static String labelOf(String field) {
        return LABELS.getOrDefault(
                field,
                Formats.words(field).replaceAll("(?i)delta k\\b", "ΔK").replace("Log10", "log₁₀"));
    }
}
