package io.beachmark.mechanics.ndt;

/** A way of examining a specimen. All but the last two are non-destructive. */
public enum Technique {
    VISUAL("Visual", "VT", "ISO 17637; ISO 5817"),
    RADIOGRAPHIC("Radiographic", "RT", "ISO 17636; ISO 10675-1"),
    ULTRASONIC("Ultrasonic", "UT", "ISO 17640; ISO 11666"),
    MAGNETIC("Magnetic particle", "MT", "ISO 17638; ISO 23278"),
    PENETRANT("Penetrant", "PT", "ISO 3452-1; ISO 23277"),
    EDDY_CURRENT("Eddy current", "ET", "ISO 17643"),
    HARDNESS("Hardness traverse", "HV", "ISO 9015-1; ISO 15614-1"),
    FRACTOGRAPHY("Fractography", "FR", "");

    private final String title;
    private final String abbreviation;
    private final String standards;

    Technique(String title, String abbreviation, String standards) {
        this.title = title;
        this.abbreviation = abbreviation;
        this.standards = standards;
    }

    public String title() {
        return title;
    }

    public String abbreviation() {
        return abbreviation;
    }

    /** Returns the usual standards for the technique and for acceptance. */
    public String standards() {
        return standards;
    }

    public boolean isNonDestructive() {
        return this != HARDNESS && this != FRACTOGRAPHY;
    }
}
