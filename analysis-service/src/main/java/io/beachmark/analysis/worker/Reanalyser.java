package io.beachmark.analysis.worker;

import io.beachmark.kit.Threads;
import io.beachmark.kit.log.KafkaClients;
import io.beachmark.kit.log.Topic;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** Runs the replays of corrected tests, each with a thread and a consumer of its own. */
@Singleton
class Reanalyser {
    private static final Logger LOG = Logger.getLogger(Reanalyser.class);
    private static final int AT_ONCE = 3;
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration RETRY_PAUSE = Duration.ofSeconds(5);

    /** Records that are deleted under a replay must end it, and not be passed over. */
    private static final Map<String, Object> NO_SKIPPING = Map.of("auto.offset.reset", "none");

    private final Semaphore slots = new Semaphore(AT_ONCE);
    private final PartitionProcessor ledger;
    private final KafkaClients kafka;

    Reanalyser(PartitionProcessor ledger, KafkaClients kafka) {
        this.ledger = ledger;
        this.kafka = kafka;
    }

    /** Starts a replay if one is needed and there is room. */
    void startNext() {
        if (slots.tryAcquire()) {
            Optional<Replay> due = ledger.claimReplay();
            due.ifPresentOrElse(
                    replay -> Threads.start("reanalysis", () -> run(replay)), slots::release);
        }
    }

    private void run(Replay replay) {
        TopicPartition partition =
                new TopicPartition(Topic.TEST_EVENTS.kafkaName(), replay.partition());
        try (Consumer<String, byte[]> reader = kafka.newReader(NO_SKIPPING)) {
            long oldest = kafka.firstOffset(partition);
            if (oldest > replay.next()) {
                replay.keepOldRevision(oldest);
            }
            reader.assign(List.of(partition));
            reader.seek(partition, replay.next());
            while (!ledger.finish(replay)) {
                reader.poll(POLL).forEach(replay::accept);
            }
        } catch (RuntimeException e) {
            LOG.warnf(e, "The re-analysis of %s will start again", replay.test().id());
            Threads.pause(RETRY_PAUSE);
            ledger.release(replay);
        } finally {
            slots.release();
        }
    }
}
