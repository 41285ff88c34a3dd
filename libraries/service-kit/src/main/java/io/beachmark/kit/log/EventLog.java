package io.beachmark.kit.log;

import com.google.protobuf.Message;
import io.beachmark.kit.UnavailableException;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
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
    private final Producer<String, byte[]> producer;

    EventLog(KafkaClients kafka) {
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
        try {
            return producer.send(
                    new ProducerRecord<>(entry.topic().kafkaName(), entry.key(), entry.value()),
                    done);
        } catch (KafkaException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    @PreDestroy
    void close() {
        producer.close(KafkaClients.PATIENCE);
    }
}
