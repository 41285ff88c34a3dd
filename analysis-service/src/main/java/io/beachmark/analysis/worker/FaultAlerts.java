package io.beachmark.analysis.worker;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.AlertRaised;
import io.beachmark.events.AlertRaised.Severity;
import io.beachmark.events.AlertType;
import io.beachmark.events.Digests;
import io.beachmark.events.Events;
import java.time.Instant;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;

/** The alerts with which a worker shows what it could not analyse. */
final class FaultAlerts {
    private static final Logger LOG = Logger.getLogger(FaultAlerts.class);

    private FaultAlerts() {}

    static AlertEvent recordSetAside(
            ConsumerRecord<String, byte[]> record, boolean ofKnownTest, RuntimeException cause) {
        String place = "Record %s of partition %s".formatted(record.offset(), record.partition());
        AlertRaised.Builder alert =
                caused(AlertType.RECORD_SET_ASIDE, place + " could not be analysed.", cause)
                        .putEvidence("partition", record.partition())
                        .putEvidence("offset", (double) record.offset());
        if (ofKnownTest) {
            alert.setTest(record.key());
        }
        return Events.alertEvent(Digests.id(place), Instant.ofEpochMilli(record.timestamp()))
                .setRaised(alert)
                .build();
    }

    static AlertEvent resultFailed(String testId, RuntimeException cause, Instant now) {
        String what = "The result of " + testId + " is out of date.";
        return ofTest(testId, caused(AlertType.ANALYSIS_FAILED, what, cause), now);
    }

    static AlertEvent stateUnreadable(String testId, RuntimeException cause, Instant now) {
        LOG.errorf(cause, "The stored state of %s cannot be read", testId);
        return setAside(
                testId,
                "its stored state cannot be read. Its readings are kept in the log, and"
                        + " \"beachmark rebuild\" analyses them anew.",
                now);
    }

    static AlertEvent startMissing(String testId, Instant now) {
        return setAside(
                testId,
                "neither the store nor the log holds its start. Restore a backup, or go on under"
                        + " a new id.",
                now);
    }

    static AlertEvent reanalysisImpossible(String testId, long correctionOffset, Instant now) {
        AlertRaised.Builder alert =
                critical(
                        AlertType.REANALYSIS_IMPOSSIBLE,
                        "The log no longer holds the start of this test, so its corrected"
                                + " definition cannot be applied. It goes on under the old one.");
        return event(
                Digests.id(testId, alert.getType(), Long.toString(correctionOffset)),
                alert.setTest(testId),
                now);
    }

    static AlertEvent recordsDeleted(int partition, long first, long last, Instant now) {
        String message =
                ("Kafka deleted records %s to %s of partition %s before they were analysed into"
                                + " this database, so some results lack readings or are missing.")
                        .formatted(first, last, partition);
        LOG.error(message);
        return event(
                Digests.id(message),
                critical(AlertType.RECORDS_DELETED, message)
                        .putEvidence("partition", partition)
                        .putEvidence("firstOffset", (double) first)
                        .putEvidence("lastOffset", (double) last),
                now);
    }

    private static AlertEvent setAside(String testId, String reason, Instant now) {
        return ofTest(
                testId,
                critical(AlertType.TEST_SET_ASIDE, "This test is not being analysed: " + reason),
                now);
    }

    private static AlertEvent ofTest(String testId, AlertRaised.Builder alert, Instant now) {
        return event(Digests.id(testId, alert.getType()), alert.setTest(testId), now);
    }

    private static AlertEvent event(String id, AlertRaised.Builder alert, Instant now) {
        return Events.alertEvent(id, now).setRaised(alert).build();
    }

    private static AlertRaised.Builder caused(AlertType type, String what, RuntimeException cause) {
        LOG.error(what, cause);
        return type.newAlert()
                .setSeverity(Severity.WARNING)
                .setMessage(what + " " + cause.getMessage());
    }

    private static AlertRaised.Builder critical(AlertType type, String message) {
        return type.newAlert().setSeverity(Severity.CRITICAL).setMessage(message);
    }
}
