package io.beachmark.formats.headings;

/**
 * A unit. A value in its quantity's base unit is {@code (value + offset) * size}.
 *
 * <p>The base units are MPa, kN, Nm, mm/mm, mm, °C, s, Hz and cycles.
 */
public record Unit(String symbol, Quantity quantity, double size, double offset) {
    public double toBase(double value) {
        return (value + offset) * size;
    }

    /** Converts a value to another unit of the same quantity. */
    public double to(Unit other, double value) {
        return equals(other) ? value : toBase(value) / other.size - other.offset;
    }
}
