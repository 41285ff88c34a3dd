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
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.GroupAuthorizationException;
import org.jboss.logging.Logger;
import org.jboss.logging.Logger.Level;

/**
 * Picks the replica that holds the {@link NotifierLease}: the member of a consumer group to which
 * Kafka gives the single partition of the alerts' topic. Only a successful commit renews the lease.
 *
 * <p>Replicas of release 0.1.0 meet in {@link #FORMER_GROUP}, so that group is used wherever Kafka
 * allows it. Where it does not, none of them can be sending, and {@link #GROUP} takes its place.
 */
@Singleton
class NotifierElection {
    private static final Logger LOG = Logger.getLogger(NotifierElection.class);

    private static final String GROUP = "beachmark.notifiers";
    private static final String FORMER_GROUP = "beachmark-notifiers";
    private static final Duration AFTER_REFUSAL = Duration.ofSeconds(10);

    /** Longer than the lease. */
    private static final Duration SESSION = Duration.ofSeconds(10);

    private static final Duration RENEWAL = Duration.ofSeconds(2);
    private static final Duration HANDOVER = Duration.ofSeconds(15);
    private static final Duration POLL = Duration.ofMillis(250);

    private final KafkaClients kafka;
    private final NotifierLease lease;
    private final MonotonicClock clock;
    private final Set<String> refused = ConcurrentHashMap.newKeySet();
    private final CountDownLatch stopAsked = new CountDownLatch(1);
    private final CountDownLatch left = new CountDownLatch(2);

    NotifierElection(KafkaClients kafka, NotifierLease lease, MonotonicClock clock) {
        this.kafka = kafka;
        this.lease = lease;
        this.clock = clock;
    }

    void start(@Observes StartupEvent event) {
        Threads.start("notifier-election", () -> run(FORMER_GROUP, () -> true));
        Threads.start(
                "notifier-election-2", () -> run(GROUP, () -> refused.contains(FORMER_GROUP)));
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        lease.giveUpForGood();
        stopAsked.countDown();
        if (!left.await(5, TimeUnit.SECONDS)) {
            LOG.info("Stopping before the lease for notifying was handed over.");
        }
    }

    /** Takes part in a group's election whenever the group is wanted. */
    private void run(String group, BooleanSupplier wanted) {
        Duration pause;
        do {
            pause = wanted.getAsBoolean() ? takePart(group, wanted) : POLL;
        } while (pauseUnlessStopping(pause));
        left.countDown();
    }

    /** Returns how long to wait before trying again. */
    private Duration takePart(String group, BooleanSupplier wanted) {
        try (Consumer<String, byte[]> member = kafka.newMember(settings(group))) {
            Membership membership = new Membership(group);
            member.subscribe(List.of(Topic.ALERTS.kafkaName()), membership);
            while (stopAsked.getCount() > 0 && wanted.getAsBoolean()) {
                member.poll(POLL);
                if (wanted.getAsBoolean()) {
                    renew(member);
                }
                if (membership.joined && member.assignment().isEmpty()) {
                    lease.standBy();
                }
            }
        } catch (GroupAuthorizationException e) {
            if (refused.add(group)) {
                LOG.logf(
                        group.equals(GROUP) ? Level.WARN : Level.INFO,
                        "Kafka does not grant the group %s. The notifier needs it or %s.",
                        group,
                        group.equals(GROUP) ? FORMER_GROUP : GROUP);
            }
            return AFTER_REFUSAL;
        } catch (KafkaException e) {
            LOG.warnf("Cannot join the notifiers, and will try again: %s", e);
        }
        return RENEWAL;
    }

    private boolean pauseUnlessStopping(Duration time) {
        try {
            return !stopAsked.await(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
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

    private static Map<String, Object> settings(String group) {
        return Map.of(
                "group.id",
                group,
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
    private final class Membership implements ConsumerRebalanceListener {
        private final String group;
        private boolean joined;

        Membership(String group) {
            this.group = group;
        }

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
        public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
            joined = true;
            refused.remove(group);
        }
    }
}
