package io.beachmark.reporting.notifications;

import java.time.Duration;
import java.util.List;

/**
 * How an attempt went.
 *
 * @param detail a few words for the history, which hold no secret and nothing of an answer's body
 * @param isFinal trying again is pointless
 * @param askedWait how long the receiver wants to be left alone
 * @param accepted the addresses for which the mail server took it
 * @param refused the addresses for which it did not
 */
record DeliveryOutcome(
        boolean delivered,
        String detail,
        boolean isFinal,
        Duration askedWait,
        List<String> accepted,
        List<String> refused) {
    DeliveryOutcome(boolean delivered, String detail, boolean isFinal, Duration askedWait) {
        this(delivered, detail, isFinal, askedWait, List.of(), List.of());
    }

    static DeliveryOutcome success(String detail) {
        return new DeliveryOutcome(true, detail, true, Duration.ZERO);
    }

    static DeliveryOutcome failure(String detail) {
        return new DeliveryOutcome(false, detail, false, Duration.ZERO);
    }
}
