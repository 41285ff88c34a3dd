package io.beachmark.analysis.worker;

import com.mongodb.MongoException;
import io.beachmark.kit.Threads;
import io.beachmark.kit.UnavailableException;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/**
 * Feeds the log to the {@link PartitionProcessor}. Events are keyed by test, so each test's stay in
 * order.
 *
 * <p>Kafka may deliver a record twice, or go on from a later one than the store has seen. The
 * processor knows each partition's position, so it passes over the one and goes back for the other.
 */
@ApplicationScoped
class TestEventConsumer {
    static final String CHANNEL = "test-events";

    private static final Logger LOG = Logger.getLogger(TestEventConsumer.class);
    private static final Duration RETRY_PAUSE = Duration.ofSeconds(1);

    private final PartitionProcessor processor;
    private final WorkerThreads threads;

    TestEventConsumer(PartitionProcessor processor, WorkerThreads threads) {
        this.processor = processor;
        this.threads = threads;
    }

    @Incoming(CHANNEL)
    @Blocking
    void onEvents(ConsumerRecords<String, byte[]> records) {
        for (ConsumerRecord<String, byte[]> record : records) {
            if (raisesAlert(record)) {
                threads.publishAlertsSoon();
            }
        }
    }

    /** Waits out an outage here, because a fault that reached the connector would stop it. */
    private boolean raisesAlert(ConsumerRecord<String, byte[]> record) {
        do {
            try {
                return processor.process(record) == PartitionProcessor.Outcome.ALERT_WAITING;
            } catch (MongoException | UnavailableException e) {
                LOG.warnf("Analysis is waiting: %s", e.getMessage());
            }
        } while (Threads.pause(RETRY_PAUSE));
        return false;
    }
}
