package io.beachmark.events.schema;

import static java.util.Map.entry;

import io.beachmark.presentation.units.UnitTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads a label and a unit from a name, where none are declared. */
public final class Names {
    private static final Map<String, String> UNITS = UnitTable.bySuffix();

    /** Words that are not written in lower case. */
    private static final Map<String, String> SPELLINGS =
            Map.ofEntries(
                    entry("youngs", "Young's"),
                    entry("poissons", "Poisson's"),
                    entry("log10", "log₁₀"),
                    entry("mpa", "MPa"),
                    entry("sn", "S-N"),
                    entry("watson", "Watson"),
                    entry("topper", "Topper"),
                    entry("miner", "Miner"),
                    entry("haibach", "Haibach"),
                    entry("serensen", "Serensen"),
                    entry("paris", "Paris"));

    private static final String CAPITALS = "astm|bs|ctod|en|fat|fkm|ii+|iiw|iso|pod|url|[cjk]";

    private Names() {}

    /**
     * A field's name taken apart: {@code widthMm} is {@code width} and "mm". The unit may be empty.
     */
    public record Quantity(String name, String unit) {}

    public static Quantity quantity(String field) {
        String suffix =
                UNITS.keySet().stream()
                        .filter(field::endsWith)
                        .max(Comparator.comparingInt(String::length))
                        .orElse("");
        // A bare C is more often a constant than a temperature.
        int length = suffix.endsWith("emperatureC") ? 1 : suffix.length();
        return new Quantity(
                field.substring(0, field.length() - length), UNITS.getOrDefault(suffix, ""));
    }

    /** Describes a field by its name: {@code widthMm} is "Width" in "mm". */
    static Field field(String name, String help, boolean required, Shape shape) {
        Quantity quantity = quantity(name);
        return new Field(name, words(quantity.name()), quantity.unit(), help, required, shape);
    }

    /** Turns {@code stressRatio} or {@code HALF_CYCLES} into plain words. */
    static String words(String name) {
        String text =
                Arrays.stream(name.split("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_", -1))
                        .map(word -> spelled(word.toLowerCase(Locale.ROOT)))
                        .collect(Collectors.joining(" "))
                        .replaceAll("delta ([JK])\\b", "Δ$1");
        return text.length() < 2 || text.startsWith("log₁₀")
                ? text
                : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    private static String spelled(String word) {
        return word.matches(CAPITALS)
                ? word.toUpperCase(Locale.ROOT)
                : SPELLINGS.getOrDefault(word, word);
    }
}
