package io.beachmark.kit.log;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.jspecify.annotations.Nullable;

/** The log's use of its disks, through Kafka itself, so that it holds for outside brokers too. */
@Singleton
public class LogStorage implements FreeSpace {
    private final Admin admin;

    LogStorage(KafkaClients kafka) {
        this.admin = kafka.admin();
    }

    @Override
    public OptionalLong freeBytes() {
        List<Integer> brokers =
                KafkaClients.await(admin.describeCluster().nodes()).stream().map(Node::id).toList();
        return KafkaClients.await(admin.describeLogDirs(brokers).allDescriptions())
                .values()
                .stream()
                .flatMap(directories -> directories.values().stream())
                .flatMapToLong(directory -> directory.usableBytes().stream())
                .min();
    }

    /** Has Kafka keep a topic's records for this long, or for ever if null. */
    public void retain(Topic topic, @Nullable Duration time) {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic.kafkaName());
        String millis = String.valueOf(time == null ? -1 : time.toMillis());
        ConfigEntry held =
                KafkaClients.await(admin.describeConfigs(List.of(resource)).all()).values().stream()
                        .findFirst()
                        .orElseThrow()
                        .get(TopicConfig.RETENTION_MS_CONFIG);
        if (held == null || !millis.equals(held.value())) {
            ConfigEntry wanted = new ConfigEntry(TopicConfig.RETENTION_MS_CONFIG, millis);
            AlterConfigOp change = new AlterConfigOp(wanted, AlterConfigOp.OpType.SET);
            KafkaClients.await(
                    admin.incrementalAlterConfigs(Map.of(resource, List.of(change))).all());
        }
    }
}
