package io.beachmark.kit.log;

import com.google.protobuf.Message;
import io.beachmark.events.Events;
import io.beachmark.kit.UnavailableException;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/**
 * Appends to the log. A call returns once every in-sync replica has the record, or throws {@link
 * UnavailableException} within seconds. A record that was not confirmed may still have been
 * written, so every reader must take a repeat as harmless.
 *
 * <p>This is a plain producer and not an emitter, which would go on retrying for minutes after its
 * caller had been told to send the record again.
 */
@Singleton
public class EventLog {
    private static final byte[] FORMAT_VERSION =
            Integer.toString(Events.FORMAT_VERSION).getBytes(StandardCharsets.US_ASCII);

    private final KafkaClients kafka;
    private final Producer<String, byte[]> producer;

    /**
     * Takes half of the tests. A broker serves a connection one request at a time, so a second one
     * lets it go on while it flushes.
     */
    private @Nullable Producer<String, byte[]> second;

    EventLog(KafkaClients kafka) {
        this.kafka = kafka;
        this.producer = kafka.newProducer();
    }

    /** One record. */
    public record Entry(Topic topic, String key, byte[] value) {
        public static Entry of(Topic topic, String key, Message event) {
            return new Entry(topic, key, event.toByteArray());
        }
    }

    /** Appends an event and returns its offset. */
    public long append(Topic topic, String key, Message event) {
        return append(Entry.of(topic, key, event));
    }

    /** Appends a record and returns its offset. */
    public long append(Entry entry) {
        return KafkaClients.await(send(entry, null)).offset();
    }

    /** Appends a record without waiting for Kafka's answer, which comes as the outcome. */
    public CompletionStage<Long> appendLater(Entry entry) {
        CompletableFuture<Long> offset = new CompletableFuture<>();
        Callback done =
                (place, fault) -> {
                    if (fault == null) {
                        offset.complete(place.offset());
                    } else {
                        offset.completeExceptionally(KafkaClients.unavailable(fault));
                    }
                };
        Future<RecordMetadata> answer = send(entry, done);
        if (answer.isDone()) {
            KafkaClients.await(answer);
        }
        return offset;
    }

    /** Appends records together. Those of one topic and key stay in order. */
    public void appendAll(List<Entry> entries) {
        List<Future<RecordMetadata>> answers = new ArrayList<>();
        for (Entry entry : entries) {
            Future<RecordMetadata> answer = send(entry, null);
            if (answer.isDone()) {
                KafkaClients.await(answer); // a refusal ends the run before the next one waits too
            }
            answers.add(answer);
        }
        answers.forEach(KafkaClients::await);
    }

    private Future<RecordMetadata> send(Entry entry, @Nullable Callback done) {
        var record = new ProducerRecord<>(entry.topic().kafkaName(), entry.key(), entry.value());
        if (entry.topic() != Topic.TEST_EVENTS) { // those are many, and hold the version themselves
            record.headers().add("formatVersion", FORMAT_VERSION);
        }
        try {
            return producerFor(entry).send(record, done);
        } catch (KafkaException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    /** With an even number of partitions, each partition is written by one producer. */
    private Producer<String, byte[]> producerFor(Entry entry) {
        boolean odd = entry.topic() == Topic.TEST_EVENTS && KafkaClients.hash(entry.key()) % 2 == 1;
        return odd ? second() : producer;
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
        producer.close(KafkaClients.PATIENCE);
    }
}
