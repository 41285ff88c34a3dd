package io.beachmark.reporting.alerts;

import io.beachmark.kit.Threads;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.log.KafkaClients;
import io.beachmark.kit.log.Topic;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Picks the one replica that acts on alerts: the member of a consumer group that holds the single
 * partition of their topic, once it has read the log to its end.
 *
 * <p>The duty is a lease that only a successful commit renews, and that is shorter than the group's
 * session. So a replica that was frozen or cut off has stopped before another can begin.
 */
@Singleton
public class NotifierLease {
    private static final Logger LOG = Logger.getLogger(NotifierLease.class);
    private static final Duration SESSION = Duration.ofSeconds(10);
    private static final Duration LEASE = Duration.ofSeconds(8);
    private static final Duration RENEWAL = Duration.ofSeconds(2);
    private static final Duration HANDOVER = Duration.ofSeconds(15);
    private static final Duration POLL = Duration.ofMillis(250);

    private final KafkaClients kafka;
    private final AlertDirectory book;
    private final AtomicInteger unfinished = new AtomicInteger();
    private final CountDownLatch left = new CountDownLatch(1);
    private volatile long renewedAt = System.nanoTime() - LEASE.toNanos();
    private volatile boolean stopping;

    NotifierLease(KafkaClients kafka, AlertDirectory book) {
        this.kafka = kafka;
        this.book = book;
    }

    public boolean isHeld() {
        return !stopping && System.nanoTime() - renewedAt < LEASE.toNanos();
    }

    /** Begins work that a handover waits for, if this replica is on duty. Pair it with finish. */
    public boolean begin() {
        unfinished.incrementAndGet();
        if (!isHeld()) {
            finish();
            return false;
        }
        return true;
    }

    public void finish() {
        unfinished.decrementAndGet();
    }

    void start(@Observes StartupEvent event) {
        Threads.start("duty", this::run);
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        stopping = true;
        if (!left.await(5, TimeUnit.SECONDS)) {
            LOG.info("Stopping before the duty of notifying was handed over.");
        }
    }

    private void run() {
        do {
            try (Consumer<String, byte[]> member = kafka.newMember(settings())) {
                member.subscribe(List.of(Topic.ALERTS.kafkaName()), new Handover());
                while (!stopping) {
                    member.poll(POLL);
                    renew(member);
                }
            } catch (KafkaException e) {
                LOG.warnf("Cannot join the notifiers, and will try again: %s", e);
            }
        } while (!stopping && Threads.pause(RENEWAL));
        left.countDown();
    }

    private void renew(Consumer<String, byte[]> member) {
        long asked = System.nanoTime();
        if (member.assignment().isEmpty() || asked - renewedAt < RENEWAL.toNanos()) {
            return;
        }
        try {
            TopicPartition partition = member.assignment().iterator().next();
            member.position(partition, RENEWAL); // with no position, a commit would ask nobody
            member.commitSync(RENEWAL);
            if (!isHeld()) {
                book.catchUp();
            }
            renewedAt = asked;
        } catch (KafkaException | UnavailableException e) {
            LOG.debugf("The duty was not renewed: %s", e);
        }
    }

    private static Map<String, Object> settings() {
        return Map.of(
                "group.id",
                "beachmark-notifiers",
                "enable.auto.commit",
                false,
                "auto.offset.reset",
                "latest",
                "session.timeout.ms",
                (int) SESSION.toMillis(),
                "heartbeat.interval.ms",
                1000,
                "partition.assignment.strategy",
                CooperativeStickyAssignor.class.getName());
    }

    /** Lets work in progress reach the log, so that the next replica does not do it again. */
    private final class Handover implements ConsumerRebalanceListener {
        @Override
        public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
            if (partitions.isEmpty()) {
                return;
            }
            long since = System.nanoTime();
            renewedAt = since - LEASE.toNanos();
            boolean patient = true;
            while (patient && unfinished.get() > 0) {
                patient =
                        Threads.pause(Duration.ofMillis(20))
                                && System.nanoTime() - since < HANDOVER.toNanos();
            }
        }

        @Override
        public void onPartitionsAssigned(Collection<TopicPartition> partitions) {}
    }
}
