package io.beachmark.formats.headings;

import java.util.stream.Stream;

/** Which figure of a cycle a column gives. */
public enum Measure {
    AMPLITUDE("*amplitud *ausschlag amp ampl sa σa"),
    RANGE("range *schwingbreite zakres rango delta δσ δs"),
    MAXIMUM(
            "*maxim max maks *maksym peak upper *oberlast *oberspannung *oberkraft *spitze pico fmax pmax smax σmax"),
    MINIMUM(
            "*minim min valley trough lower *unterlast *unterspannung *unterkraft tal valle fmin pmin smin σmin"),
    MEAN("mean average avg *mittel *sredni media medio"),
    /** The heading names none: the value of the moment. */
    VALUE("=value");

    private final String patterns;

    Measure(String patterns) {
        this.patterns = patterns;
    }

    static Measure of(String name) {
        Words words = Words.of(name);
        if (words.hasAny(MAXIMUM.patterns) && words.hasAny(MINIMUM.patterns)) {
            return VALUE; // peaks and valleys in turn
        }
        return Stream.of(values()).filter(m -> words.hasAny(m.patterns)).findFirst().orElse(VALUE);
    }
}
