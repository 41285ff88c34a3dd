package io.beachmark.reporting.notifications;

import java.time.Duration;

/**
 * How an attempt went.
 *
 * @param detail a few words for the history, which hold no secret and nothing of an answer's body
 * @param isFinal trying again is pointless
 * @param askedWait how long the receiver wants to be left alone
 */
record DeliveryOutcome(boolean delivered, String detail, boolean isFinal, Duration askedWait) {
    static DeliveryOutcome success(String detail) {
        return new DeliveryOutcome(true, detail, true, Duration.ZERO);
    }

    static DeliveryOutcome failure(String detail) {
        return new DeliveryOutcome(false, detail, false, Duration.ZERO);
    }
}
