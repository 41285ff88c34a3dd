package io.beachmark.analysis.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.json.Json;
import io.beachmark.fold.sequence.Sequencer;
import io.beachmark.kit.ManualClock;
import io.beachmark.kit.log.EventLog;
import io.beachmark.kit.log.InMemoryLog;
import io.beachmark.kit.log.Topic;
import io.beachmark.results.TestSummary;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * Two workers, a few rigs, a log and a store on one thread. A seed decides every step and fault, so
 * a failure can be repeated exactly.
 */
final class WorkerSimulation {
    /**
     * What can go wrong. Every run also has rebalances, which deliver records again or skip some.
     */
    enum Fault {
        /** A worker is killed, also in the middle of writing, and another starts. */
        CRASH,
        /** A call fails, before or after it has had its effect. */
        OUTAGE,
        /** A partition is given to a worker while its old owner still reads and writes. */
        STALE_OWNER,
        CHECKPOINTS_LOST,
        /** The workers are stopped, and the database goes back to an earlier moment. */
        BACKUP_RESTORED,
        /** The workers are stopped, and the database is dropped. */
        DATABASE_DROPPED
    }

    private static final int PARTITIONS = 2;
    private static final int RIGS = 3;
    private static final int DEEPEST_FREEZE = 3;

    /** A round runs one replay, and a worker may have stale ones and two for each rig ahead. */
    private static final int QUIET_ROUNDS = 16;

    final ManualClock clock = new ManualClock();
    final InMemoryLog log = new InMemoryLog(PARTITIONS, clock);
    final SimulatedStore store;
    final List<SimulatedRig> rigs = new ArrayList<>();

    private final Random random;
    private final List<Fault> faults;
    private final SimulatedWorker[] workers = new SimulatedWorker[2];
    private final Set<Fault> met = EnumSet.noneOf(Fault.class);
    private Runnable restoreBackup;
    private boolean settling;
    private int freezes;

    WorkerSimulation(long seed, Set<Fault> faults, SimulatedStore store) {
        // Consecutive seeds would give Random nearly the same first numbers.
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.faults = faults.stream().sorted().toList();
        this.store = store;
        this.restoreBackup = store.backUp();
        Arrays.setAll(workers, number -> new SimulatedWorker(this));
        for (int number = 0; number < RIGS; number++) {
            rigs.add(new SimulatedRig("test-" + number, random));
        }
    }

    /** Lets the rigs send all they have amid the faults, and then the workers finish in peace. */
    void run() {
        rebalance();
        while (!rigs.stream().allMatch(SimulatedRig::isDone)) {
            takeStep();
        }
        takeSteps(random.nextInt(100));
        settling = true;
        rebalance();
        clock.advance(Sequencer.WINDOW);
        int quietRounds = 0;
        for (int round = 0; quietRounds < QUIET_ROUNDS; round++) {
            assertThat(round).as("rounds until the workers have caught up").isLessThan(500);
            clock.advance(Duration.ofSeconds(11));
            for (SimulatedWorker worker : workers) {
                IntStream.range(0, 20).forEach(record -> worker.consume());
                worker.publishAlerts();
                worker.publishWhatIsDue();
                worker.replay();
            }
            quietRounds = hasCaughtUp() ? quietRounds + 1 : 0;
        }
    }

    Set<Fault> faultsMet() {
        return met;
    }

    /** Called at each of a worker's remote calls. Tells whether the call is to fail. */
    boolean interleave(SimulatedWorker caller) {
        if (settling) {
            return false;
        }
        if (freezes < DEEPEST_FREEZE && random.nextInt(6) == 0) {
            freezes++;
            takeSteps(random.nextInt(10) == 0 ? random.nextInt(80) : random.nextInt(4));
            freezes--;
        }
        if (strikes(Fault.CRASH, 100)) {
            caller.kill();
        }
        return strikes(Fault.OUTAGE, 100);
    }

    List<ConsumerRecord<String, byte[]>> fetch(int partition, long offset) {
        return log.recordsFrom(Topic.TEST_EVENTS, partition, offset, 1 + random.nextInt(6));
    }

    Map<Integer, Long> endOffsets() {
        return IntStream.range(0, PARTITIONS)
                .boxed()
                .collect(Collectors.toMap(number -> number, this::endOffset));
    }

    /** Appends a worker's record. A summary must not be seen before its result can be read. */
    void announce(EventLog.Entry entry) {
        if (entry.topic() == Topic.SUMMARIES) {
            long position = Json.readTrusted(entry.value(), TestSummary.class).position();
            assertThat(store.results.get(entry.key()))
                    .as("the result of %s when its summary is published", entry.key())
                    .matches(result -> result != null && result.position() >= position);
        }
        log.append(entry).join();
    }

    private void takeSteps(int count) {
        IntStream.range(0, count).forEach(step -> takeStep());
    }

    private void takeStep() {
        SimulatedWorker worker = workers[random.nextInt(workers.length)];
        SimulatedRig rig = rigs.get(random.nextInt(RIGS));
        switch (random.nextInt(16)) {
            case 0, 1 -> {
                if (!rig.isDone()) {
                    rig.sendNext(log, clock.instant());
                }
            }
            case 2, 3, 4 -> {
                clock.advance(
                        Duration.ofMillis(
                                random.nextInt(random.nextInt(40) == 0 ? 400_000 : 6000)));
                worker.publishWhatIsDue();
            }
            case 5 -> worker.publishAlerts();
            case 6 -> worker.replay();
            case 7 -> disturb();
            default -> worker.consume();
        }
    }

    private void disturb() {
        if (random.nextInt(4) == 0) {
            rebalance();
        } else if (strikes(Fault.STALE_OWNER, 4)) {
            assign(random.nextInt(PARTITIONS), workers[random.nextInt(workers.length)]);
        } else if (strikes(Fault.CHECKPOINTS_LOST, 12)) {
            store.checkpoints.clear();
        } else if (strikes(Fault.DATABASE_DROPPED, 12)) {
            killAll();
            store.drop();
        } else if (strikes(Fault.BACKUP_RESTORED, 12)) {
            killAll();
            restoreBackup.run();
        } else if (random.nextBoolean()) {
            restoreBackup = store.backUp();
        }
    }

    private void killAll() {
        Arrays.stream(workers).forEach(SimulatedWorker::kill);
    }

    /** Starts the killed workers again, and gives each partition to exactly one worker. */
    private void rebalance() {
        Arrays.setAll(workers, n -> workers[n].isKilled() ? new SimulatedWorker(this) : workers[n]);
        for (int partition = 0; partition < PARTITIONS; partition++) {
            for (SimulatedWorker worker : workers) {
                worker.revoke(partition);
            }
            assign(partition, workers[random.nextInt(workers.length)]);
        }
    }

    /** Kafka's committed offset may lie anywhere before or after the store's checkpoint. */
    private void assign(int partition, SimulatedWorker worker) {
        worker.assign(partition, random.nextLong(endOffset(partition) + 1));
    }

    private boolean strikes(Fault fault, int onceIn) {
        boolean strikes = faults.contains(fault) && random.nextInt(onceIn) == 0;
        if (strikes) {
            met.add(fault);
        }
        return strikes;
    }

    private boolean hasCaughtUp() {
        return IntStream.range(0, PARTITIONS)
                .allMatch(
                        partition ->
                                store.checkpoints.containsKey(partition)
                                        && store.checkpoints.get(partition).next()
                                                == endOffset(partition));
    }

    private long endOffset(int partition) {
        return log.endOffset(Topic.TEST_EVENTS, partition);
    }
}
