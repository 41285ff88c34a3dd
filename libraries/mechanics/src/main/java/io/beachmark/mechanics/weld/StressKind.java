package io.beachmark.mechanics.weld;

/** Which stress a curve is drawn in. A stress of one kind means nothing on a curve of another. */
public enum StressKind {
    NOMINAL("nominal"),
    NOMINAL_SHEAR("nominal-shear"),
    HOT_SPOT("hot-spot"),
    NOTCH("notch");

    private final String word;

    StressKind(String word) {
        this.word = word;
    }

    String word() {
        return word;
    }
}
