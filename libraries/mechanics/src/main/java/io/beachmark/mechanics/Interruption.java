package io.beachmark.mechanics;

import java.util.concurrent.CancellationException;

/** Lets a caller stop a long calculation by interrupting its thread. */
public final class Interruption {
    private Interruption() {}

    /**
     * Call this in each step of a search whose cost grows with the input.
     *
     * @throws CancellationException if the thread has been interrupted
     */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The calculation was stopped.");
        }
    }
}
