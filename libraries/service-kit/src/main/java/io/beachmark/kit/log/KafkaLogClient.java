package io.beachmark.kit.log;

import io.beachmark.events.Events;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * The log in Kafka. It appends with plain producers and not with an emitter, which would go on
 * retrying for minutes after its caller had been told to send the record again.
 */
@Singleton
class KafkaLogClient implements LogClient {
    private static final byte[] FORMAT_VERSION =
            Integer.toString(Events.FORMAT_VERSION).getBytes(StandardCharsets.US_ASCII);

    /** The broker answers as soon as it has a record, so this only spares an idle lab work. */
    private static final Map<String, Object> LONG_POLLS = Map.of("fetch.max.wait.ms", 3000);

    /** A reader of tests' events must fail if they are deleted under it, and not skip them. */
    private static final Map<String, Object> NO_SKIPPING = Map.of("auto.offset.reset", "none");

    private final KafkaClients kafka;
    private final Producer<String, byte[]> first;

    /**
     * Takes half of the tests. A broker serves a connection one request at a time, so a second one
     * lets it go on while it flushes.
     */
    private @Nullable Producer<String, byte[]> second;

    KafkaLogClient(KafkaClients kafka) {
        this.kafka = kafka;
        this.first = kafka.newProducer();
    }

    @Override
    public CompletableFuture<Long> append(EventLog.Entry entry) {
        var record = new ProducerRecord<>(entry.topic().kafkaName(), entry.key(), entry.value());
        if (entry.topic() != Topic.TEST_EVENTS) { // those are many, and hold the version themselves
            record.headers().add("formatVersion", FORMAT_VERSION);
        }
        CompletableFuture<Long> offset = new CompletableFuture<>();
        Callback done =
                (place, fault) -> {
                    if (fault == null) {
                        offset.complete(place.offset());
                    } else {
                        offset.completeExceptionally(KafkaClients.unavailable(fault));
                    }
                };
        try {
            var unused = producerFor(entry).send(record, done);
        } catch (KafkaException e) {
            offset.completeExceptionally(KafkaClients.unavailable(e));
        }
        return offset;
    }

    @Override
    public long endOffset(Topic topic, int partition) {
        return kafka.endOffset(new TopicPartition(topic.kafkaName(), partition));
    }

    @Override
    public Reader read(Topic topic, int partition, long offset) {
        TopicPartition named = new TopicPartition(topic.kafkaName(), partition);
        Consumer<String, byte[]> consumer =
                kafka.newReader(topic == Topic.TEST_EVENTS ? NO_SKIPPING : LONG_POLLS);
        consumer.assign(List.of(named));
        consumer.seek(named, offset);
        return new PartitionReader(consumer, named);
    }

    /** With an even number of partitions, each partition is written by one producer. */
    private Producer<String, byte[]> producerFor(EventLog.Entry entry) {
        boolean odd = entry.topic() == Topic.TEST_EVENTS && KafkaClients.hash(entry.key()) % 2 == 1;
        return odd ? second() : first;
    }

    private synchronized Producer<String, byte[]> second() {
        if (second == null) {
            second = kafka.newProducer();
        }
        return second;
    }

    @PreDestroy
    synchronized void close() {
        if (second != null) {
            second.close(KafkaClients.PATIENCE);
        }
        first.close(KafkaClients.PATIENCE);
    }

    private record PartitionReader(Consumer<String, byte[]> consumer, TopicPartition partition)
            implements Reader {
        @Override
        public List<ConsumerRecord<String, byte[]>> poll(Duration timeout) {
            return consumer.poll(timeout).records(partition);
        }

        @Override
        public long position() {
            return consumer.position(partition);
        }

        @Override
        public void close() {
            consumer.close();
        }
    }
}
