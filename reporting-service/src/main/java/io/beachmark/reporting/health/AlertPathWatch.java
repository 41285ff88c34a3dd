package io.beachmark.reporting.health;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.health.FaultChecks;
import io.beachmark.reporting.alerts.NotifierLease;
import io.beachmark.reporting.health.PathFault.Part;
import io.beachmark.reporting.notifications.HeartbeatSender;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.health.api.Wellness;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Has the {@link AlertPath} checked, and shows the result in health, in metrics and by the
 * heartbeat.
 */
@Startup
@Singleton
class AlertPathWatch {
    private static final Logger LOG = Logger.getLogger(AlertPathWatch.class);

    private final AlertPath path;
    private final HeartbeatSender heartbeat;

    AlertPathWatch(
            AlertPath path, HeartbeatSender heartbeat, NotifierLease lease, MeterRegistry meters) {
        this.path = path;
        this.heartbeat = heartbeat;
        for (Part part : Part.values()) {
            Gauge.builder("beachmark.alert.path.working", () -> faultOf(part) == null ? 1 : 0)
                    .tag("part", part.label())
                    .description("1 if this part of the way from a reading to a person works")
                    .register(meters);
        }
        Gauge.builder("beachmark.notifier.lease.held", () -> lease.isHeld() ? 1 : 0)
                .description("1 on the replica that sends notifications")
                .register(meters);
        Gauge.builder(
                        "beachmark.notifications.oldest.unsent.seconds",
                        () -> path.longestUnsent().toSeconds())
                .description(
                        "How long the oldest notification that has reached nobody has been due")
                .register(meters);
    }

    @Scheduled(every = "5s", concurrentExecution = SKIP)
    void check() {
        path.check();
    }

    @Scheduled(every = "1s", concurrentExecution = SKIP)
    void beat() throws InterruptedException {
        try {
            heartbeat.sendIfDue(() -> path.faults().isEmpty() && path.check());
        } catch (UnavailableException e) {
            LOG.debug("The heartbeat's outcome was not recorded", e);
        }
    }

    @Produces
    @Wellness
    HealthCheck mqtt() {
        return healthOf(Part.MQTT);
    }

    @Produces
    @Wellness
    HealthCheck partitions() {
        return healthOf(Part.PARTITIONS);
    }

    @Produces
    @Wellness
    HealthCheck notifier() {
        return healthOf(Part.NOTIFIER);
    }

    @Produces
    @Wellness
    HealthCheck deliveries() {
        return healthOf(Part.DELIVERIES);
    }

    private HealthCheck healthOf(Part part) {
        return () -> FaultChecks.of(part.label(), faultOf(part));
    }

    private @Nullable String faultOf(Part part) {
        return path.faults().stream()
                .filter(fault -> fault.part() == part)
                .map(PathFault::message)
                .findAny()
                .orElse(null);
    }
}
