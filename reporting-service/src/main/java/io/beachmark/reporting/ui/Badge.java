package io.beachmark.reporting.ui;

import io.beachmark.results.TestState;

/** A state in a word or two. */
public record Badge(String text, Tone tone) {
    public static Badge of(TestState state) {
        return switch (state) {
            case RUNNING -> new Badge("Running", Tone.ACTIVE);
            case FAILED -> new Badge("Failed", Tone.CRITICAL);
            case RUN_OUT -> new Badge("Run-out", Tone.GOOD);
            case ABORTED -> new Badge("Aborted", Tone.NEUTRAL);
        };
    }
}
