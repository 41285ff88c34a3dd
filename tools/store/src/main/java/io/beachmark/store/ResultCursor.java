package io.beachmark.store;

import de.bwaldvogel.mongo.backend.AbstractCursor;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.wire.BsonConstants;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** Hands out a query's documents in batches that stay below the size a driver accepts. */
final class ResultCursor extends AbstractCursor {
    private static final int BATCH_BYTES = BsonConstants.MAX_BSON_OBJECT_SIZE / 2;

    private final Queue<Document> remaining;

    ResultCursor(long id, List<Document> documents) {
        super(id);
        remaining = new ArrayDeque<>(documents);
    }

    @Override
    public boolean isEmpty() {
        return remaining.isEmpty();
    }

    /** Takes at least one document and at most {@code limit}, where 0 sets no limit. */
    @Override
    public List<Document> takeDocuments(int limit) {
        var batch = new ArrayList<Document>();
        long bytes = 0;
        while (!remaining.isEmpty() && (limit <= 0 || batch.size() < limit)) {
            bytes += BsonType.heapBytes(remaining.element());
            if (bytes > BATCH_BYTES && !batch.isEmpty()) {
                break;
            }
            batch.add(remaining.remove());
        }
        return batch;
    }
}
