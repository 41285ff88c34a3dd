package io.beachmark.reporting.alerts;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.beachmark.events.AlertCleared;
import io.beachmark.events.Events;
import io.beachmark.kit.results.ResultStore;
import io.beachmark.kit.results.TestDirectory;
import io.beachmark.reporting.clients.AcquisitionClient;
import io.beachmark.reporting.clients.AnalysisClient;
import io.beachmark.reporting.clients.ServiceClient;
import io.beachmark.results.TestSummary;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.logging.Logger;

/**
 * On the replica that holds the lease, raises an alert for a machine that goes quiet, and clears it
 * again.
 */
@Singleton
class QuietWatch {
    private static final Logger LOG = Logger.getLogger(QuietWatch.class);

    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final QuietRule rule = new QuietRule();
    private final TestDirectory directory;
    private final ResultStore store;
    private final AlertDirectory alertDirectory;
    private final NotifierLease lease;
    private final List<ServiceClient> pipeline;
    private final Clock clock;

    QuietWatch(
            TestDirectory directory,
            ResultStore store,
            AlertDirectory alertDirectory,
            NotifierLease lease,
            @RestClient AcquisitionClient acquisition,
            @RestClient AnalysisClient analysis,
            Clock clock) {
        this.directory = directory;
        this.store = store;
        this.alertDirectory = alertDirectory;
        this.lease = lease;
        this.pipeline = List.of(acquisition, analysis);
        this.clock = clock;
    }

    @Scheduled(every = "2s", concurrentExecution = SKIP)
    void watch() {
        try {
            if (lease.isHeld()) {
                clearResumed();
                raiseOverdue();
            } else {
                rule.interrupt();
            }
        } catch (RuntimeException e) {
            LOG.debugf("Cannot tell which machines are quiet: %s", e);
            rule.interrupt();
        }
    }

    private void clearResumed() {
        for (Alert alert :
                alertDirectory.matching(
                        a -> a.cleared() == null && a.type().equals(QuietRule.TYPE))) {
            if (directory
                    .find(String.valueOf(alert.test()))
                    .filter(test -> !QuietRule.lasts(alert, test))
                    .isPresent()) {
                alertDirectory.write(
                        alert.id(),
                        Events.alertEvent(alert.id(), clock.instant())
                                .setCleared(AlertCleared.getDefaultInstance()));
            }
        }
    }

    private void raiseOverdue() {
        List<TestSummary> watched =
                directory.all().stream().filter(test -> test.maxQuietSeconds() != null).toList();
        if (watched.isEmpty()) {
            rule.interrupt();
            return;
        }
        // Throws unless readings get through, as a machine is not to blame for the lab's own
        // silence.
        pipeline.forEach(service -> service.ready().await().atMost(PATIENCE));
        for (TestSummary test : rule.overdue(watched, clock.instant())) {
            String id = QuietRule.alertId(test);
            if (alertDirectory.find(id).isEmpty() && isAnalysedSoFar(test)) {
                alertDirectory.write(
                        id,
                        Events.alertEvent(id, clock.instant()).setRaised(QuietRule.alert(test)));
            }
        }
    }

    /** While a database is rebuilt, newer readings wait unseen behind the old ones. */
    private boolean isAnalysedSoFar(TestSummary test) {
        return store.result(test.id())
                .filter(result -> Objects.equals(result.lastReadingAt(), test.lastReadingAt()))
                .isPresent();
    }
}
