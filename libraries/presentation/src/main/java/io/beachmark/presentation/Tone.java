package io.beachmark.presentation;

import java.util.Locale;

/** How something should strike the reader. Each tone has a colour and an icon of its own. */
public enum Tone {
    NEUTRAL,
    INFO,
    ACTIVE,
    GOOD,
    WARNING,
    CRITICAL;

    /** Returns its name in style sheets and among the icons. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
