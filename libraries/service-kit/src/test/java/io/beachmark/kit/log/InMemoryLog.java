package io.beachmark.kit.log;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;

/** A log for tests. Like Kafka, it keeps the records of one key in one partition, in order. */
public class InMemoryLog implements LogClient, AutoCloseable {
    private record Place(Topic topic, int partition) {}

    private final Map<Place, List<ConsumerRecord<String, byte[]>>> records = new HashMap<>();
    private final List<Mirrors> mirrors = new ArrayList<>();
    private final Set<Topic> refusing = EnumSet.noneOf(Topic.class);
    private final int partitions;
    private final Clock clock;

    /** Makes a log whose topic of tests' events has so many partitions. */
    public InMemoryLog(int partitions, Clock clock) {
        this.partitions = partitions;
        this.clock = clock;
    }

    public static EventLog eventLog(LogClient client) {
        return new EventLog(client);
    }

    /** Returns the mirrors of one more replica. Closing the log stops them. */
    public Mirrors newMirrors() {
        Mirrors added = new Mirrors(this);
        mirrors.add(added);
        return added;
    }

    /** Has appends to these topics fail, as when Kafka is away, and all others succeed. */
    public synchronized void refuseAppendsTo(Topic... topics) {
        refusing.clear();
        refusing.addAll(List.of(topics));
    }

    public int partitionOf(Topic topic, String key) {
        return topic.layout() == Topic.Layout.PARTITIONED ? KafkaClients.hash(key) % partitions : 0;
    }

    /** Returns all the records of a key, in order. */
    public List<ConsumerRecord<String, byte[]>> recordsOf(Topic topic, String key) {
        return recordsFrom(topic, partitionOf(topic, key), 0, Integer.MAX_VALUE).stream()
                .filter(record -> record.key().equals(key))
                .toList();
    }

    public synchronized List<ConsumerRecord<String, byte[]>> recordsFrom(
            Topic topic, int partition, long offset, int most) {
        List<ConsumerRecord<String, byte[]>> all = partition(topic, partition);
        return List.copyOf(all.subList((int) offset, (int) Math.min(all.size(), offset + most)));
    }

    @Override
    public synchronized CompletableFuture<Long> append(EventLog.Entry entry) {
        if (refusing.contains(entry.topic())) {
            return CompletableFuture.failedFuture(KafkaClients.unavailable(new TimeoutException()));
        }
        int partition = partitionOf(entry.topic(), entry.key());
        List<ConsumerRecord<String, byte[]>> all = partition(entry.topic(), partition);
        long offset = all.size();
        all.add(
                new ConsumerRecord<>(
                        entry.topic().kafkaName(),
                        partition,
                        offset,
                        clock.millis(),
                        TimestampType.CREATE_TIME,
                        ConsumerRecord.NULL_SIZE,
                        ConsumerRecord.NULL_SIZE,
                        entry.key(),
                        entry.value(),
                        new RecordHeaders(),
                        Optional.empty()));
        notifyAll();
        return CompletableFuture.completedFuture(offset);
    }

    @Override
    public synchronized long endOffset(Topic topic, int partition) {
        return partition(topic, partition).size();
    }

    @Override
    public Reader read(Topic topic, int partition, long offset) {
        return new Reader() {
            private long position = offset;

            @Override
            public List<ConsumerRecord<String, byte[]>> poll(Duration timeout) {
                awaitRecord(topic, partition, position, timeout);
                var found = recordsFrom(topic, partition, position, Integer.MAX_VALUE);
                position += found.size();
                return found;
            }

            @Override
            public long position() {
                return position;
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public void close() {
        mirrors.forEach(Mirrors::stop);
    }

    @SuppressWarnings("WaitNotInLoop") // a poll may come back early and empty
    private synchronized void awaitRecord(Topic topic, int partition, long offset, Duration time) {
        try {
            if (endOffset(topic, partition) <= offset) {
                wait(time.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private List<ConsumerRecord<String, byte[]>> partition(Topic topic, int partition) {
        return records.computeIfAbsent(new Place(topic, partition), place -> new ArrayList<>());
    }
}
