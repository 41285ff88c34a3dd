package io.beachmark.reporting.health;

import io.beachmark.events.AlertRaised;
import io.beachmark.events.AlertType;
import io.beachmark.kit.MonotonicClock;
import io.beachmark.kit.health.PartitionProgress;
import io.beachmark.kit.health.StandingAlert;
import io.beachmark.presentation.Formats;
import io.beachmark.reporting.alerts.AlertDirectory;
import io.beachmark.reporting.alerts.NotifierLease;
import io.beachmark.reporting.health.PathFault.Part;
import io.beachmark.reporting.notifications.Outbox;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** Checks each part of the way from a reading to a person, and keeps what it last found. */
@Singleton
public class AlertPath {
    private static final Logger LOG = Logger.getLogger(AlertPath.class);

    /** Six times what a worker takes between checkpoints. */
    private static final Duration STUCK_AFTER = Duration.ofMinutes(1);

    /** A notification has been tried four times by then. */
    private static final Duration OVERDUE_AFTER = Duration.ofMinutes(1);

    private final PartitionProgress progress = new PartitionProgress(STUCK_AFTER);
    private final PathProbes probes;
    private final AlertDirectory alerts;
    private final Outbox outbox;
    private final NotifierLease lease;
    private final Clock clock;
    private final MonotonicClock monotonic;
    private final StandingAlert stuckAlert;
    private volatile List<PathFault> faults = List.of();
    private volatile Duration longestUnsent = Duration.ZERO;

    AlertPath(
            PathProbes probes,
            AlertDirectory alerts,
            Outbox outbox,
            NotifierLease lease,
            Clock clock,
            MonotonicClock monotonic) {
        this.probes = probes;
        this.alerts = alerts;
        this.outbox = outbox;
        this.lease = lease;
        this.clock = clock;
        this.monotonic = monotonic;
        this.stuckAlert =
                new StandingAlert(AlertType.ANALYSIS_STUCK.id(), Duration.ZERO, alerts, clock);
    }

    /** Returns the faults that the last check found. */
    public List<PathFault> faults() {
        return faults;
    }

    Duration longestUnsent() {
        return longestUnsent;
    }

    /** Checks every part now, and tells whether all work. */
    synchronized boolean check() {
        Map<Part, String> found = new EnumMap<>(Part.class);
        attempt(
                found,
                Part.INTAKE,
                "The acquisition service takes no readings.",
                probes::requireIntake);
        attempt(found, Part.WORKERS, "The analysis service is not ready.", probes::requireWorkers);
        Map<Integer, Long> analysed = new HashMap<>();
        attempt(
                found,
                Part.STORE,
                "The store does not answer.",
                () -> analysed.putAll(probes.analysedOffsets()));
        attempt(
                found,
                Part.KAFKA,
                "Kafka does not answer.",
                () -> {
                    alerts.catchUp();
                    checkMqtt(found);
                    checkDeliveries(found);
                    if (!found.containsKey(Part.STORE)) {
                        checkPartitions(analysed, found);
                    }
                });
        if (found.containsKey(Part.STORE) || found.containsKey(Part.KAFKA)) {
            progress.reset();
        }
        if (!lease.isInElection()) {
            found.put(
                    Part.NOTIFIER,
                    "The notifier cannot start, so no notification is sent. Kafka must answer, and grant the group beachmark.notifiers.");
        }
        faults =
                found.entrySet().stream()
                        .map(it -> new PathFault(it.getKey(), it.getValue()))
                        .toList();
        return found.isEmpty();
    }

    /** Goes by the alert, since only one of several acquisition services may have the broker. */
    private void checkMqtt(Map<Part, String> found) {
        String type = AlertType.MQTT_DISCONNECTED.id();
        if (!alerts.matching(alert -> alert.cleared() == null && alert.type().equals(type))
                .isEmpty()) {
            found.put(Part.MQTT, AlertType.MQTT_DISCONNECTED.meaning());
        }
    }

    private void checkDeliveries(Map<Part, String> found) {
        Instant now = clock.instant();
        List<Duration> waits =
                outbox.unsentSince(alerts.silences(), now).stream()
                        .map(since -> Duration.between(since, now))
                        .toList();
        longestUnsent = waits.stream().max(Duration::compareTo).orElse(Duration.ZERO);
        long overdue = waits.stream().filter(wait -> wait.compareTo(OVERDUE_AFTER) > 0).count();
        if (overdue > 0) {
            found.put(
                    Part.DELIVERIES,
                    "Overdue: %s, the oldest by %s. An administrator finds the cause under Alerts, Destinations and routes."
                            .formatted(
                                    Formats.count(overdue, "notification"),
                                    Formats.duration(longestUnsent)));
        }
    }

    private void checkPartitions(Map<Integer, Long> analysed, Map<Part, String> found) {
        Map<Integer, Long> ends = probes.endOffsets();
        ends.keySet().forEach(partition -> analysed.putIfAbsent(partition, 0L));
        progress.observe(analysed, ends, monotonic.nanos());
        List<Integer> stuck = progress.stuck();
        if (!stuck.isEmpty()) {
            String message =
                    "The analysis is stuck in %s %s of the log, so a failure of some tests would go unnoticed."
                            .formatted(
                                    stuck.size() == 1 ? "partition" : "partitions",
                                    stuck.stream()
                                            .map(String::valueOf)
                                            .collect(Collectors.joining(", ")));
            found.put(Part.PARTITIONS, message);
            if (lease.isHeld()) {
                stuckAlert.raise(
                        AlertType.ANALYSIS_STUCK
                                .newAlert()
                                .setSeverity(AlertRaised.Severity.CRITICAL)
                                .setMessage(message));
            }
        } else if (lease.isHeld() && progress.hasMoved()) {
            stuckAlert.clear();
        }
    }

    private static void attempt(Map<Part, String> found, Part part, String fault, Runnable probe) {
        try {
            probe.run();
        } catch (RuntimeException e) {
            LOG.debug(fault, e);
            found.put(part, fault);
        }
    }
}
