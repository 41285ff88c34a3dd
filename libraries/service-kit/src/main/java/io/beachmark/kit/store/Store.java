package io.beachmark.kit.store;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import jakarta.inject.Singleton;
import org.bson.BsonDocument;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The lab's MongoDB database. */
@Singleton
public class Store {
    private final MongoDatabase database;

    Store(MongoClient client, @ConfigProperty(name = "beachmark.database") String name) {
        this.database = client.getDatabase(name);
    }

    /** Returns a collection whose documents have the fields of the record's JSON form. */
    public <T> Documents<T> documents(String collection, Class<T> type) {
        return new Documents<>(collection(collection), type, false);
    }

    /** Returns a collection that holds each record as CBOR, which suits long lists of numbers. */
    public <T> Documents<T> packedDocuments(String collection, Class<T> type) {
        return new Documents<>(collection(collection), type, true);
    }

    public MongoCollection<BsonDocument> collection(String name) {
        return database.getCollection(name, BsonDocument.class);
    }

    /** Removes everything, for the services to derive from the log again. */
    public void drop() {
        database.drop();
    }
}
