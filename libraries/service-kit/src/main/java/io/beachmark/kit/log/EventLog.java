package io.beachmark.kit.log;

import com.google.protobuf.Message;
import io.beachmark.kit.UnavailableException;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/**
 * Appends to the log. A call returns once every in-sync replica has the record, or throws {@link
 * UnavailableException} within seconds. A record that was not confirmed may still have been
 * written, so every reader must take a repeat as harmless.
 */
@Singleton
public class EventLog {
    private final LogClient client;

    EventLog(LogClient client) {
        this.client = client;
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
        return KafkaClients.await(client.append(entry));
    }

    /** Appends a record without waiting for Kafka's answer, which comes as the outcome. */
    public CompletionStage<Long> appendLater(Entry entry) {
        return send(entry);
    }

    /** Appends records together. Those of one topic and key stay in order. */
    public void appendAll(List<Entry> entries) {
        entries.stream().map(this::send).toList().forEach(KafkaClients::await);
    }

    /** Throws at once if the record is refused at once, so that no further one waits in vain. */
    private CompletableFuture<Long> send(Entry entry) {
        CompletableFuture<Long> offset = client.append(entry);
        if (offset.isDone()) {
            KafkaClients.await(offset);
        }
        return offset;
    }
}
