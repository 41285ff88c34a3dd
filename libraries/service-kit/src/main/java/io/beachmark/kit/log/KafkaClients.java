package io.beachmark.kit.log;

import io.beachmark.kit.UnavailableException;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.common.utils.Utils;

/** Makes Kafka clients from the service's {@code kafka.} settings. */
@Singleton
public class KafkaClients {
    /** How long a caller waits for Kafka before it is told to try again. */
    static final Duration PATIENCE = Duration.ofSeconds(5);

    /** Room for the largest batch of readings and its envelope. */
    static final int MAX_RECORD_BYTES = 9 * 1024 * 1024;

    private final Map<String, Object> settings;
    private final Admin admin;

    KafkaClients(@Identifier("default-kafka-broker") Map<String, Object> settings) {
        this.settings = new HashMap<>(settings);
        this.settings.put("enable.metrics.push", false);
        this.admin = Admin.create(this.settings);
    }

    /** Returns a consumer outside any group, for the caller to assign and to close. */
    public Consumer<String, byte[]> newReader() {
        return newReader(Map.of());
    }

    /** Returns such a consumer with some other settings. */
    public Consumer<String, byte[]> newReader(Map<String, Object> more) {
        Map<String, Object> config = new HashMap<>(settings);
        config.remove("group.id");
        config.put("enable.auto.commit", false);
        config.put("auto.offset.reset", "earliest");
        config.putAll(more);
        return new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
    }

    /** Returns a consumer with some more settings, such as its group, for the caller to close. */
    public Consumer<String, byte[]> newMember(Map<String, Object> more) {
        Map<String, Object> config = new HashMap<>(settings);
        config.putAll(more);
        return new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
    }

    /** Returns the offset of the oldest record that a partition still holds. */
    public long firstOffset(TopicPartition partition) {
        return offset(partition, OffsetSpec.earliest());
    }

    /** Returns the offset that a partition's next record will have. */
    public long endOffset(TopicPartition partition) {
        return offset(partition, OffsetSpec.latest());
    }

    /** Returns, by partition, the offset of a topic's oldest record. */
    public Map<Integer, Long> firstOffsets(Topic topic) {
        return offsets(topic, OffsetSpec.earliest());
    }

    /** Returns, by partition, the offset that a topic's next record will have. */
    public Map<Integer, Long> endOffsets(Topic topic) {
        return offsets(topic, OffsetSpec.latest());
    }

    /** Returns the partition that holds a key's records, by the rule of Kafka's producer. */
    public TopicPartition partitionOf(Topic topic, String key) {
        String name = topic.kafkaName();
        var description = await(admin.describeTopics(List.of(name)).allTopicNames()).get(name);
        int partitions = Objects.requireNonNull(description).partitions().size();
        return new TopicPartition(name, hash(key) % partitions);
    }

    static int hash(String key) {
        return Utils.toPositive(Utils.murmur2(key.getBytes(StandardCharsets.UTF_8)));
    }

    Producer<String, byte[]> newProducer() {
        Map<String, Object> config = new HashMap<>(settings);
        config.put("acks", "all");
        config.put("enable.idempotence", true);
        // What comes while the broker flushes one request shares the flush of the next.
        config.putIfAbsent("linger.ms", 0);
        config.putIfAbsent("batch.size", 1024 * 1024);
        config.putIfAbsent("buffer.memory", 40 * 1024 * 1024);
        config.putIfAbsent("max.in.flight.requests.per.connection", 1);
        config.put("max.request.size", MAX_RECORD_BYTES);
        config.put("max.block.ms", 2000);
        config.put("request.timeout.ms", (int) PATIENCE.toMillis() - 1000);
        config.put("delivery.timeout.ms", (int) PATIENCE.toMillis());
        return new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer());
    }

    Admin admin() {
        return admin;
    }

    static <T> T await(Future<T> answer) {
        try {
            return answer.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable(e);
        } catch (ExecutionException e) {
            throw unavailable(e.getCause() == null ? e : e.getCause());
        } catch (TimeoutException e) {
            throw unavailable(e);
        }
    }

    static UnavailableException unavailable(Throwable cause) {
        return cause instanceof UnavailableException known
                ? known
                : new UnavailableException("The Kafka log did not answer in time.", cause);
    }

    private long offset(TopicPartition partition, OffsetSpec which) {
        return await(admin.listOffsets(Map.of(partition, which)).partitionResult(partition))
                .offset();
    }

    private Map<Integer, Long> offsets(Topic topic, OffsetSpec which) {
        String name = topic.kafkaName();
        Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
        await(admin.describeTopics(List.of(name)).allTopicNames()).values().stream()
                .flatMap(description -> description.partitions().stream())
                .forEach(each -> wanted.put(new TopicPartition(name, each.partition()), which));
        Map<Integer, Long> offsets = new HashMap<>();
        await(admin.listOffsets(wanted).all())
                .forEach((partition, found) -> offsets.put(partition.partition(), found.offset()));
        return offsets;
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }
}
