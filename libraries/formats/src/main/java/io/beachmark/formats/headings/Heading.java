package io.beachmark.formats.headings;

import io.beachmark.formats.Refusal;
import io.beachmark.mechanics.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The name of a column, and its unit if the file states one. */
public record Heading(String name, @Nullable String unit) {
    /** Words that are units on their own, but often something else at the end of a name. */
    private static final Set<String> DOUBTFUL = Set.of("min", "cycle", "cycles", "segment", "seg");

    /**
     * Reads a heading such as {@code Force (kN)}, {@code Kraft / kN} or {@code force_kn}.
     *
     * @param unitCell the cell below it in a row of units, or empty
     */
    public static Heading parse(String cell, String unitCell) {
        String text = cell.replace('（', '(').replace('）', ')').replace('［', '[').replace('］', ']');
        text = text.replaceAll("[\\s\\h\\p{Cc}]+", " ").strip();
        Heading heading = withUnitInBrackets(text);
        if (heading == null) {
            heading = withUnitAfterMark(text);
        }
        String below = Units.tidy(unitCell);
        if (!below.isEmpty() && !below.equals("-")) {
            String name = heading == null ? text : heading.name;
            return new Heading(name, Units.tidy(unitCell, name));
        }
        return heading == null ? new Heading(text, unitInName(text)) : heading;
    }

    /**
     * Finds the column that a user names: by its name, in any letter case and with or without the
     * unit; by its number from 1; or by a part of the name that no other column has.
     *
     * @throws InvalidInputException for the field, with the choices
     */
    public static int choose(List<Heading> headings, String field, String wanted) {
        OptionalInt named = find(headings, wanted);
        if (named.isPresent()) {
            return named.getAsInt();
        }
        int number = wanted.matches("\\d{1,4}") ? Integer.parseInt(wanted) : 0;
        if (number >= 1 && number <= headings.size()) {
            return number - 1;
        }
        String part = Words.of(wanted).joined();
        return only(headings, h -> part.length() > 2 && Words.of(h.name).joined().contains(part))
                .orElseThrow(
                        () ->
                                new InvalidInputException(
                                        field,
                                        Refusal.quote(wanted)
                                                + " does not name one column of the file. It has "
                                                + Refusal.list(
                                                        headings.stream()
                                                                .map(Heading::name)
                                                                .toList())
                                                + "."));
    }

    /** Finds the one column with a name, in any letter case and with or without the unit. */
    public static OptionalInt find(List<Heading> headings, String name) {
        OptionalInt exact = only(headings, h -> h.name.equals(name));
        if (exact.isPresent()) {
            return exact;
        }
        String key = Words.of(name).joined();
        OptionalInt loose =
                only(headings, h -> !key.isEmpty() && Words.of(h.name).joined().equals(key));
        return loose.isPresent()
                ? loose
                : only(
                        headings,
                        h -> h.unit != null && Words.of(h.name + h.unit).joined().equals(key));
    }

    /** Returns what the column holds, or null if neither its words nor its unit tell. */
    public @Nullable Meaning meaning() {
        return Meaning.of(name, unit);
    }

    public Measure measure() {
        return Measure.of(name);
    }

    private static OptionalInt only(List<Heading> headings, Predicate<Heading> test) {
        int[] found =
                IntStream.range(0, headings.size())
                        .filter(i -> test.test(headings.get(i)))
                        .toArray();
        return found.length == 1 ? OptionalInt.of(found[0]) : OptionalInt.empty();
    }

    private static @Nullable Heading withUnitInBrackets(String text) {
        boolean square = text.endsWith("]");
        int open = square ? text.lastIndexOf('[') : text.endsWith(")") ? text.lastIndexOf('(') : -1;
        if (open <= 0) {
            return null;
        }
        String name = text.substring(0, open).strip();
        String unit = Units.tidy(text.substring(open), name);
        if (unit.isEmpty() || unit.equals("-")) {
            return new Heading(name, null);
        }
        Meaning meaning = Meaning.of(name, null);
        boolean isMinimum =
                unit.equalsIgnoreCase("min") && meaning != null && meaning != Meaning.TIME;
        boolean isUnit =
                Units.find(unit).isPresent()
                        || unit.matches("(?i)HV ?[\\d.,]*|[^\\s:()]*[/√°^][^:()]*")
                        || (square && !unit.matches("\\d+"));
        return isUnit && !isMinimum ? new Heading(name, unit) : null;
    }

    private static @Nullable Heading withUnitAfterMark(String text) {
        for (String mark : List.of(" in ", " en ", " w ", "/", ",")) {
            int at = text.toLowerCase(Locale.ROOT).indexOf(mark);
            if (at > 0 && at + mark.length() < text.length()) {
                String name = text.substring(0, at).strip();
                String unit = Units.tidy(text.substring(at + mark.length()), name);
                // A name that ends in a unit, in whatever case, has the first half of one: "mN/mm".
                boolean isHalf =
                        unitInName(name) != null
                                || Units.differsOnlyInCase(
                                        name.substring(name.lastIndexOf(' ') + 1));
                if (belongs(name, unit) && !isHalf) {
                    return new Heading(name, unit);
                }
            }
        }
        return null;
    }

    /** Returns the unit that ends a name such as {@code length_mm}, or is all of it. */
    private static @Nullable String unitInName(String name) {
        List<String> words = Words.of(name).list();
        if (words.isEmpty() || words.contains("per")) {
            return null;
        }
        String last = words.get(words.size() - 1);
        String before = String.join(" ", words.subList(0, words.size() - 1));
        // After a slash it is half of a unit, and after a number it is a figure: "Cell 100 kN".
        boolean isOther = name.matches(".*(/\\s*|\\d\\s+)\\w+");
        String unit = inItsCase(name, before, last);
        return belongs(before, unit) && !isOther
                ? Units.find(unit).map(Unit::symbol).orElse(null)
                : null;
    }

    /**
     * Restores the letter case of a name's last word. In {@code torque_nm} and {@code lengthMm} the
     * case is that of an identifier, not of the unit, so there the words before it decide.
     */
    private static String inItsCase(String name, String before, String last) {
        int start = name.length() - last.length();
        boolean isEnd = start >= 0 && name.substring(start).equalsIgnoreCase(last);
        if (isEnd && (name.startsWith(" ", start - 1) || !name.endsWith(last.substring(1)))) {
            return Units.tidy(name.substring(start), before);
        }
        return Units.suiting(before, last)
                .map(unit -> unit.symbol().equalsIgnoreCase(last) ? unit.symbol() : last)
                .orElse(last);
    }

    /** Tells whether a word after a name is its unit: a short one must suit the name's meaning. */
    private static boolean belongs(String name, String word) {
        Unit unit = Units.find(word).orElse(null);
        if (unit == null || unit.quantity() == Quantity.OTHER) {
            return false;
        }
        Meaning meaning = Meaning.of(name, null);
        String lower = word.toLowerCase(Locale.ROOT);
        if (meaning != null && meaning.quantity() == unit.quantity()) {
            return !lower.startsWith("cycle");
        }
        return !DOUBTFUL.contains(lower)
                && (lower.length() > 2
                        || lower.equals("mm")
                        || lower.equals("kn")
                        || lower.equals("hz"));
    }
}
