package io.beachmark.ndt.sync;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.beachmark.events.AlertCleared;
import io.beachmark.events.AlertEvent;
import io.beachmark.events.AlertType;
import io.beachmark.events.Events;
import io.beachmark.events.ReadingBatch;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.health.OwnAlerts;
import io.beachmark.kit.log.EventLog;
import io.beachmark.kit.log.Mirrors;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.results.TestDirectory;
import io.beachmark.ndt.register.InspectionEvents;
import io.beachmark.ndt.register.InspectionLog;
import io.beachmark.ndt.register.Snapshot;
import io.beachmark.results.TestSummary;
import io.beachmark.results.inspections.SpecimenTests;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/**
 * Compares the inspections with the tests' summaries, and writes what the logs still lack: crack
 * readings, new alerts, and the end of alerts whose cause has gone.
 *
 * <p>It keeps no state of its own. Whatever two replicas or a restart write twice is a repeat that
 * the readers recognise.
 */
@Startup
@Singleton
class InspectionTestSync {
    private static final Logger LOG = Logger.getLogger(InspectionTestSync.class);
    private static final String ACTOR = "ndt-service";

    private final InspectionLog inspectionLog;
    private final TestDirectory directory;
    private final EventLog log;
    private final OwnAlerts alerts;
    private final SpecimenGuard guard;
    private final OutdatedVerdictAlerts outdatedVerdicts;
    private final Clock clock;

    InspectionTestSync(
            InspectionLog inspectionLog,
            TestDirectory directory,
            EventLog log,
            Mirrors mirrors,
            Clock clock) {
        this.inspectionLog = inspectionLog;
        this.directory = directory;
        this.log = log;
        Set<AlertType> types =
                EnumSet.of(AlertType.INSPECTION_SYNC_FAILED, OutdatedVerdictAlerts.TYPE);
        types.addAll(AlertCause.TYPES);
        this.alerts = new OwnAlerts(mirrors, types, event -> {});
        this.guard = new SpecimenGuard(alerts, clock);
        this.outdatedVerdicts = new OutdatedVerdictAlerts(alerts, clock);
        this.clock = clock;
    }

    @Scheduled(every = "1s", concurrentExecution = SKIP)
    void synchronise() {
        try {
            appendWhatIsMissing();
        } catch (UnavailableException away) {
            LOG.warnf("Passing inspections on to tests is put off: %s", away.getMessage());
        }
    }

    private void appendWhatIsMissing() {
        List<Snapshot> specimens = inspectionLog.recent().specimens();
        if (specimens.isEmpty()) {
            return;
        }
        Map<String, List<TestSummary>> tests =
                directory.all().stream().collect(Collectors.groupingBy(TestSummary::specimen));
        Map<String, Set<String>> open = openAlertsByTest();
        for (Snapshot specimen : specimens) {
            String mark = specimen.file().specimen();
            guard.run(mark, () -> passOn(specimen, tests.getOrDefault(mark, List.of()), open));
        }
    }

    private void passOn(Snapshot specimen, List<TestSummary> tests, Map<String, Set<String>> open) {
        outdatedVerdicts.update(specimen.file().records());
        String mark = specimen.file().specimen();
        SpecimenTests own = SpecimenTests.of(mark, tests);
        own.runs().forEach(run -> sendCracks(specimen, own, run));
        if (!own.runs().isEmpty() && !news(specimen, own, open).isEmpty()) {
            // Another replica may have raised an alert on a record that this one has yet to read.
            Snapshot latest = inspectionLog.current().specimen(mark).orElse(specimen);
            news(latest, own, open)
                    .forEach(event -> alerts.write(event.getAlertId(), event.toBuilder()));
        }
    }

    private void sendCracks(Snapshot specimen, SpecimenTests tests, SpecimenTests.Run run) {
        String testId = run.test().id();
        List<ReadingBatch> batches = CrackBatches.of(specimen.file(), tests, run);
        int sent = inspectionLog.recent().batchesSent(testId);
        if (sent < batches.size()) {
            for (ReadingBatch batch : batches.subList(sent, batches.size())) {
                log.append(
                        Topic.TEST_EVENTS,
                        testId,
                        Events.testEvent(clock.instant(), ACTOR).setReadings(batch).build());
            }
            inspectionLog.enter(InspectionEvents.cracksSent(testId, batches.size()), ACTOR);
        }
    }

    private List<AlertEvent> news(
            Snapshot specimen, SpecimenTests tests, Map<String, Set<String>> open) {
        Set<String> withoutCause = new TreeSet<>();
        tests.runs()
                .forEach(run -> withoutCause.addAll(open.getOrDefault(run.test().id(), Set.of())));
        List<AlertEvent> news = new ArrayList<>();
        for (AlertCause cause : AlertCause.of(specimen, tests)) {
            withoutCause.remove(cause.id());
            if (cause.reached() && !alerts.wasRaised(cause.id())) {
                news.add(
                        Events.alertEvent(cause.id(), clock.instant())
                                .setRaised(cause.alert())
                                .build());
            }
        }
        withoutCause.forEach(
                id ->
                        news.add(
                                Events.alertEvent(id, clock.instant())
                                        .setCleared(AlertCleared.getDefaultInstance())
                                        .build()));
        return news;
    }

    private Map<String, Set<String>> openAlertsByTest() {
        return alerts.open().entrySet().stream()
                .collect(
                        Collectors.groupingBy(
                                alert -> alert.getValue().getTest(),
                                Collectors.mapping(Map.Entry::getKey, Collectors.toSet())));
    }
}
