package io.beachmark.store;

import de.bwaldvogel.mongo.MongoDatabase;
import de.bwaldvogel.mongo.backend.AbstractMongoCollection;
import de.bwaldvogel.mongo.backend.CollectionOptions;
import de.bwaldvogel.mongo.backend.Constants;
import de.bwaldvogel.mongo.backend.CursorRegistry;
import de.bwaldvogel.mongo.backend.DocumentWithPosition;
import de.bwaldvogel.mongo.backend.QueryResult;
import de.bwaldvogel.mongo.bson.Document;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.h2.mvstore.MVMap;
import org.jspecify.annotations.Nullable;

/** A collection kept in order of {@code _id}. {@link DiskBackend} does the locking. */
final class DiskCollection extends AbstractMongoCollection<Object> {
    private final MVMap<Document, Document> documents;

    DiskCollection(
            MongoDatabase database,
            String name,
            CollectionOptions options,
            MVMap<Document, Document> documents,
            CursorRegistry cursors) {
        super(database, name, options, cursors);
        this.documents = documents;
    }

    @Override
    protected QueryResult matchDocuments(
            Document filter,
            @Nullable Document orderBy,
            int skip,
            int limit,
            int batchSize,
            @Nullable Document fields) {
        int idOrder = idOrder(orderBy);
        boolean descending = idOrder < 0 || isNaturalDescending(orderBy);
        Stream<Document> candidates =
                new IdLookup(filter).candidates(documents, descending).map(Document::clone);
        return matchDocumentsFromStream(
                candidates, filter, idOrder == 0 ? orderBy : null, skip, limit, batchSize, fields);
    }

    /** Returns 1 or -1 if the order is that of {@code _id}, which needs no sorting, or else 0. */
    private static int idOrder(@Nullable Document orderBy) {
        return orderBy != null
                        && orderBy.size() == 1
                        && orderBy.get(Constants.ID_FIELD) instanceof Number direction
                ? direction.intValue()
                : 0;
    }

    @Override
    protected QueryResult createQueryResult(List<Document> matches, int batchSize) {
        var cursor = new ResultCursor(cursorRegistry.generateCursorId(), matches);
        // Updates, deletes and aggregations read only the first batch, and ask for no size.
        List<Document> first = batchSize > 0 ? cursor.takeDocuments(batchSize) : matches;
        if (first.size() == matches.size()) {
            return new QueryResult(first);
        }
        cursorRegistry.add(cursor);
        return new QueryResult(first, cursor);
    }

    /** Returns a copy: an update changes it in place while a reply may still hold the original. */
    @Override
    protected @Nullable Document getDocument(Object key) {
        Document stored = documents.get(key);
        return stored == null ? null : stored.clone();
    }

    @Override
    protected Document addDocumentInternal(Document document) {
        String idField = getIdField();
        Document key = BsonType.key(idField == null ? UUID.randomUUID() : document.get(idField));
        documents.put(key, document);
        return key;
    }

    @Override
    protected void handleUpdate(Object key, Document before, Document after) {
        // Only an insert splits a page. Without it, documents that grow would go on sharing one,
        // and all of them would be written whenever one changes.
        documents.remove(key);
        documents.put((Document) key, after);
    }

    @Override
    protected void removeDocument(Object key) {
        documents.remove(key);
    }

    @Override
    protected Stream<DocumentWithPosition<Object>> streamAllDocumentsWithPosition() {
        return documents.entrySet().stream()
                .map(entry -> new DocumentWithPosition<>(entry.getValue(), entry.getKey()));
    }

    @Override
    public int count() {
        return documents.size();
    }

    @Override
    protected boolean tracksDataSize() {
        return false;
    }

    @Override
    protected void updateDataSize(int change) {}

    @Override
    protected int getDataSize() {
        return 0;
    }
}
