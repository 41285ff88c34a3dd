package io.beachmark.fold.load;

import io.beachmark.events.DamageSetup;
import io.beachmark.events.Specimen;
import io.beachmark.mechanics.Require;
import io.beachmark.presentation.units.KnownUnit;
import io.beachmark.presentation.units.KnownUnit.Kind;
import io.beachmark.presentation.units.UnitTable;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Converts the units of loads, to stress and to each other, for one specimen. */
final class LoadUnits {
    static final String STRESS = "MPa";

    private static final double LARGEST_FACTOR = 1e30;
    private static final Map<Kind, String> NEEDED_FOR_STRESS =
            Map.of(
                    Kind.STRESS,
                    "nothing",
                    Kind.FORCE,
                    "specimen.areaMm2",
                    Kind.MOMENT,
                    "specimen.sectionModulusMm3",
                    Kind.STRAIN,
                    "specimen.youngsModulusMpa");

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
        KnownUnit known = find(unit);
        return known == null
                ? "damage.stressFactor, as it is not a known unit of stress, force, moment or strain"
                : NEEDED_FOR_STRESS.get(known.kind()) + " or damage.stressFactor";
    }

    private OptionalDouble toStress(String unit) {
        OptionalDouble stated =
                statedUnit == null ? OptionalDouble.empty() : ratio(unit, statedUnit);
        if (stated.isPresent()) {
            return OptionalDouble.of(stated.getAsDouble() * statedFactor);
        }
        KnownUnit known = find(unit);
        if (known == null) {
            return OptionalDouble.empty();
        }
        double size = known.sizeInNewtons();
        return switch (known.kind()) {
            case STRESS -> OptionalDouble.of(size);
            case FORCE -> when(specimen.hasAreaMm2(), size / specimen.getAreaMm2());
            case MOMENT ->
                    when(specimen.hasSectionModulusMm3(), size / specimen.getSectionModulusMm3());
            case STRAIN ->
                    when(specimen.hasYoungsModulusMpa(), size * specimen.getYoungsModulusMpa());
            default -> OptionalDouble.empty();
        };
    }

    private static OptionalDouble ratio(String from, String to) {
        if (plain(from).equals(plain(to))) {
            return OptionalDouble.of(1);
        }
        KnownUnit a = find(from);
        KnownUnit b = find(to);
        return a == null || b == null
                ? OptionalDouble.empty()
                : when(a.kind() == b.kind(), a.sizeInNewtons() / b.sizeInNewtons());
    }

    private static OptionalDouble when(boolean known, double factor) {
        return known ? OptionalDouble.of(factor) : OptionalDouble.empty();
    }

    private static void requireDivisor(String field, boolean stated, double value) {
        Require.that(!stated || value >= 1 / LARGEST_FACTOR, field, "must be at least 1e-30");
    }

    /** Finds a unit of load. Letter case counts, as mPa is not MPa; hyphens do not. */
    private static @Nullable KnownUnit find(String unit) {
        return UnitTable.find(unit)
                .or(() -> UnitTable.find(plain(unit)))
                .filter(known -> NEEDED_FOR_STRESS.containsKey(known.kind()))
                .orElse(null);
    }

    private static String plain(String unit) {
        return UnitTable.normalised(unit).replace("-", "");
    }
}
