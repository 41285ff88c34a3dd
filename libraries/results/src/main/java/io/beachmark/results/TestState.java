package io.beachmark.results;

/** Where a test stands. */
public enum TestState {
    RUNNING,
    FAILED,
    RUN_OUT,
    ABORTED
}
