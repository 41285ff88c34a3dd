package io.beachmark.reporting.ui;

import io.beachmark.events.Messages;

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
        return Messages.jsonName(name());
    }
}
