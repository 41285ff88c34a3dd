package io.beachmark.reporting.administration;

import io.beachmark.events.AlertRaised;
import io.beachmark.events.AlertType;
import io.beachmark.kit.health.StandingAlert;
import io.beachmark.kit.limits.DiskLevel;
import io.beachmark.kit.limits.DiskWatch;
import io.beachmark.reporting.alerts.AlertDirectory;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;

/** Keeps an alert open while the disk is low or full. */
@Startup
@Singleton
class DiskAlerts {
    /** Free space comes and goes with other programs' files. */
    private static final Duration HOLD = Duration.ofMinutes(5);

    private final StandingAlert low;
    private final StandingAlert full;

    DiskAlerts(DiskWatch disk, AlertDirectory alerts, Clock clock) {
        low = new StandingAlert(AlertType.DISK_LOW.id(), HOLD, alerts, clock);
        full = new StandingAlert(AlertType.DISK_FULL.id(), HOLD, alerts, clock);
        disk.listen(this::follow);
    }

    private synchronized void follow(DiskWatch.Reading disk) {
        if (disk.level() == DiskLevel.AMPLE) {
            low.clear();
        } else {
            String message =
                    "The lab's disk has %d MB free. Below %d MB new data will be refused."
                            .formatted(disk.freeMb(), disk.refuseMb());
            low.raise(
                    alert(AlertType.DISK_LOW, disk, disk.alertMb())
                            .setSeverity(AlertRaised.Severity.WARNING)
                            .setMessage(message));
        }
        if (disk.level() == DiskLevel.FULL) {
            String message =
                    "The lab's disk has %d MB free. New data is refused until space has been made."
                            .formatted(disk.freeMb());
            full.raise(
                    alert(AlertType.DISK_FULL, disk, disk.refuseMb())
                            .setSeverity(AlertRaised.Severity.CRITICAL)
                            .setMessage(message));
        } else {
            full.clear();
        }
    }

    private static AlertRaised.Builder alert(AlertType type, DiskWatch.Reading disk, long limitMb) {
        return type.newAlert()
                .putEvidence("freeMegabytes", (double) disk.freeMb())
                .putEvidence("limitMegabytes", (double) limitMb);
    }
}
