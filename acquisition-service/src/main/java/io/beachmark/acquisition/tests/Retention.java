package io.beachmark.acquisition.tests;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.log.LogStorage;
import io.beachmark.kit.log.Topic;
import io.beachmark.mechanics.Require;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Tells Kafka how long to keep the tests' events: for ever, unless the setting says otherwise. */
@Startup
@Singleton
class Retention {
    private static final Logger LOG = Logger.getLogger(Retention.class);

    private final LogStorage storage;
    private final @Nullable Duration time;
    private volatile boolean applied;

    Retention(
            LogStorage storage,
            @ConfigProperty(name = "beachmark.retention.days") Optional<Integer> days) {
        days.ifPresent(count -> Require.positive("BEACHMARK_RETENTION_DAYS", count));
        this.storage = storage;
        this.time = days.map(Duration::ofDays).orElse(null);
    }

    @Scheduled(every = "1m", concurrentExecution = SKIP)
    void applyOnce() {
        try {
            if (!applied) {
                storage.retain(Topic.TEST_EVENTS, time);
                applied = true;
            }
        } catch (UnavailableException e) {
            LOG.warnf("Kafka has not taken the retention time yet: %s", e.getCause());
        }
    }
}
