package io.beachmark.formats.headings;

/** What a unit measures. */
public enum Quantity {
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
