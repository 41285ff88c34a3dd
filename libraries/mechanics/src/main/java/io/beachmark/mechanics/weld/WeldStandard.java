package io.beachmark.mechanics.weld;

/** A design code for welded joints. */
public enum WeldStandard {
    IIW("IIW-1823-07"),
    EUROCODE("EN 1993-1-9:2005");

    private final String edition;

    WeldStandard(String edition) {
        this.edition = edition;
    }

    public String edition() {
        return edition;
    }
}
