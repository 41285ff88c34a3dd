package io.beachmark.reporting.alerts;

import io.beachmark.kit.MonotonicClock;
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
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Picks the replica that holds the {@link NotifierLease}: the member of a consumer group to which
 * Kafka gives the single partition of the alerts' topic. Only a successful commit renews the lease.
 */
@Singleton
class NotifierElection {
    private static final Logger LOG = Logger.getLogger(NotifierElection.class);

    /** Longer than the lease. */
    private static final Duration SESSION = Duration.ofSeconds(10);

    private static final Duration RENEWAL = Duration.ofSeconds(2);
    private static final Duration HANDOVER = Duration.ofSeconds(15);
    private static final Duration POLL = Duration.ofMillis(250);

    private final KafkaClients kafka;
    private final NotifierLease lease;
    private final MonotonicClock clock;
    private final CountDownLatch left = new CountDownLatch(1);
    private volatile boolean stopping;

    NotifierElection(KafkaClients kafka, NotifierLease lease, MonotonicClock clock) {
        this.kafka = kafka;
        this.lease = lease;
        this.clock = clock;
    }

    void start(@Observes StartupEvent event) {
        Threads.start("notifier-election", this::run);
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        lease.giveUpForGood();
        stopping = true;
        if (!left.await(5, TimeUnit.SECONDS)) {
            LOG.info("Stopping before the lease for notifying was handed over.");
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
        long asked = clock.nanos();
        if (member.assignment().isEmpty() || lease.isYoungerThan(RENEWAL)) {
            return;
        }
        try {
            TopicPartition partition = member.assignment().iterator().next();
            member.position(partition, RENEWAL); // with no position, a commit would ask nobody
            member.commitSync(RENEWAL);
            lease.renew(asked);
        } catch (KafkaException | UnavailableException e) {
            LOG.debugf("The lease was not renewed: %s", e);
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
            long since = clock.nanos();
            lease.giveUp();
            boolean patient = true;
            while (patient && lease.hasUnfinishedWork()) {
                patient =
                        Threads.pause(Duration.ofMillis(20))
                                && clock.nanos() - since < HANDOVER.toNanos();
            }
        }

        @Override
        public void onPartitionsAssigned(Collection<TopicPartition> partitions) {}
    }
}
