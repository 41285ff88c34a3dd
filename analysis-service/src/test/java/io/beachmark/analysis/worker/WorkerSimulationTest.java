package io.beachmark.analysis.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.beachmark.analysis.worker.WorkerSimulation.Fault;
import io.beachmark.events.AlertEvent;
import io.beachmark.events.AlertRaised;
import io.beachmark.events.Messages;
import io.beachmark.events.TestEvent;
import io.beachmark.events.json.Json;
import io.beachmark.fold.OfflineFold;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.store.Documents.Stored;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestRevision;
import io.beachmark.results.TestSummary;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Whatever the workers go through, they must end with what the offline fold gives. */
class WorkerSimulationTest {
    private static final long FIRST_SEED = Long.getLong("simulation.seed", 1);
    private static final long SEEDS = Long.getLong("simulation.count", 1000);
    private static final Logger WORKER_LOG = Logger.getLogger(Publisher.class.getPackageName());

    /** An alert as its readers have it: they take its first raising, and any clearing after it. */
    private record Alert(AlertRaised raised, boolean cleared) {}

    @BeforeAll
    static void silenceTheWarningsThatFaultsCause() {
        WORKER_LOG.setLevel(Level.OFF);
    }

    @AfterAll
    static void restoreWarnings() {
        WORKER_LOG.setLevel(null);
    }

    @Test
    void workersAgreeWithTheOfflineFoldThroughEveryKindOfFault() {
        Set<Fault> met = EnumSet.noneOf(Fault.class);
        for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
            met.addAll(simulate(seed, someFaults(seed), new SimulatedStore()));
        }
        if (SEEDS >= 100) {
            assertThat(met).containsExactlyInAnyOrder(Fault.values());
        }
    }

    @Test
    void theSimulationNoticesAStoreThatLetsAStaleWorkerReplaceALaterDocument() {
        class UnguardedStore extends SimulatedStore {
            @Override
            <T> void put(Map<String, Stored<T>> collection, Stored<T> document) {
                collection.put(document.id(), document);
            }
        }

        assertThatThrownBy(
                        () ->
                                LongStream.range(0, 1000)
                                        .forEach(
                                                seed ->
                                                        simulate(
                                                                seed,
                                                                Set.of(Fault.STALE_OWNER),
                                                                new UnguardedStore())))
                .isInstanceOf(AssertionError.class);
    }

    /** Goes through every combination, as a drop repairs what another fault would have shown. */
    private static Set<Fault> someFaults(long seed) {
        Set<Fault> faults = EnumSet.noneOf(Fault.class);
        Fault[] all = Fault.values();
        IntStream.range(0, all.length)
                .filter(bit -> (seed >> bit & 1) == 1)
                .forEach(bit -> faults.add(all[bit]));
        return faults;
    }

    private static Set<Fault> simulate(long seed, Set<Fault> faults, SimulatedStore store) {
        WorkerSimulation simulation = new WorkerSimulation(seed, faults, store);
        try {
            simulation.run();
            Map<String, Alert> alerts =
                    alerts(
                            simulation
                                    .log
                                    .recordsFrom(Topic.ALERTS, 0, 0, Integer.MAX_VALUE)
                                    .stream()
                                    .map(
                                            record ->
                                                    Messages.decode(
                                                            record.value(), AlertEvent.class))
                                    .toList());
            simulation.rigs.forEach(rig -> assertAgrees(simulation, rig.test, alerts));
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(
                    "Seed %d fails after %s. Repeat it with -Dsimulation.seed=%d -Dsimulation.count=1"
                            .formatted(seed, simulation.faultsMet(), seed),
                    e);
        }
        return simulation.faultsMet();
    }

    private static void assertAgrees(
            WorkerSimulation lab, String test, Map<String, Alert> allAlerts) {
        var records = lab.log.recordsOf(Topic.TEST_EVENTS, test);
        List<TestEvent> events =
                records.stream()
                        .filter(record -> !Arrays.equals(record.value(), SimulatedRig.UNDECODABLE))
                        .map(record -> Messages.decode(record.value(), TestEvent.class))
                        .toList();
        OfflineFold expected = new OfflineFold(test, events);
        TestResult result = expected.analysis().result();

        assertThat(expected.analysis().tickDueAt()).as("wait for a lost batch").isEmpty();
        assertStored(lab.store.results, test, result);
        assertStored(lab.store.charts, test, expected.analysis().charts());
        for (TestRevision revision : expected.superseded()) {
            assertStored(
                    lab.store.revisions,
                    TestRevision.id(test, revision.result().revision()),
                    revision);
        }

        TestSummary latest =
                lab.log.recordsOf(Topic.SUMMARIES, test).stream()
                        .map(record -> Json.readTrusted(record.value(), TestSummary.class))
                        .reduce((held, read) -> read.position() >= held.position() ? read : held)
                        .orElseThrow();
        assertThat(json(latest)).isEqualTo(json(TestSummary.of(result, latest.position())));

        Map<String, Alert> alerts = new TreeMap<>(allAlerts);
        alerts.values().removeIf(alert -> !alert.raised().getTest().equals(test));
        Predicate<Alert> isSetAside = alert -> alert.raised().getType().equals("record-set-aside");
        assertThat(alerts.values()).filteredOn(isSetAside).hasSize(records.size() - events.size());
        alerts.values().removeIf(isSetAside);
        assertThat(alerts).isEqualTo(alerts(expected.alerts()));
    }

    private static <T> void assertStored(Map<String, Stored<T>> collection, String id, T expected) {
        assertThat(collection).as("stored %s", expected.getClass().getSimpleName()).containsKey(id);
        assertThat(json(collection.get(id).value())).isEqualTo(json(expected));
    }

    private static Map<String, Alert> alerts(List<AlertEvent> events) {
        Map<String, Alert> alerts = new TreeMap<>();
        for (AlertEvent event : events) {
            if (event.hasRaised()) {
                alerts.putIfAbsent(event.getAlertId(), new Alert(event.getRaised(), false));
            } else {
                alerts.computeIfPresent(
                        event.getAlertId(), (id, open) -> new Alert(open.raised(), true));
            }
        }
        return alerts;
    }

    private static String json(Object value) {
        return new String(Json.write(value), StandardCharsets.UTF_8);
    }
}
