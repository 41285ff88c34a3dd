package io.beachmark.store;

import de.bwaldvogel.mongo.MongoCollection;
import de.bwaldvogel.mongo.MongoDatabase;
import de.bwaldvogel.mongo.backend.AbstractSynchronizedMongoDatabase;
import de.bwaldvogel.mongo.backend.CollectionOptions;
import de.bwaldvogel.mongo.backend.Constants;
import de.bwaldvogel.mongo.backend.CursorRegistry;
import de.bwaldvogel.mongo.backend.Index;
import de.bwaldvogel.mongo.backend.IndexKey;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.oplog.Oplog;
import java.util.List;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;

/** A database whose collections are the file's maps named {@code database.collection}. */
final class DiskDatabase extends AbstractSynchronizedMongoDatabase<Object> {
    private final MVStore file;

    DiskDatabase(String name, MVStore file, CursorRegistry cursors) {
        super(name, cursors);
        this.file = file;
        initializeNamespacesAndIndexes();
    }

    @Override
    protected MongoCollection<Object> openOrCreateCollection(
            String name, CollectionOptions options) {
        return new DiskCollection(this, name, options, documents(name), cursorRegistry);
    }

    @Override
    protected Index<Object> openOrCreateUniqueIndex(
            String collection, String name, List<IndexKey> keys, boolean sparse) {
        return name.equals(Constants.PRIMARY_KEY_INDEX_NAME)
                ? new IdIndex(name, keys, documents(collection))
                : new UniqueIndex(name, keys, sparse);
    }

    @Override
    public void dropCollection(String name, Oplog oplog) {
        super.dropCollection(name, oplog);
        file.removeMap(documents(name));
    }

    @Override
    public void moveCollection(MongoDatabase from, MongoCollection<?> collection, String name) {
        MVMap<Document, Document> documents = open(collection.getFullName());
        super.moveCollection(from, collection, name);
        file.renameMap(documents, getFullCollectionNamespace(name));
    }

    @Override
    protected long getFileSize() {
        return file.getFileStore().size();
    }

    @Override
    protected long getStorageSize() {
        return getFileSize();
    }

    private MVMap<Document, Document> documents(String collection) {
        return open(getFullCollectionNamespace(collection));
    }

    private MVMap<Document, Document> open(String namespace) {
        return file.openMap(
                namespace,
                new MVMap.Builder<Document, Document>()
                        .keyType(BsonType.INSTANCE)
                        .valueType(BsonType.INSTANCE));
    }
}
