package io.beachmark.reporting.ui;

import io.beachmark.presentation.Tone;

/** A key number, shown large. Its unit and note may be empty. */
public record Figure(String label, String value, String unit, String note, Tone tone) {
    private static final int LONGEST_AT_FULL_SIZE = 10;

    public static Figure of(String label, String value, String unit) {
        return new Figure(label, value, unit, "", Tone.NEUTRAL);
    }

    public Figure withNote(String text) {
        return new Figure(label, value, unit, text, tone);
    }

    /** Returns the figure in a tone if the condition holds, and else unchanged. */
    public Figure inToneIf(boolean condition, Tone other) {
        return condition ? new Figure(label, value, unit, note, other) : this;
    }

    public boolean needsSmallType() {
        return value.length() > LONGEST_AT_FULL_SIZE;
    }
}
