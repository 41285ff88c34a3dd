package io.beachmark.ndt.sync;

import io.beachmark.events.AlertCleared;
import io.beachmark.events.AlertRaised.Severity;
import io.beachmark.events.AlertType;
import io.beachmark.events.Digests;
import io.beachmark.events.Events;
import io.beachmark.kit.health.OwnAlerts;
import io.beachmark.ndt.dossier.Wording;
import io.beachmark.results.inspections.InspectionRecord;
import java.time.Clock;
import java.util.List;

/**
 * Raises one alert for each signed inspection that the corrected rules reject, whether or not its
 * specimen has a test, and clears it once a correction supersedes the record.
 */
record OutdatedVerdictAlerts(OwnAlerts alerts, Clock clock) {
    static final AlertType TYPE = AlertType.VERDICT_OUTDATED;

    void update(List<InspectionRecord> records) {
        for (InspectionRecord record : records) {
            if (record.corrected() == null) {
                continue;
            }
            String id = Digests.id(TYPE.id(), record.id());
            if (record.verdictOutdated() && !alerts.wasRaised(id)) {
                alerts.write(
                        id,
                        Events.alertEvent(id, clock.instant())
                                .setRaised(
                                        TYPE.newAlert()
                                                .setSeverity(Severity.CRITICAL)
                                                .setMessage(Wording.outdated(record))
                                                .setSimulated(record.inspection().simulated())));
            } else if (record.supersededBy() != null
                    && alerts.wasRaised(id)
                    && !alerts.wasCleared(id)) {
                alerts.write(
                        id,
                        Events.alertEvent(id, clock.instant())
                                .setCleared(AlertCleared.getDefaultInstance()));
            }
        }
    }
}
