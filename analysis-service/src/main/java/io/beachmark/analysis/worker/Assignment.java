package io.beachmark.analysis.worker;

import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.log.KafkaClients;
import io.beachmark.kit.log.Topic;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.common.TopicPartition;

/** The partitions that Kafka has given this worker, and where its consumer stands in them. */
@Singleton
class Assignment {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final KafkaClientService channels;
    private final KafkaClients kafka;

    Assignment(KafkaClientService channels, KafkaClients kafka) {
        this.channels = channels;
        this.kafka = kafka;
    }

    /** Returns, by partition, the offset that the consumer will fetch next. */
    Map<Integer, Long> positions() {
        return await(consumer().getPositions()).entrySet().stream()
                .collect(Collectors.toMap(at -> at.getKey().partition(), Map.Entry::getValue));
    }

    /** Moves the consumer, unless the partition has gone to another worker meanwhile. */
    void seek(int partition, long offset) {
        await(
                consumer()
                        .runOnPollingThread(
                                consumer -> {
                                    if (consumer.assignment().contains(named(partition))) {
                                        consumer.seek(named(partition), offset);
                                    }
                                }));
    }

    long firstOffset(int partition) {
        return kafka.firstOffset(named(partition));
    }

    long endOffset(int partition) {
        return kafka.endOffset(named(partition));
    }

    Map<Integer, Long> endOffsets() {
        return kafka.endOffsets(Topic.TEST_EVENTS);
    }

    /** Tells whether the log still holds every event that it was ever given. */
    boolean isLogWhole() {
        return kafka.firstOffsets(Topic.TEST_EVENTS).values().stream()
                .allMatch(first -> first == 0);
    }

    private KafkaConsumer<Object, Object> consumer() {
        KafkaConsumer<Object, Object> consumer = channels.getConsumer(TestEventConsumer.CHANNEL);
        if (consumer == null) {
            throw new UnavailableException("The consumer has not started.", null);
        }
        return consumer;
    }

    private static TopicPartition named(int partition) {
        return new TopicPartition(Topic.TEST_EVENTS.kafkaName(), partition);
    }

    private static <T> T await(Uni<T> answer) {
        try {
            return answer.await().atMost(PATIENCE);
        } catch (RuntimeException e) {
            throw new UnavailableException("The consumer did not answer.", e);
        }
    }
}
