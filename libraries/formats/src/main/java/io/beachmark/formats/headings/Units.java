package io.beachmark.formats.headings;

import io.beachmark.presentation.units.KnownUnit;
import io.beachmark.presentation.units.UnitTable;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads units as files write them, which is often in capitals or in brackets. */
public final class Units {
    /** With a sign between its letters this is a product, and so never nanometres. */
    private static final Pattern NEWTON_METRE = Pattern.compile("(?i)n[ ·⋅*.]+m");

    private Units() {}

    /**
     * Finds a unit by any of its spellings. Letter case counts only where it tells two apart, as it
     * does Nm and nm. A spelling that could be either, such as NM, is not found.
     */
    public static Optional<Unit> find(@Nullable String spelling) {
        List<Unit> readings = spelling == null ? List.of() : readings(spelling);
        return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
    }

    /** Returns the symbols of the units of a quantity, its base unit first. */
    public static List<String> symbols(Quantity quantity) {
        return UnitTable.all().stream()
                .filter(unit -> quantity(unit) == quantity)
                .map(KnownUnit::symbol)
                .toList();
    }

    /** Returns a unit as it was written, but without brackets and in its proper letter case. */
    public static String tidy(String spelling) {
        String bare = spelling.strip();
        if (isBracketed(bare)) {
            bare = bare.substring(1, bare.length() - 1).strip();
        }
        String symbol = find(bare).map(Unit::symbol).orElse(bare);
        return symbol.equalsIgnoreCase(bare.replace(" ", "")) ? symbol : bare;
    }

    /**
     * Like {@link #tidy(String)}, but the column's name may settle what letter case leaves open.
     */
    public static String tidy(String spelling, String name) {
        String bare = tidy(spelling);
        return find(bare).isPresent() ? bare : suiting(name, bare).map(Unit::symbol).orElse(bare);
    }

    /** Tells whether a cell under a heading would be its unit. */
    public static boolean looksLikeUnit(String cell) {
        return isBracketed(cell) || !readings(cell).isEmpty();
    }

    /**
     * Finds a unit in any letter case. Of two, it takes the one whose quantity the name gives: a
     * torque's NM is Nm. No name can tell mN from MN.
     */
    static Optional<Unit> suiting(String name, String spelling) {
        List<Unit> units = inAnyCase(spelling);
        if (units.size() < 2) {
            return units.stream().findFirst();
        }
        Meaning meaning = Meaning.of(name, null);
        return meaning == null || units.stream().anyMatch(unit -> unit.quantity() == Quantity.OTHER)
                ? Optional.empty()
                : units.stream().filter(unit -> unit.quantity() == meaning.quantity()).findFirst();
    }

    /** Tells whether a unit is not converted, but would be in another letter case, as mN and MN. */
    static boolean differsOnlyInCase(String spelling) {
        return find(spelling).filter(unit -> unit.quantity() == Quantity.OTHER).isPresent()
                && inAnyCase(spelling).stream().anyMatch(unit -> unit.quantity() != Quantity.OTHER);
    }

    private static List<Unit> readings(String spelling) {
        KnownUnit known = UnitTable.find(spelling).orElse(null);
        if ((known == null || known.symbol().equals("nm"))
                && NEWTON_METRE.matcher(spelling).matches()) {
            return readings("Nm");
        }
        return known == null ? inAnyCase(spelling) : List.of(unit(known));
    }

    private static List<Unit> inAnyCase(String spelling) {
        return UnitTable.findInAnyCase(spelling).stream().map(Units::unit).toList();
    }

    private static Unit unit(KnownUnit known) {
        return new Unit(known.symbol(), quantity(known), known.size(), known.offset());
    }

    private static Quantity quantity(KnownUnit unit) {
        return switch (unit.kind()) {
            case STRESS -> Quantity.STRESS;
            case FORCE -> Quantity.FORCE;
            case MOMENT -> Quantity.MOMENT;
            case STRAIN -> Quantity.STRAIN;
            case LENGTH -> Quantity.LENGTH;
            case TEMPERATURE -> Quantity.TEMPERATURE;
            case TIME -> Quantity.TIME;
            case FREQUENCY -> Quantity.FREQUENCY;
            case CYCLES -> Quantity.CYCLES;
            case OTHER -> Quantity.OTHER;
        };
    }

    private static boolean isBracketed(String text) {
        return (text.startsWith("(") && text.endsWith(")"))
                || (text.startsWith("[") && text.endsWith("]"));
    }
}
