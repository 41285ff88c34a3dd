package io.beachmark.acquisition.mqtt;

import io.beachmark.kit.Threads;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Passes a broker's messages on, one at a time and in order. A message is acknowledged once Kafka
 * has it, or has the record of its refusal. Nothing runs unless a broker is configured.
 */
@Singleton
class MqttGateway {
    private static final Logger LOG = Logger.getLogger(MqttGateway.class);
    private static final Duration RETRY_PAUSE = Duration.ofSeconds(2);

    private final Vertx vertx;
    private final MqttIntake intake;
    private final MqttWatch watch;
    private volatile @Nullable Thread thread;
    private boolean troubled;

    MqttGateway(Vertx vertx, MqttIntake intake, MqttWatch watch) {
        this.watch = watch;
        this.vertx = vertx;
        this.intake = intake;
    }

    void start(@Observes StartupEvent event, Config config) {
        MqttSettings.of(config)
                .ifPresent(settings -> thread = Threads.start("mqtt", () -> run(settings)));
    }

    void stop(@Observes ShutdownEvent event) {
        Thread running = thread;
        if (running != null) {
            running.interrupt();
        }
    }

    private void run(MqttSettings settings) {
        watch.start(settings.session());
        do {
            try (Subscription subscription = new Subscription(vertx, settings)) {
                watch.awaitLoaded();
                watch.subscribed(subscription.open());
                LOG.infof("Subscribed to %s/tests/# at %s", settings.prefix(), settings);
                drain(subscription, settings.prefix());
            } catch (IOException | RuntimeException e) {
                if (!troubled) {
                    LOG.warnf(
                            "Cannot use the MQTT broker at %s, and will go on trying: %s",
                            settings, e);
                }
                troubled = true;
                watch.disconnected();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        } while (Threads.pause(RETRY_PAUSE));
    }

    private void drain(Subscription subscription, String prefix)
            throws IOException, InterruptedException {
        int quietSeconds = 0;
        while (subscription.hasMore()) {
            ReceivedMessage message = subscription.next();
            if (message != null) {
                while (!intake.offer(prefix, message)) {
                    Thread.sleep(RETRY_PAUSE.toMillis());
                }
                subscription.acknowledge(message);
            }
            // Retained messages come even on a connection that breaks each time.
            if (message == null ? ++quietSeconds > 1 : !message.retained()) {
                troubled = false;
                watch.working();
            }
        }
    }
}
