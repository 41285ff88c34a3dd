package io.beachmark.fold.load;

import io.beachmark.events.DamageSetup;
import io.beachmark.events.Specimen;
import io.beachmark.mechanics.Require;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Converts the units of loads, to stress and to each other, for one specimen. */
final class LoadUnits {
    static final String STRESS = "MPa";

    private static final double LBF = 4.4482216152605;
    private static final double KGF = 9.80665;
    private static final double INCH = 25.4;
    private static final double LARGEST_FACTOR = 1e30;
    private static final Map<String, Unit> UNITS = units();

    private final Specimen specimen;
    private final @Nullable String statedUnit;
    private final double statedFactor;

    LoadUnits(Specimen specimen, DamageSetup setup) {
        this.specimen = specimen;
        statedUnit = setup.hasStressFactor() ? setup.getStressFactor().getUnit() : null;
        statedFactor = setup.getStressFactor().getMpaPerUnit();
        Require.that(
                statedUnit == null || statedFactor != 0,
                "damage.stressFactor.mpaPerUnit",
                "must not be 0");
        requireDivisor("specimen.areaMm2", specimen.hasAreaMm2(), specimen.getAreaMm2());
        requireDivisor(
                "specimen.sectionModulusMm3",
                specimen.hasSectionModulusMm3(),
                specimen.getSectionModulusMm3());
    }

    /** Returns how many of one unit make the other, or nothing if that cannot be known. */
    OptionalDouble factor(String from, String to) {
        return to.equals(STRESS) ? toStress(from) : ratio(from, to);
    }

    /** Returns the unit in which a load is counted: stress if it can become that. */
    String countedUnit(String unit) {
        return toStress(unit).isPresent() ? STRESS : unit;
    }

    /** Says what the definition lacks for a unit to become stress. */
    static String missingFor(String unit) {
        Unit known = UNITS.get(plain(unit));
        return known == null
                ? "damage.stressFactor, as it is not a known unit of stress, force, moment or strain"
                : known.quantity().needs + " or damage.stressFactor";
    }

    private OptionalDouble toStress(String unit) {
        OptionalDouble stated =
                statedUnit == null ? OptionalDouble.empty() : ratio(unit, statedUnit);
        if (stated.isPresent()) {
            return OptionalDouble.of(stated.getAsDouble() * statedFactor);
        }
        Unit known = UNITS.get(plain(unit));
        if (known == null) {
            return OptionalDouble.empty();
        }
        double size = known.size();
        return switch (known.quantity()) {
            case STRESS -> OptionalDouble.of(size);
            case FORCE -> when(specimen.hasAreaMm2(), size / specimen.getAreaMm2());
            case MOMENT ->
                    when(specimen.hasSectionModulusMm3(), size / specimen.getSectionModulusMm3());
            case STRAIN ->
                    when(specimen.hasYoungsModulusMpa(), size * specimen.getYoungsModulusMpa());
        };
    }

    private static OptionalDouble ratio(String from, String to) {
        if (plain(from).equals(plain(to))) {
            return OptionalDouble.of(1);
        }
        Unit a = UNITS.get(plain(from));
        Unit b = UNITS.get(plain(to));
        return a == null || b == null
                ? OptionalDouble.empty()
                : when(a.quantity() == b.quantity(), a.size() / b.size());
    }

    private static OptionalDouble when(boolean known, double factor) {
        return known ? OptionalDouble.of(factor) : OptionalDouble.empty();
    }

    private static void requireDivisor(String field, boolean stated, double value) {
        Require.that(!stated || value >= 1 / LARGEST_FACTOR, field, "must be at least 1e-30");
    }

    /** Evens out spellings: N·m is Nm, and both mu signs are u. Case counts, as mPa is not MPa. */
    private static String plain(String unit) {
        StringBuilder plain = new StringBuilder(unit.length());
        for (int i = 0; i < unit.length(); i++) {
            char c = unit.charAt(i);
            switch (c) {
                case ' ', '·', '⋅', '*', '.', '-', '^' -> {}
                case 'µ', 'μ' -> plain.append('u');
                case '²' -> plain.append('2');
                default -> plain.append(c);
            }
        }
        return plain.toString();
    }

    private static Map<String, Unit> units() {
        Map<String, Unit> units = new HashMap<>();
        put(units, Quantity.STRESS, 1, "MPa", "N/mm2");
        put(units, Quantity.STRESS, 1e-6, "Pa", "N/m2");
        put(units, Quantity.STRESS, 1e-3, "kPa");
        put(units, Quantity.STRESS, 1e3, "GPa");
        put(units, Quantity.STRESS, LBF / (INCH * INCH), "psi");
        put(units, Quantity.STRESS, 1e3 * LBF / (INCH * INCH), "ksi");
        put(units, Quantity.FORCE, 1, "N");
        put(units, Quantity.FORCE, 1e3, "kN");
        put(units, Quantity.FORCE, 1e6, "MN");
        put(units, Quantity.FORCE, KGF, "kgf");
        put(units, Quantity.FORCE, LBF, "lbf");
        put(units, Quantity.FORCE, 1e3 * LBF, "kip");
        put(units, Quantity.MOMENT, 1, "Nmm");
        put(units, Quantity.MOMENT, 1e3, "Nm", "kNmm");
        put(units, Quantity.MOMENT, 1e6, "kNm");
        put(units, Quantity.MOMENT, LBF * INCH, "lbfin", "inlbf");
        put(units, Quantity.MOMENT, 12 * LBF * INCH, "lbfft", "ftlbf");
        put(units, Quantity.STRAIN, 1, "mm/mm", "m/m", "in/in");
        put(units, Quantity.STRAIN, 1e-2, "%");
        put(units, Quantity.STRAIN, 1e-3, "mm/m");
        put(units, Quantity.STRAIN, 1e-6, "um/m", "microstrain", "uε");
        return Map.copyOf(units);
    }

    private static void put(
            Map<String, Unit> units, Quantity quantity, double size, String... names) {
        for (String name : names) {
            units.put(name, new Unit(quantity, size));
        }
    }

    private enum Quantity {
        STRESS("nothing"),
        FORCE("specimen.areaMm2"),
        MOMENT("specimen.sectionModulusMm3"),
        STRAIN("specimen.youngsModulusMpa");

        final String needs;

        Quantity(String needs) {
            this.needs = needs;
        }
    }

    /** A unit, with its size in newtons and millimetres. */
    private record Unit(Quantity quantity, double size) {}
}
