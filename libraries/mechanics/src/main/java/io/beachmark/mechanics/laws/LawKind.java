package io.beachmark.mechanics.laws;

/** The growth laws, each with the driving force and the units in which its constants hold. */
public enum LawKind {
    PARIS("C·ΔK^m", "ΔK in MPa·√m"),
    FORMAN("C·ΔK^m / ((1 − R)·Kc − ΔK)", "ΔK and Kc in MPa·√m"),
    ELBER("C·(U·ΔK)^m", "effective ΔK in MPa·√m"),
    PRIDDLE("C·((ΔK − ΔKth) / (Kc − Kmax))^m", "ΔK, ΔKth and Kc in MPa·√m"),
    SHANLEY("C·σa^m·a", "σa in MPa, a in m"),
    MANSON("C·(Δεp·√a)^m", "Δεp as a ratio, a in m"),
    TOMKINS("(Δεp + Δεe/6)·rp", "strains as ratios, rp in m"),
    DOWLING_BEGLEY("C·ΔJ^m", "ΔJ in MPa·m"),
    ROZUMEK_GASIAK("C·ΔJ^m / ((1 − R)^k·JIc − ΔJ)", "ΔJ and JIc in MPa·m");

    private final String formula;
    private final String units;

    LawKind(String formula, String units) {
        this.formula = formula;
        this.units = units;
    }

    public String formula() {
        return "da/dN = " + formula;
    }

    public String units() {
        return "da/dN in m/cycle, " + units;
    }

    boolean takesDeltaJ() {
        return this == DOWLING_BEGLEY || this == ROZUMEK_GASIAK;
    }

    boolean takesDeltaK() {
        return this == PARIS || this == FORMAN || this == ELBER || this == PRIDDLE;
    }
}
