package io.beachmark.kit.log;

import io.beachmark.kit.Threads;
import io.beachmark.kit.UnavailableException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;

/**
 * Follows a small, single-partition topic from its first record, so that every replica of a service
 * can hold the same view of it in memory. {@link Mirrors} starts one.
 */
public final class TopicMirror {
    private static final Logger LOG = Logger.getLogger(TopicMirror.class);

    private final LogClient log;
    private final Topic topic;
    private final View view;
    private volatile long next;
    private volatile boolean loaded;

    /** Takes each record in turn. */
    public interface View {
        void accept(ConsumerRecord<String, byte[]> record);
    }

    TopicMirror(LogClient log, Topic topic, View view) {
        this.log = log;
        this.topic = topic;
        this.view = view;
    }

    /**
     * Returns once the view has seen everything that was appended before this call.
     *
     * @throws UnavailableException if that takes more than a few seconds
     */
    public void catchUp() {
        awaitOffset(log.endOffset(topic, 0) - 1);
    }

    /** Appends a record to the topic, and returns once the view has seen it. */
    public void append(String key, byte[] value) {
        awaitOffset(KafkaClients.await(log.append(new EventLog.Entry(topic, key, value))));
    }

    /** Appends records together, by key, and returns once the view has seen them all. */
    public void appendAll(Map<String, byte[]> values) {
        List<CompletableFuture<Long>> offsets =
                values.entrySet().stream()
                        .map(
                                it ->
                                        log.append(
                                                new EventLog.Entry(
                                                        topic, it.getKey(), it.getValue())))
                        .toList();
        offsets.forEach(offset -> awaitOffset(KafkaClients.await(offset)));
    }

    /** Returns once the view has seen the record at an offset, as {@link EventLog} returns it. */
    public synchronized void awaitOffset(long offset) {
        long deadline = System.nanoTime() + KafkaClients.PATIENCE.toNanos();
        try {
            while (next <= offset) {
                long left = deadline - System.nanoTime();
                if (left <= 0) {
                    throw new UnavailableException("The service is still reading its log.", null);
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw KafkaClients.unavailable(e);
        }
    }

    /** Returns once the view has seen all that the topic held when the service started. */
    public void awaitLoaded() {
        if (!loaded) {
            catchUp();
        }
    }

    public boolean isLoaded() {
        return loaded;
    }

    String name() {
        return topic.kafkaName();
    }

    void run() {
        do {
            try (LogClient.Reader reader = log.read(topic, 0, next)) {
                follow(reader);
            } catch (KafkaException | UnavailableException e) {
                if (!Thread.currentThread().isInterrupted()) {
                    LOG.warnf("Cannot read %s, and will try again: %s", name(), e);
                }
            }
        } while (Threads.pause(Duration.ofSeconds(1)));
    }

    private void follow(LogClient.Reader reader) {
        long end = log.endOffset(topic, 0);
        while (!Thread.currentThread().isInterrupted()) {
            loaded = loaded || next >= end;
            reader.poll(Duration.ofSeconds(1)).forEach(this::show);
            advanceTo(reader.position());
        }
    }

    private void show(ConsumerRecord<String, byte[]> record) {
        try {
            view.accept(record);
        } catch (RuntimeException e) {
            LOG.errorf(e, "Passed over record %d of %s", record.offset(), name());
        }
    }

    private synchronized void advanceTo(long offset) {
        next = offset;
        notifyAll();
    }
}
