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

/** The assignment of the consumer that SmallRye's Kafka connector runs. */
@Singleton
class KafkaAssignment implements Assignment {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final KafkaClientService channels;
    private final KafkaClients kafka;

    KafkaAssignment(KafkaClientService channels, KafkaClients kafka) {
        this.channels = channels;
        this.kafka = kafka;
    }

    @Override
    public Map<Integer, Long> positions() {
        return await(consumer().getPositions()).entrySet().stream()
                .collect(Collectors.toMap(at -> at.getKey().partition(), Map.Entry::getValue));
    }

    @Override
    public void seek(int partition, long offset) {
        await(
                consumer()
                        .runOnPollingThread(
                                consumer -> {
                                    if (consumer.assignment().contains(named(partition))) {
                                        consumer.seek(named(partition), offset);
                                    }
                                }));
    }

    @Override
    public long firstOffset(int partition) {
        return kafka.firstOffset(named(partition));
    }

    @Override
    public Map<Integer, Long> endOffsets() {
        return kafka.endOffsets(Topic.TEST_EVENTS);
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
