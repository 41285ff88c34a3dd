package io.beachmark.analysis.worker;

import com.mongodb.ErrorCategory;
import com.mongodb.MongoWriteException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.store.Documents;
import io.beachmark.kit.store.Documents.Stored;
import io.beachmark.kit.store.Store;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestRevision;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.bson.BsonDocument;
import org.bson.conversions.Bson;

/** A worker's collections in MongoDB. */
@Singleton
class MongoWorkerStore implements WorkerStore {
    static final String CHECKPOINTS = "checkpoints";

    private final Documents<TestResult> results;
    private final Documents<TestCharts> charts;
    private final Documents<TestRevision> revisions;
    private final Documents<SavedTest> states;
    private final MongoCollection<BsonDocument> checkpoints;

    MongoWorkerStore(Store store) {
        this.results = store.documents(TestResult.COLLECTION, TestResult.class);
        this.charts = store.packedDocuments(TestCharts.COLLECTION, TestCharts.class);
        this.revisions = store.packedDocuments(TestRevision.COLLECTION, TestRevision.class);
        this.states = store.packedDocuments("states", SavedTest.class);
        this.checkpoints = store.collection(CHECKPOINTS);
    }

    @Override
    public Optional<Stored<SavedTest>> state(String testId) {
        return states.findStored(testId);
    }

    @Override
    public void putResults(WriteBatch batch) {
        revisions.put(batch.revisions);
        charts.put(batch.charts);
        results.put(batch.results);
    }

    @Override
    public void putStates(WriteBatch batch) {
        states.put(batch.states);
    }

    @Override
    public Checkpoint openCheckpoint(int partition) {
        return find(partition)
                .or(() -> create(partition))
                .orElseThrow(() -> new UnavailableException("The store was just emptied.", null));
    }

    @Override
    public boolean holds(Checkpoint checkpoint) {
        return find(checkpoint.partition()).filter(checkpoint::equals).isPresent();
    }

    @Override
    public boolean advance(Checkpoint from, Checkpoint to) {
        Bson unchanged =
                Filters.and(
                        Filters.eq("_id", from.partition()),
                        Filters.eq("epoch", from.epoch()),
                        Filters.eq("next", from.next()));
        Bson change =
                Updates.combine(
                        Updates.set("next", to.next()), Updates.set("waiting", to.waiting()));
        return checkpoints.updateOne(unchanged, change).getMatchedCount() == 1;
    }

    private Optional<Checkpoint> create(int partition) {
        try {
            checkpoints.updateOne(
                    Filters.eq("_id", partition),
                    Updates.combine(
                            Updates.setOnInsert("formatVersion", 1),
                            Updates.setOnInsert("epoch", UUID.randomUUID().toString()),
                            Updates.setOnInsert("next", 0L),
                            Updates.setOnInsert("waiting", List.of())),
                    new UpdateOptions().upsert(true));
        } catch (MongoWriteException e) {
            if (e.getError().getCategory() != ErrorCategory.DUPLICATE_KEY) {
                throw e;
            }
        }
        return find(partition);
    }

    private Optional<Checkpoint> find(int partition) {
        return Optional.ofNullable(checkpoints.find(Filters.eq("_id", partition)).first())
                .map(
                        found ->
                                new Checkpoint(
                                        partition,
                                        found.getString("epoch").getValue(),
                                        found.getNumber("next").longValue(),
                                        found.getArray("waiting").stream()
                                                .map(id -> id.asString().getValue())
                                                .toList()));
    }
}
