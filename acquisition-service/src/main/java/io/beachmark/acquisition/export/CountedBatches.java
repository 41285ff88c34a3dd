package io.beachmark.acquisition.export;

import io.beachmark.events.AlertRaised;
import io.beachmark.events.Events;
import io.beachmark.events.Messages;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestEvent;
import io.beachmark.fold.sequence.Sequencer;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.log.KafkaClients;
import io.beachmark.kit.log.Topic;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;

/**
 * Reads a test's batches from the log as its analysis takes them: each once, and in the order of
 * their numbers. It holds no more than one fetch and the batches that wait for an earlier one.
 */
@Singleton
class CountedBatches {
    private static final String TOPIC = Topic.TEST_EVENTS.kafkaName();
    private static final Duration SILENCE = Duration.ofSeconds(30);

    /** The part of the log that held a test's events when they were asked for. */
    record Extent(String testId, TopicPartition partition, long end) {}

    private final KafkaClients kafka;

    CountedBatches(KafkaClients kafka) {
        this.kafka = kafka;
    }

    /** Asks Kafka first, so that its absence is known before an answer has begun. */
    Extent locate(String testId) {
        TopicPartition partition = kafka.partitionOf(Topic.TEST_EVENTS, testId);
        return new Extent(testId, partition, kafka.endOffset(partition));
    }

    void read(Extent extent, Consumer<ReadingBatch> receiver) {
        Sequencer sequencer = new Sequencer(null, receiver, new Unheard(), () -> 0);
        TopicPartition partition = extent.partition();
        try (var reader = kafka.newReader()) {
            reader.assign(List.of(partition));
            reader.seekToBeginning(List.of(partition));
            long position = reader.position(partition, SILENCE);
            boolean trimmed = position > 0;
            while (position < extent.end()) {
                for (ConsumerRecord<String, byte[]> entry : reader.poll(SILENCE)) {
                    if (entry.offset() < extent.end() && extent.testId().equals(entry.key())) {
                        replay(Messages.decode(entry.value(), TestEvent.class), sequencer);
                    }
                }
                long reached = reader.position(partition, SILENCE);
                if (reached == position) {
                    throw new UnavailableException("Kafka stopped sending " + TOPIC + ".", null);
                }
                position = reached;
            }
            if (trimmed) {
                // What is left would otherwise wait for batches that retention has deleted.
                sequencer.giveUpOn(Instant.MAX);
            }
        }
    }

    private static void replay(TestEvent event, Sequencer sequencer) {
        Instant now = Events.instant(event.getAcceptedAt());
        if (event.hasReadings()) {
            sequencer.accept(event.getReadings(), now);
        }
        if (event.hasReadings() || event.hasTick()) {
            sequencer.giveUpOn(now.minus(Sequencer.WINDOW));
        } else if (event.hasEnded()) {
            sequencer.giveUpOn(Instant.MAX);
        }
    }

    /** The analysis has reported the gaps and repeats already. */
    private static final class Unheard implements Findings {
        @Override
        public void fail(String cause, Findings.Finding finding) {}

        @Override
        public void raise(
                String type,
                String subject,
                AlertRaised.Severity severity,
                Findings.Finding finding) {}

        @Override
        public void clear(String type, String subject) {}

        @Override
        public void note(String type, long cycle, String message) {}
    }
}
