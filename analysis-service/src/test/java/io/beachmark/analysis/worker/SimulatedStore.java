package io.beachmark.analysis.worker;

import io.beachmark.events.json.Cbor;
import io.beachmark.kit.store.Documents.Stored;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestRevision;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The workers' database in memory. States pass through CBOR, as they do into MongoDB. */
class SimulatedStore implements WorkerStore {
    final Map<String, Stored<TestResult>> results = new HashMap<>();
    final Map<String, Stored<TestCharts>> charts = new HashMap<>();
    final Map<String, Stored<TestRevision>> revisions = new HashMap<>();
    final Map<Integer, Checkpoint> checkpoints = new HashMap<>();
    private final Map<String, Stored<byte[]>> states = new HashMap<>();
    private int epochs;

    @Override
    public Optional<Stored<SavedTest>> state(String testId) {
        return Optional.ofNullable(states.get(testId))
                .map(
                        state ->
                                new Stored<>(
                                        testId,
                                        state.position(),
                                        Cbor.read(state.value(), SavedTest.class)));
    }

    @Override
    public void putResults(WriteBatch batch) {
        batch.revisions.forEach(revision -> put(revisions, revision));
        batch.charts.forEach(chart -> put(charts, chart));
        batch.results.forEach(result -> put(results, result));
    }

    @Override
    public void putStates(WriteBatch batch) {
        for (Stored<SavedTest> state : batch.states) {
            put(states, new Stored<>(state.id(), state.position(), Cbor.write(state.value())));
        }
    }

    @Override
    public Checkpoint openCheckpoint(int partition) {
        return checkpoints.computeIfAbsent(
                partition, key -> new Checkpoint(partition, "epoch-" + ++epochs, 0, List.of()));
    }

    @Override
    public boolean holds(Checkpoint checkpoint) {
        return checkpoint.equals(checkpoints.get(checkpoint.partition()));
    }

    @Override
    public boolean advance(Checkpoint from, Checkpoint to) {
        return checkpoints.replace(from.partition(), from, to);
    }

    void drop() {
        collections().forEach(Map::clear);
    }

    /**
     * Returns an action that takes the database back to this moment, as restoring a backup does.
     */
    Runnable backUp() {
        List<Runnable> restores =
                collections().stream().map(collection -> backUp(collection)).toList();
        return () -> restores.forEach(Runnable::run);
    }

    <T> void put(Map<String, Stored<T>> collection, Stored<T> document) {
        collection.merge(
                document.id(),
                document,
                (held, offered) -> offered.position() >= held.position() ? offered : held);
    }

    private List<Map<?, ?>> collections() {
        return List.of(results, charts, revisions, states, checkpoints);
    }

    private static <K, V> Runnable backUp(Map<K, V> collection) {
        Map<K, V> copy = Map.copyOf(collection);
        return () -> {
            collection.clear();
            collection.putAll(copy);
        };
    }
}
