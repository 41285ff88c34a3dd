package io.beachmark.fold.crack;

import io.beachmark.events.CrackReading;
import org.jspecify.annotations.Nullable;

/** Where a reading is taken: a crack, and one of its faces. Either may have no name. */
record Site(@Nullable String crack, @Nullable String face) {
    static Site of(CrackReading reading) {
        return new Site(
                reading.hasCrack() ? reading.getCrack() : null,
                reading.hasFace() ? reading.getFace() : null);
    }

    /** Returns the site as it appears within a sentence. */
    String words() {
        return (crack == null ? "the crack" : "crack " + crack)
                + (face == null ? "" : " (" + face + ")");
    }
}
