package io.beachmark.acquisition.mqtt;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.AlertRaised;
import io.beachmark.events.AlertType;
import io.beachmark.events.Digests;
import io.beachmark.events.Events;
import io.beachmark.events.MqttSessionStarted;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.health.FaultChecks;
import io.beachmark.kit.health.OwnAlerts;
import io.beachmark.kit.health.StandingAlert;
import io.beachmark.kit.log.Mirrors;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.health.api.Wellness;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.health.HealthCheck;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Shows a lost connection to the broker in health, in metrics and as an alert, and a lost session.
 */
@Singleton
class MqttWatch {
    private static final Logger LOG = Logger.getLogger(MqttWatch.class);

    /** Long enough for a broker to restart. */
    private static final Duration GRACE = Duration.ofSeconds(15);

    private static final Duration HOLD = Duration.ofSeconds(20);
    private static final String FAULT = AlertType.MQTT_DISCONNECTED.meaning();

    private final Set<String> sessions = ConcurrentHashMap.newKeySet();
    private final Mirrors mirrors;
    private final MeterRegistry meters;
    private final Clock clock;
    private volatile @Nullable Watched watched;
    private volatile @Nullable Instant downSince;
    private volatile @Nullable Instant sessionLostAt;
    private volatile boolean subscribed;

    private record Watched(String session, OwnAlerts alerts, StandingAlert disconnected) {}

    MqttWatch(Mirrors mirrors, MeterRegistry meters, Clock clock) {
        this.mirrors = mirrors;
        this.meters = meters;
        this.clock = clock;
    }

    /** Begins to watch. A service without a broker shows nothing. */
    void start(String session) {
        OwnAlerts alerts =
                new OwnAlerts(mirrors, Set.of(AlertType.MQTT_DISCONNECTED), this::remember);
        String name = AlertType.MQTT_DISCONNECTED.id() + ":" + session;
        downSince = clock.instant();
        watched = new Watched(session, alerts, new StandingAlert(name, HOLD, alerts, clock));
        Gauge.builder("beachmark.mqtt.connected", () -> downSince == null ? 1 : 0)
                .description("1 while the subscription at the MQTT broker works")
                .register(meters);
    }

    /** Notes a new subscription, and whether the broker still had the lab's session. */
    void subscribed(boolean sessionPresent) {
        if (!sessionPresent && (subscribed || hadSession())) {
            sessionLostAt = clock.instant();
        }
        subscribed = true;
    }

    /** Notes that a connection has proved itself. One that breaks at once does not. */
    void working() {
        downSince = null;
    }

    void disconnected() {
        if (downSince == null) {
            downSince = clock.instant();
        }
    }

    @Produces
    @Wellness
    HealthCheck health() {
        return () -> FaultChecks.of("mqtt", isDown() ? FAULT : null);
    }

    @Scheduled(every = "2s", concurrentExecution = SKIP)
    void keepAlerts() {
        Watched now = watched;
        if (now == null) {
            return;
        }
        try {
            if (isDown()) {
                now.disconnected()
                        .raise(
                                AlertType.MQTT_DISCONNECTED
                                        .newAlert()
                                        .setSeverity(AlertRaised.Severity.CRITICAL)
                                        .setMessage(
                                                FAULT
                                                        + " The log of the acquisition service has the cause."));
            } else if (downSince == null) {
                now.disconnected().clear();
            }
            recordSession(now);
        } catch (UnavailableException e) {
            LOG.debug("An alert on MQTT waits for Kafka", e);
        }
    }

    private void recordSession(Watched now) {
        Instant lostAt = sessionLostAt;
        if (lostAt != null) {
            String id =
                    Digests.id(AlertType.MQTT_SESSION_LOST.id(), now.session(), lostAt.toString());
            AlertRaised.Builder lost =
                    AlertType.MQTT_SESSION_LOST
                            .newAlert()
                            .setSeverity(AlertRaised.Severity.WARNING)
                            .setMessage(
                                    "The MQTT broker had forgotten the lab's session, so what was published while the lab was away is lost. Turn on the broker's persistence.");
            now.alerts().write(id, Events.alertEvent(id, lostAt).setRaised(lost));
            sessionLostAt = null;
        }
        if (subscribed && !hadSession()) {
            MqttSessionStarted.Builder started =
                    MqttSessionStarted.newBuilder().setSession(now.session());
            now.alerts()
                    .write(
                            now.session(),
                            Events.alertEvent("", clock.instant()).setMqttSessionStarted(started));
        }
    }

    /**
     * Waits until the log has said whether the lab has had a session, which must be known first.
     */
    void awaitLoaded() {
        Objects.requireNonNull(watched).alerts().awaitLoaded();
    }

    private boolean hadSession() {
        return sessions.contains(Objects.requireNonNull(watched).session());
    }

    private boolean isDown() {
        Instant since = downSince;
        return since != null && !clock.instant().isBefore(since.plus(GRACE));
    }

    private void remember(AlertEvent event) {
        if (event.hasMqttSessionStarted()) {
            sessions.add(event.getMqttSessionStarted().getSession());
        }
    }
}
