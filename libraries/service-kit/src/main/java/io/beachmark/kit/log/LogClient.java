package io.beachmark.kit.log;

import io.beachmark.kit.UnavailableException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * The operations on Kafka that {@link EventLog}, {@link Mirrors} and the workers rest on, so that
 * they can be tested on a log in memory. To append, use {@link EventLog}.
 */
public interface LogClient {
    /**
     * Starts to append a record. The outcome is its offset, once every in-sync replica has it, or
     * an {@link UnavailableException}.
     */
    CompletableFuture<Long> append(EventLog.Entry entry);

    /** Returns the offset that a partition's next record will have. */
    long endOffset(Topic topic, int partition);

    /** Starts to read a partition at an offset. The caller closes the reader. */
    Reader read(Topic topic, int partition, long offset);

    /** Reads one partition in order, outside any consumer group. */
    interface Reader extends AutoCloseable {
        /** Returns the next records, or none if none came in time. */
        List<ConsumerRecord<String, byte[]>> poll(Duration timeout);

        /** Returns the offset from which the next poll reads. */
        long position();

        @Override
        void close();
    }
}
