package io.beachmark.acquisition.tests;

import io.beachmark.kit.Threads;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.log.LogStorage;
import io.beachmark.kit.log.Topic;
import io.beachmark.mechanics.Require;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Tells Kafka how long to keep the tests' events: for ever, unless the setting says otherwise. */
@Singleton
class Retention {
    private static final Logger LOG = Logger.getLogger(Retention.class);
    private static final Duration RETRY_PAUSE = Duration.ofMinutes(1);

    private final LogStorage storage;
    private final @Nullable Duration time;

    Retention(
            LogStorage storage,
            @ConfigProperty(name = "beachmark.retention.days") Optional<Integer> days) {
        days.ifPresent(count -> Require.positive("BEACHMARK_RETENTION_DAYS", count));
        this.storage = storage;
        this.time = days.map(Duration::ofDays).orElse(null);
    }

    void start(@Observes StartupEvent event) {
        Threads.start("retention", this::apply);
    }

    private void apply() {
        do {
            try {
                storage.retain(Topic.TEST_EVENTS, time);
                return;
            } catch (UnavailableException e) {
                LOG.warnf("Kafka has not taken the retention time yet: %s", e.getCause());
            }
        } while (Threads.pause(RETRY_PAUSE));
    }
}
