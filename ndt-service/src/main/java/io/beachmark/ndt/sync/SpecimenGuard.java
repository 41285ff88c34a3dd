package io.beachmark.ndt.sync;

import io.beachmark.events.AlertRaised;
import io.beachmark.events.AlertType;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.health.StandingAlert;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jboss.logging.Logger;

/** Keeps a fault in one specimen from holding up the others, and shows it as an alert. */
final class SpecimenGuard {
    private static final Logger LOG = Logger.getLogger(SpecimenGuard.class);
    private static final AlertType TYPE = AlertType.INSPECTION_SYNC_FAILED;
    private static final Duration HOLD = Duration.ofMinutes(1);

    private final Map<String, StandingAlert> alerts = new HashMap<>();
    private final Set<String> logged = new HashSet<>();
    private final StandingAlert.Log log;
    private final Clock clock;

    SpecimenGuard(StandingAlert.Log log, Clock clock) {
        this.log = log;
        this.clock = clock;
    }

    /** Does a specimen's work. An outage is thrown on, since it concerns every specimen. */
    void run(String specimen, Runnable work) {
        StandingAlert alert =
                alerts.computeIfAbsent(
                        specimen,
                        mark -> new StandingAlert(TYPE.id() + ":" + mark, HOLD, log, clock));
        try {
            work.run();
            logged.remove(specimen);
            alert.clear();
        } catch (UnavailableException outage) {
            throw outage;
        } catch (RuntimeException fault) {
            String message =
                    "The inspections of specimen %s give its tests no crack readings and no alerts."
                            .formatted(specimen);
            if (logged.add(specimen)) {
                LOG.error(message, fault);
            }
            alert.raise(
                    TYPE.newAlert()
                            .setSeverity(AlertRaised.Severity.CRITICAL)
                            .setMessage(message + " The log of the ndt service has the cause."));
        }
    }
}
