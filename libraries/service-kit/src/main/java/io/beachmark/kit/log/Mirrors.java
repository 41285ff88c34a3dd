package io.beachmark.kit.log;

import io.beachmark.kit.Threads;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Runs a service's {@link TopicMirror}s. The service is ready once they have all loaded. */
@Singleton
public class Mirrors {
    private final LogClient log;
    private final Map<TopicMirror, Thread> running = new ConcurrentHashMap<>();

    Mirrors(LogClient log) {
        this.log = log;
    }

    /** Hands the key and value of each record to a view, in order, on a thread of its own. */
    public TopicMirror follow(Topic topic, BiConsumer<String, byte[]> view) {
        return followRecords(topic, record -> view.accept(record.key(), record.value()));
    }

    /** Like {@link #follow}, for a view that also needs to know when a record was written. */
    public TopicMirror followRecords(Topic topic, TopicMirror.View view) {
        if (topic.layout() == Topic.Layout.PARTITIONED) {
            throw new IllegalArgumentException(topic + " is too large to mirror");
        }
        TopicMirror mirror = new TopicMirror(log, topic, view);
        running.put(mirror, Threads.start("mirror-" + mirror.name(), mirror::run));
        return mirror;
    }

    @Produces
    @Readiness
    HealthCheck loaded() {
        return () -> {
            List<String> loading =
                    running.keySet().stream()
                            .filter(mirror -> !mirror.isLoaded())
                            .map(TopicMirror::name)
                            .toList();
            return HealthCheckResponse.named("log")
                    .status(loading.isEmpty())
                    .withData("loading", String.join(", ", loading))
                    .build();
        };
    }

    @PreDestroy
    void stop() {
        running.values().forEach(Thread::interrupt);
    }
}
