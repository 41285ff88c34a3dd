package io.beachmark.analysis.worker;

import com.mongodb.MongoException;
import io.beachmark.kit.store.Documents.Stored;
import java.util.Optional;

/**
 * What a worker reads from and writes to the database. No write replaces a document from a later
 * position in the log. During an outage each method throws a {@link MongoException}.
 */
interface WorkerStore {
    Optional<Stored<SavedTest>> state(String testId);

    /** Writes a batch's superseded revisions, charts and results. */
    void putResults(WriteBatch batch);

    void putStates(WriteBatch batch);

    /** Returns a partition's checkpoint, creating one at offset 0 if there is none. */
    Checkpoint openCheckpoint(int partition);

    /** Tells whether the store still holds this checkpoint, and so all that went before it. */
    boolean holds(Checkpoint checkpoint);

    /** Replaces a checkpoint, unless the store no longer holds it, and tells whether it did. */
    boolean advance(Checkpoint from, Checkpoint to);
}
