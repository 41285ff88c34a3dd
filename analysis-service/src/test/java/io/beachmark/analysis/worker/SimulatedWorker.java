package io.beachmark.analysis.worker;

import com.mongodb.MongoException;
import io.beachmark.kit.ManualClock;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.log.EventLog;
import io.beachmark.kit.log.InMemoryLog;
import io.beachmark.kit.log.LogClient;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.store.Documents.Stored;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * One run of a worker process: the real processor, publisher and reanalyser, with a simulated
 * consumer and connections. Each of its threads is a method that does one step.
 *
 * <p>Before and after each call to the store or the log, the simulation may let others take steps,
 * fail the call, or kill the process. So a worker can be frozen with a write in its hand.
 */
final class SimulatedWorker implements Assignment {
    /** Unwinds a step whose process has been killed. No handler in a worker catches an error. */
    private static final class Killed extends Error {
        private static final long serialVersionUID = 1L;

        Killed() {
            super(null, null, false, false);
        }
    }

    private final WorkerSimulation simulation;
    private final PartitionProcessor processor;
    private final Publisher publisher;
    private final Map<Integer, Long> positions = new TreeMap<>();
    private final Queue<ConsumerRecord<String, byte[]>> fetched = new ArrayDeque<>();
    private final Queue<Runnable> replays = new ArrayDeque<>();
    private final Set<String> busyThreads = new HashSet<>();
    private boolean alertWaiting;
    private boolean holdsTurn;
    private boolean killed;

    SimulatedWorker(WorkerSimulation simulation) {
        this.simulation = simulation;
        ManualClock clock = simulation.clock;
        WorkerStore store = new StoreConnection();
        LogClient log = new LogConnection();
        processor = new PartitionProcessor(store, this, new StallDetector(clock), clock, clock);
        Reanalyser reanalyser = new Reanalyser(processor, this, log, clock, clock, replays::add);
        publisher = new Publisher(processor, store, InMemoryLog.eventLog(log), reanalyser, clock);
    }

    boolean isKilled() {
        return killed;
    }

    void kill() {
        killed = true;
    }

    void assign(int partition, long offset) {
        positions.put(partition, offset);
    }

    /** Takes a partition away. Records that were already fetched from it are still processed. */
    void revoke(int partition) {
        positions.remove(partition);
    }

    /** Processes the next fetched record, or else fetches a few from each partition. */
    void consume() {
        step(
                "consumer",
                () -> {
                    if (fetched.isEmpty()) {
                        positions.replaceAll(
                                (partition, position) -> {
                                    var records = simulation.fetch(partition, position);
                                    fetched.addAll(records);
                                    return position + records.size();
                                });
                        return;
                    }
                    try {
                        alertWaiting |=
                                processor.process(fetched.element())
                                        == PartitionProcessor.Outcome.ALERT_WAITING;
                        fetched.remove();
                    } catch (MongoException | UnavailableException outage) {
                        // As in TestEventConsumer, the same record is tried again.
                    }
                });
    }

    void publishWhatIsDue() {
        if (!holdsTurn) {
            step("publisher", publisher::publishWhatIsDue);
        }
    }

    void publishAlerts() {
        if (alertWaiting && !holdsTurn) {
            step(
                    "alert-publisher",
                    () -> {
                        alertWaiting = false;
                        publisher.publishAlerts();
                    });
        }
    }

    void replay() {
        if (!replays.isEmpty()) {
            step("reanalysis", () -> replays.remove().run());
        }
    }

    @Override
    public Map<Integer, Long> positions() {
        return call(() -> new TreeMap<>(positions));
    }

    @Override
    public void seek(int partition, long offset) {
        call(() -> positions.replace(partition, offset));
    }

    @Override
    public long firstOffset(int partition) {
        return 0;
    }

    @Override
    public Map<Integer, Long> endOffsets() {
        return call(simulation::endOffsets);
    }

    /** Runs a step, unless its thread is in the middle of one or would have to wait for a lock. */
    private void step(String thread, Runnable work) {
        if (killed || Thread.holdsLock(processor) || !busyThreads.add(thread)) {
            return;
        }
        try {
            work.run();
        } catch (Killed e) {
            // The process is gone, with all that it held in memory.
        } finally {
            busyThreads.remove(thread);
        }
    }

    private <T> T call(Supplier<T> remote) {
        meetFaults();
        T answer = remote.get();
        meetFaults(); // the call has had its effect, but its answer may be lost
        return answer;
    }

    private void write(boolean empty, Runnable remote) {
        if (!empty) {
            meetFaults();
            remote.run();
            meetFaults();
        }
    }

    private void meetFaults() {
        boolean outage = simulation.interleave(this);
        if (killed) {
            throw new Killed();
        }
        if (outage) {
            throw new MongoException("simulated outage");
        }
    }

    /** The publisher's lock is re-entrant, so it cannot keep out a step on this one thread. */
    private void holdingTurn(Runnable write) {
        holdsTurn = true;
        try {
            write.run();
        } finally {
            holdsTurn = false;
        }
    }

    private final class StoreConnection implements WorkerStore {
        @Override
        public Optional<Stored<SavedTest>> state(String testId) {
            return call(() -> simulation.store.state(testId));
        }

        @Override
        public void putResults(WriteBatch batch) {
            holdingTurn(
                    () -> write(batch.results.isEmpty(), () -> simulation.store.putResults(batch)));
        }

        @Override
        public void putStates(WriteBatch batch) {
            write(batch.states.isEmpty(), () -> simulation.store.putStates(batch));
        }

        @Override
        public Checkpoint openCheckpoint(int partition) {
            return call(() -> simulation.store.openCheckpoint(partition));
        }

        @Override
        public boolean holds(Checkpoint checkpoint) {
            return call(() -> simulation.store.holds(checkpoint));
        }

        @Override
        public boolean advance(Checkpoint from, Checkpoint to) {
            return call(() -> simulation.store.advance(from, to));
        }
    }

    private final class LogConnection implements LogClient {
        @Override
        public CompletableFuture<Long> append(EventLog.Entry entry) {
            holdingTurn(() -> write(false, () -> simulation.announce(entry)));
            return CompletableFuture.completedFuture(0L);
        }

        @Override
        public long endOffset(Topic topic, int partition) {
            return call(() -> simulation.log.endOffset(topic, partition));
        }

        @Override
        public Reader read(Topic topic, int partition, long offset) {
            return new Reader() {
                private long position = offset;
                private int emptyPolls;

                @Override
                public List<ConsumerRecord<String, byte[]>> poll(Duration timeout) {
                    var records = call(() -> simulation.fetch(partition, position));
                    position += records.size();
                    if (records.isEmpty() && ++emptyPolls > 100) {
                        throw new AssertionError("A replay waits for ever at the end of the log");
                    }
                    return records;
                }

                @Override
                public long position() {
                    return position;
                }

                @Override
                public void close() {}
            };
        }
    }
}
