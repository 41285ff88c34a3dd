package io.beachmark.store;

import de.bwaldvogel.mongo.MongoCollection;
import de.bwaldvogel.mongo.backend.Constants;
import de.bwaldvogel.mongo.backend.Index;
import de.bwaldvogel.mongo.backend.IndexKey;
import de.bwaldvogel.mongo.backend.KeyValue;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.exception.DuplicateKeyError;
import de.bwaldvogel.mongo.exception.MongoServerError;
import de.bwaldvogel.mongo.wire.BsonConstants;
import java.util.Collections;
import java.util.List;
import org.h2.mvstore.MVMap;

/**
 * Guards a collection against a repeated {@code _id} and against a document too large to be read
 * back. It stores nothing, since the documents are themselves kept in order of {@code _id}.
 */
final class IdIndex extends Index<Object> {
    private static final int OBJECT_TOO_LARGE = 10334;

    private final MVMap<Document, Document> documents;

    IdIndex(String name, List<IndexKey> keys, MVMap<Document, Document> documents) {
        super(name, keys, false);
        this.documents = documents;
    }

    @Override
    public void checkAdd(Document document, MongoCollection<Object> collection) {
        if (documents.containsKey(getPosition(document))) {
            var id = new KeyValue(Collections.singletonList(document.get(Constants.ID_FIELD)));
            throw new DuplicateKeyError(this, collection, getKeys(), id);
        }
        checkSize(document);
    }

    @Override
    public void checkUpdate(Document before, Document after, MongoCollection<Object> collection) {
        checkSize(after);
    }

    private static void checkSize(Document document) {
        int limit = BsonConstants.MAX_BSON_OBJECT_SIZE;
        if (BsonType.heapBytes(document) > limit / 2
                && BsonType.encode(document).readableBytes() > limit) {
            throw new MongoServerError(OBJECT_TOO_LARGE, "The document is larger than 16 MiB");
        }
    }

    @Override
    public Document getPosition(Document document) {
        return BsonType.key(document.get(Constants.ID_FIELD));
    }

    @Override
    public Document remove(Document document) {
        return getPosition(document);
    }

    @Override
    public void add(Document document, Object key, MongoCollection<Object> collection) {}

    @Override
    public void updateInPlace(
            Document before, Document after, Object key, MongoCollection<Object> collection) {}

    @Override
    public void drop() {}

    /** Queries on {@code _id} go through {@link IdLookup}. */
    @Override
    public boolean canHandle(Document query) {
        return false;
    }

    @Override
    public Iterable<Object> getPositions(Document query) {
        return List.copyOf(documents.keySet());
    }

    @Override
    public boolean isUnique() {
        return true;
    }

    @Override
    public long getCount() {
        return documents.sizeAsLong();
    }

    @Override
    public long getDataSize() {
        return 0;
    }
}
