package io.beachmark.kit.log;

import io.beachmark.kit.Threads;
import io.beachmark.kit.UnavailableException;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Holds a service's start until Kafka answers, and creates the topics that are missing. */
@Singleton
class TopicSetup {
    private static final Logger LOG = Logger.getLogger(TopicSetup.class);

    private final Admin admin;
    private final int partitions;
    private final short replication;

    TopicSetup(
            KafkaClients kafka,
            @ConfigProperty(name = "beachmark.partitions") int partitions,
            @ConfigProperty(name = "beachmark.replication") int replication) {
        this.admin = kafka.admin();
        this.partitions = partitions;
        this.replication = (short) replication;
    }

    /** Runs ahead of the scheduler, whose priority is 0, and of all else that uses a topic. */
    void beforeAnyConsumer(@Observes @Priority(-1) StartupEvent event) {
        do {
            try {
                createMissing();
                return;
            } catch (UnavailableException e) {
                if (!(e.getCause() instanceof TopicExistsException)) {
                    LOG.infof("Waiting for Kafka: %s", e.getCause());
                }
            }
        } while (Threads.pause(Duration.ofMillis(200)));
    }

    private void createMissing() {
        Set<String> existing = KafkaClients.await(admin.listTopics().names());
        List<NewTopic> missing =
                Arrays.stream(Topic.values())
                        .filter(topic -> !existing.contains(topic.kafkaName()))
                        .map(this::describe)
                        .toList();
        if (!missing.isEmpty()) {
            KafkaClients.await(admin.createTopics(missing).all());
        }
    }

    private NewTopic describe(Topic topic) {
        Map<String, String> config = new HashMap<>();
        config.put("retention.ms", "-1");
        config.put("retention.bytes", "-1");
        config.put("max.message.bytes", String.valueOf(KafkaClients.MAX_RECORD_BYTES));
        config.put("min.insync.replicas", String.valueOf(replication / 2 + 1));
        if (replication == 1) {
            // With no second copy, only a flush carries a write through a power cut.
            config.put("flush.messages", "1");
        }
        if (topic.layout() == Topic.Layout.LATEST_BY_KEY) {
            config.put("cleanup.policy", "compact");
            config.put("segment.bytes", String.valueOf(8 * 1024 * 1024));
        }
        int count = topic.layout() == Topic.Layout.PARTITIONED ? partitions : 1;
        return new NewTopic(topic.kafkaName(), count, replication).configs(config);
    }
}
