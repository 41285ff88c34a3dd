package io.beachmark.analysis.worker;

import com.mongodb.ErrorCategory;
import com.mongodb.MongoWriteException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.store.Store;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.bson.BsonDocument;
import org.bson.conversions.Bson;

/** How far each partition of the log has been folded into the store. */
@Singleton
class Checkpoints {
    static final String COLLECTION = "checkpoints";

    /**
     * A partition's place.
     *
     * @param epoch new each time the document is made, so that a dropped database is noticed
     * @param next every record before this offset is in the stored states
     * @param waiting the tests that must stay in memory, as they wait for something but an event
     */
    record Checkpoint(int partition, String epoch, long next, List<String> waiting) {}

    private final MongoCollection<BsonDocument> collection;

    Checkpoints(Store store) {
        this.collection = store.collection(COLLECTION);
    }

    /** Returns a partition's checkpoint, making one at its start if there is none. */
    Checkpoint open(int partition) {
        return find(partition)
                .or(() -> create(partition))
                .orElseThrow(() -> new UnavailableException("The store was just emptied.", null));
    }

    /** Tells whether the store still holds this checkpoint, and so all that went before it. */
    boolean holds(Checkpoint checkpoint) {
        return find(checkpoint.partition()).filter(checkpoint::equals).isPresent();
    }

    /** Replaces a checkpoint, unless the store no longer holds it, and tells whether it did. */
    boolean advance(Checkpoint from, Checkpoint to) {
        Bson unchanged =
                Filters.and(
                        Filters.eq("_id", from.partition()),
                        Filters.eq("epoch", from.epoch()),
                        Filters.eq("next", from.next()));
        Bson change =
                Updates.combine(
                        Updates.set("next", to.next()), Updates.set("waiting", to.waiting()));
        return collection.updateOne(unchanged, change).getMatchedCount() == 1;
    }

    private Optional<Checkpoint> create(int partition) {
        try {
            collection.updateOne(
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
        return Optional.ofNullable(collection.find(Filters.eq("_id", partition)).first())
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
