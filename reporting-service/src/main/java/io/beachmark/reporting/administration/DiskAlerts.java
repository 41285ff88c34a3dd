package io.beachmark.reporting.administration;

import io.beachmark.events.AlertCleared;
import io.beachmark.events.AlertEvent;
import io.beachmark.events.AlertRaised;
import io.beachmark.events.AlertType;
import io.beachmark.events.Digests;
import io.beachmark.events.Events;
import io.beachmark.kit.limits.DiskLevel;
import io.beachmark.kit.limits.DiskWatch;
import io.beachmark.kit.log.EventLog;
import io.beachmark.kit.log.Topic;
import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.alerts.AlertDirectory;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;

/**
 * Keeps an alert open while the disk is low or full. Its id follows from how many came before it,
 * so replicas that raise it together raise the same one.
 */
@Startup
@Singleton
class DiskAlerts {
    private final AlertDirectory alertDirectory;
    private final EventLog log;
    private final Clock clock;

    DiskAlerts(DiskWatch disk, AlertDirectory alertDirectory, EventLog log, Clock clock) {
        this.clock = clock;
        this.alertDirectory = alertDirectory;
        this.log = log;
        disk.listen(this::follow);
    }

    private void follow(DiskWatch.Reading disk) {
        String low =
                "The lab's disk has %d MB free. Below %d MB new data will be refused."
                        .formatted(disk.freeMb(), disk.refuseMb());
        keep(
                disk.level() != DiskLevel.AMPLE,
                alert(AlertType.DISK_LOW, disk, disk.alertMb())
                        .setSeverity(AlertRaised.Severity.WARNING)
                        .setMessage(low));
        String full =
                "The lab's disk has %d MB free. New data is refused until space has been made."
                        .formatted(disk.freeMb());
        keep(
                disk.level() == DiskLevel.FULL,
                alert(AlertType.DISK_FULL, disk, disk.refuseMb())
                        .setSeverity(AlertRaised.Severity.CRITICAL)
                        .setMessage(full));
    }

    private void keep(boolean wanted, AlertRaised.Builder alert) {
        List<Alert> earlier =
                alertDirectory.matching(known -> known.type().equals(alert.getType()));
        List<Alert> open = earlier.stream().filter(known -> known.clearedAt() == null).toList();
        if (wanted && open.isEmpty()) {
            String id = Digests.id(alert.getType(), String.valueOf(earlier.size()));
            append(event(id).setRaised(alert));
        } else if (!wanted) {
            open.forEach(
                    it -> append(event(it.id()).setCleared(AlertCleared.getDefaultInstance())));
        }
    }

    private void append(AlertEvent.Builder event) {
        log.append(Topic.ALERTS, event.getAlertId(), event.build());
    }

    private AlertEvent.Builder event(String id) {
        return Events.alertEvent(id, clock.instant());
    }

    private static AlertRaised.Builder alert(AlertType type, DiskWatch.Reading disk, long limitMb) {
        return type.newAlert()
                .putEvidence("freeMegabytes", (double) disk.freeMb())
                .putEvidence("limitMegabytes", (double) limitMb);
    }
}
