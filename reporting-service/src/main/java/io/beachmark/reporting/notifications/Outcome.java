package io.beachmark.reporting.notifications;

import java.time.Duration;

/**
 * How an attempt went.
 *
 * @param detail a few words for the history, which hold no secret and nothing of an answer's body
 * @param isFinal trying again is pointless
 * @param askedWait how long the receiver wants to be left alone
 */
record Outcome(boolean delivered, String detail, boolean isFinal, Duration askedWait) {
    static Outcome success(String detail) {
        return new Outcome(true, detail, true, Duration.ZERO);
    }

    static Outcome failure(String detail) {
        return new Outcome(false, detail, false, Duration.ZERO);
    }
}
