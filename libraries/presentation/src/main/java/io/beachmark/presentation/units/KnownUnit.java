package io.beachmark.presentation.units;

/**
 * A row of the {@link UnitTable}. A value in the base unit of its kind is {@code (value + offset) *
 * size}. The base units are MPa, kN, Nm, mm/mm, mm, °C, s, Hz and cycles.
 *
 * @param sizeInNewtons the size with N as the base of force and Nmm as that of moment, from which a
 *     stress in MPa follows by one division
 */
public record KnownUnit(
        String symbol, Kind kind, double size, double offset, double sizeInNewtons) {
    /** What a unit measures. */
    public enum Kind {
        STRESS,
        FORCE,
        MOMENT,
        STRAIN,
        LENGTH,
        TEMPERATURE,
        TIME,
        FREQUENCY,
        CYCLES,
        /** A unit that is recognised as one, but is not converted. */
        OTHER
    }
}
